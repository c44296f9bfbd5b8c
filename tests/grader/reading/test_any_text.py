"""Whatever is typed gets a verdict, and reading, reading back and marking agree on whether it is readable."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.marking import check_readable, mark, read_back
from tests.grader.reading.cantilever import asking

FIELDS = [
    (ask, symbols)
    for ask in ("Ry(A)", "uy(C)", "zeros(M(A-C))", "argmax(M(A-C))", "M(A-C)", "uy(A-C)", "degree")
    for symbols in ("", "P a alpha")
]
VALUES = [
    "0",
    "2",
    "1.5",
    "1e99",
    "1e-99",
    "x",
    "(x-3)",
    "<x-2>",
    "P",
    "a",
    "(P-a)",
    "(a-P)",
    "α",
    "EI",
    "pi",
]
JOINS = [*"+-*/^ ", "", "^-", "√", " sin ", " tan", " arcsin", "; ", "<x<", ": ", ", ", " to "]
DEBRIS = [*"()[]{}<>.,:;=°²½$\\\n", "kN", "down", "for", "max", r"\frac", "A", "B", "sec^-1"]

near_sense = st.builds(
    lambda first, rest: first + "".join(map("".join, rest)),
    st.sampled_from(VALUES),
    st.lists(st.tuples(st.sampled_from(JOINS), st.sampled_from(VALUES)), max_size=4),
)
nonsense = st.text() | st.lists(st.sampled_from(VALUES + JOINS + DEBRIS), max_size=10).map("".join)


def assert_gets_a_verdict(field, text):
    asked = asking(*field)
    key = asked.parts[0].key
    result, echo = mark(asked, {key: text}).parts[key], read_back(asked, {key: text}).get(key)
    assert 0 <= result.score <= 1
    assert (result.verdict == "unreadable") == bool(check_readable(asked, {key: text}))
    assert (result.verdict == "unreadable") == bool(echo and not echo.readable)
    assert not (echo and echo.readable and ("nan" in echo.text or "inf" in echo.text))


@settings(max_examples=600)
@given(st.sampled_from(FIELDS), near_sense | nonsense, st.sampled_from([1, 1, 1, 30]))
def test_any_text_gets_a_verdict(field, text, repeats):
    assert_gets_a_verdict(field, text * repeats)


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(x-3)",  # has a value on only part of a stretch
        "x^x^x",
        "√(P-a) + √(a-P)",
        "√(-P)*" + "9" * 400,
        "1^" * 99 + "x",
        "1^" * 99 + "P",
        "x " * 250,
        "P " * 250,
        "(1)" * 166,
        "√" * 499 + "2",
        "sin(" * 20 + "α" + ")" * 20,
        "0" + "." * 480 + "<: x",
        "½" * 500,
        ";".join(f"x<{end}:" + "+1.5x" * 98 for end in (1, 2, 3, 6)),
    ],
    ids=lambda text: text[:12],
)
def test_text_at_the_limits_gets_a_verdict(text):
    for field in FIELDS:
        assert_gets_a_verdict(field, text)
