"""Terms are worked out rightly, and printed so that they read as they are meant."""

import random
from fractions import Fraction

import pytest

from problems.problem import read_problem
from solutions.maths import (
    EI,
    HALF,
    Between,
    Bracket,
    Call,
    Integral,
    Name,
    Number,
    X,
    expand,
    number,
    worked,
)
from solutions.rendering.mathml import MathML
from solutions.rendering.plain import Plain
from tests.solutions.printed import holds

BEAM = read_problem(
    """
format: 1
title: Beam
parameters: {q: {symbol: true, example: 3}, L: {symbol: true, example: 4}}
structure: {type: beam, nodes: {A: 0, B: L}, supports: {A: fixed}, loads: [{along: A-B, distributed: q}]}
"""
).variant()
q, L = BEAM.values["q"], BEAM.values["L"]
B = Name("B", "y")


@pytest.mark.parametrize(
    ("term", "text"),
    [
        (6 * B - Number(80.0) * 4, "6 B_y − 80(4)"),
        (Number(3.0) + Number(-5.0), "3 + (−5)"),
        (Number(3.0) - (X - 2), "3 − (x − 2)"),
        (Number(-2.0) ** 2, "(−2)²"),
        (12 * Call("cos", Number(30.0), degrees=True) * 4, "(12 cos 30°)(4)"),
        (HALF * 6 * X**2, "(1/2)(6)x²"),
        (Number(240.0) / (2 * EI), "240/(2 EI)"),
        (5 * Bracket(X - 2, 3), "5⟨x − 2⟩³"),
        (Number(68 / 3), "22.67"),
        (Number(15.625), "15.625"),
        (Number(123456.7), "123457"),
        (Number(1.23456789e-7), "1.235 × 10⁻⁷"),
        (Number(q * L * L / 8), "qL²/8"),
        (Number(q * L) * Number(L / 2), "qL(L/2)"),
    ],
)
def test_plain_text(term, text):
    assert Plain()(term) == text


def test_a_decimal_comma():
    assert Plain(",")(Number(2.5) * X) == "2,5x"
    assert "<mn>2,5</mn>" in MathML(",")(Number(2.5))


def test_a_name_is_only_text_in_a_page():
    assert "<b>" not in MathML()(Name("<b>", "<b>"))


def test_integrals_have_their_closed_forms():
    tip = Integral(Number(q / 2) * X**2 * X / EI, X, Number(0), Number(L))
    assert Plain()(worked(tip)) == "qL⁴/(8 EI)"
    assert number(Between(X**3 / 3, X, Number(1), Number(2))) == Fraction(7, 3)
    angle = Name("θ")
    assert number(Integral(Call("sin", angle) ** 2, angle, Number(0), Number(3.141592653589793))) == (
        pytest.approx(1.5707963267948966)
    )


def test_a_bracket_is_zero_where_its_argument_is_negative():
    assert [number(Bracket(X - 2, 2), {X: x}) for x in (1, 5)] == [0, 9]


def test_rounding_error_is_not_a_result():
    assert not expand(Number(0.1) + Number(0.2) - Number(0.3))


def test_the_reader_of_printed_equations_tells_true_from_false():
    assert holds([Number(416.0) / 6, Number(69.33)], BEAM)
    assert not holds([Number(416.0) / 6, Number(69.5)], BEAM)
    assert not holds([Number(q * L), Number(q * q * L / 3)], BEAM), "it is true only at the examples"
    assert not holds([Number(240.0) / EI, Number(240.0)], BEAM)


def _random_term(chance, depth):
    if not depth:
        return chance.choice([X, Number(chance.uniform(-9, 9)), Number(chance.randint(2, 9)), Number(q / L)])
    a, b = _random_term(chance, depth - 1), _random_term(chance, chance.randrange(depth))
    return chance.choice([a + b, a - b, a * b, -a * b, a / Number(chance.uniform(1, 3)), b**2])


def test_any_term_reads_back_as_its_value():
    chance = random.Random(1)
    for _ in range(150):
        term = _random_term(chance, 3)
        assert holds([term, worked(term)], BEAM), Plain()(term)
