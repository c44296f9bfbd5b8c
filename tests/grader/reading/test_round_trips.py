"""Expressions and functions are built with their values, written in any supported way, and read back."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers import answer_type
from grader.marking import read_back
from grader.trials import trials
from tests.grader.asked import OVERHANG, variant
from tests.grader.reading.cantilever import asking, reading

SYMBOLS = {"P": 1.9, "L": 2.3, "m": 0.7, "M0": 3.1, "alpha": 25.0}
ANGLE = math.radians(SYMBOLS["alpha"])
FACTORS = [
    (SYMBOLS["P"], ["P", "p"]),
    (SYMBOLS["L"], ["L", "l", "ℓ"]),
    (SYMBOLS["m"], ["m"]),
    (SYMBOLS["M0"], ["M0", "M_0", "M₀", "M_{0}"]),
    (SYMBOLS["L"] ** 2, ["L²", "L^2", "L**2", "L^{2}", "L^(2)"]),
    (math.sqrt(2), ["√2", "sqrt(2)", r"\sqrt{2}"]),
    (math.pi, ["π", r"\pi "]),
    (math.cos(ANGLE), ["cos(alpha)", "cos(α°)", "sin(90 - α)", "COS (α)", r"\cos(\alpha)"]),
    (math.sin(ANGLE) ** 2, ["sin²(α)", "sin(α)^2", "(sin^2 α)", "(1 - cos²α)"]),
    (1 / math.tan(ANGLE), ["cot(α)", "tan(pi/2 - α)", "(cot α)"]),
]
COEFFICIENTS = [(1, [""]), (3, ["3", "3.0", "3e0"]), (1.5, ["1.5", "1,5", "1½", "(3/2)", r"\frac{3}{2}"])]
OPERATIONS = [
    (lambda a, b: a + b, ["{} + {}", "{}+{}"]),
    (lambda a, b: a + 2 * b, ["{} + 2({})", "{} − (-2)[{}]"]),
    (lambda a, b: a * b, ["({})({})", "({})*({})", "[{}]·({})", "({}) x ({})", r"({})\times ({})"]),
    (lambda a, b: a / b, ["({})/({})", "({}) ÷ [{}]", "({})({})^-1", r"\frac{{{}}}{{{}}}"]),
]


def spelled(table):
    return st.sampled_from([(value, text) for value, texts in table for text in texts])


@st.composite
def products(draw):
    factors = [draw(spelled(COEFFICIENTS)), *draw(st.lists(spelled(FACTORS), min_size=1, max_size=3))]
    joint = draw(st.sampled_from(["", " ", "*", "·"]))
    return math.prod(value for value, _ in factors), joint.join(text for _, text in factors if text)


def joined(terms):
    return st.builds(
        lambda how, a, b: (how[0](a[0], b[0]), how[1].format(a[1], b[1])), spelled(OPERATIONS), terms, terms
    )


def echoed(asked, text):
    echo = read_back(asked, {asked.parts[0].key: text})[asked.parts[0].key]
    assert echo.readable, echo.text
    return echo.text


@settings(max_examples=300)
@given(
    st.recursive(products(), joined, max_leaves=4),
    spelled([(1, ["{}", "Ay = {}", "{} ↑", "${}$"]), (-1, ["-({})", "({}) down"])]),
)
def test_an_expression_and_its_echo_read_back(expression, sign):
    asked, text = asking("Ry(A)", " ".join(SYMBOLS)), sign[1].format(expression[1])
    expected = sign[0] * expression[0]
    assert reading(asked, text).at(SYMBOLS) == pytest.approx(expected, rel=1e-9)
    assert reading(asked, echoed(asked, text)).at(SYMBOLS) == pytest.approx(expected, rel=1e-5)


@given(
    st.floats(1e-9, 1e9),
    st.sampled_from([1, -1]),
    st.sampled_from(["Ry(A)", "M(A-C, B)", "uy(C)", "V(A-C, 1)"]),
)
def test_the_echo_of_a_number_reads_back(size, sign, ask):
    asked = asking(ask)
    assert reading(asked, echoed(asked, repr(sign * size))).value == pytest.approx(sign * size, rel=1e-5)


LAYOUTS = [
    "{0} < x < {1}: {2}",
    "{0}<=x<={1} m:\n{2}",
    "{1} > X > {0}: M = {2}",
    "{0} to {1}: {2} kNm",
    "{0}-{1}: {2}",
    "[{0}, {1}]: {2}",
    "x < {1}: {2}",
    "M(x) = {2} for {0} ≤ x ≤ {1}",
    "{2}, {0}<x<{1}",
    "{2} ({0} < x < {1})",
    "{2} if x in [{0}, {1})",
]
TERMS = ["{:+}x^{}", "{:+}*x**{}", " {:+} X^{}", "{:+}·x^({})"]
BRACKETS = ["{:+}<x-{}>^{}", "{:+} ⟨x − {}⟩^{}", "{:+}*<x - {}>**{}", r"{:+}\langle x-{}\rangle^{{{}}}"]
coefficients = st.integers(-9999, 9999).map(lambda hundredths: hundredths / 100)


def assert_reads_as(text, function):
    asked = asking("M(A-C)")
    for typed in (text, echoed(asked, text)):
        samples = answer_type(asked.parts[0]).value(reading(asked, typed), trials(asked)[0], asked.parts[0])
        assert samples.values == pytest.approx(np.vectorize(function)(samples.xs), abs=1e-8)


@settings(max_examples=150)
@given(st.sets(st.sampled_from([0.5, 2, 3.25, 5])), st.data())
def test_pieces_and_their_echo_read_back(breaks, data):
    polynomials = st.lists(coefficients, min_size=1, max_size=4)
    pieces = [(start, end, data.draw(polynomials)) for start, end in pairwise([0, *sorted(breaks), 6])]
    layout, term = data.draw(st.sampled_from(LAYOUTS)), data.draw(st.sampled_from(TERMS))
    lines = [
        layout.format(start, end, "".join(term.format(c, n) for n, c in enumerate(cs)))
        for start, end, cs in data.draw(st.permutations(pieces))
    ]
    assert_reads_as(
        data.draw(st.sampled_from([";", "\n", " ;\r\n"])).join(lines),
        lambda x: sum(c * x**n for start, end, cs in pieces if start < x < end for n, c in enumerate(cs)),
    )


@given(
    st.lists(
        st.tuples(coefficients, st.sampled_from([0, 2, 4.5]), st.integers(0, 4)), min_size=1, max_size=6
    ),
    st.sampled_from(BRACKETS),
)
def test_brackets_and_their_echo_read_back(terms, bracket):
    assert_reads_as(
        "".join(bracket.format(*term) for term in terms),
        lambda x: sum((c * (x - a) ** n for c, a, n in terms if x > a), 0.0),
    )


def test_a_remembered_echo_is_that_of_the_same_text_part_and_decimal_mark():
    asked = variant(OVERHANG, "Ry(A)", "max(M(A-C))")
    for _ in range(2):
        echoes = [
            read_back(asked, dict.fromkeys(("Ry(A)", "max(M(A-C))"), "1,250"), mark)
            for mark in (".", ",", "")
        ]
        assert [echo["Ry(A)"].readable for echo in echoes] == [True, True, False]
        assert echoes[0]["Ry(A)"].text.startswith("1250\xa0kN")
        assert echoes[1]["Ry(A)"].text.startswith("1,25\xa0kN")
        assert "kN·m" in echoes[0]["max(M(A-C))"].text
