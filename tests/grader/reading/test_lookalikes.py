"""Symbols beside the units, senses, signs and functions that they look like. Each symbol here is worth 2."""

from math import atan, cos, radians, sin

import pytest

from grader.reading.text import Unreadable
from tests.grader.reading.cantilever import asking, reading

FORCE, AXIAL, PLACE = "Ry(A)", "N(A-C, 1)", "argmax(M(A-C))"


@pytest.mark.parametrize(
    ("ask", "symbols", "text", "value"),
    [
        (FORCE, "P a", "3 Pa", 12),
        (FORCE, "k", "3 k", 6),
        (FORCE, "k P", "3P kN", 6),
        (FORCE, "N", "3 N", 6),
        (PLACE, "m", "3 m", 6),
        (PLACE, "m", "0 mm", 0),
        (AXIAL, "T", "3 T", 6),
        (AXIAL, "P c", "3P C", -6),
        (FORCE, "P L", "3P x L", 12),
        (FORCE, "P", "1e-3P", 0.002),
        (FORCE, "P e", "3e - 1P", 4),
        (FORCE, "P E I", "P/3EI", 1 / 6),
        (FORCE, "P a alpha", "Pasinα", 4 * sin(radians(2))),
        (FORCE, "P a alpha", "P atan(a)", 2 * atan(2)),
        (FORCE, "P alpha", "P sin α°", 2 * sin(radians(2))),
        (FORCE, "P alpha", "cos((pi - α)/2)", sin(radians(1))),
        (FORCE, "P alpha", "cos(3(90 - α))", cos(radians(264))),
        (FORCE, "P R alpha", "cos(P/R + α)", cos(1 + radians(2))),
    ],
)
def test_what_has_one_meaning_is_read(ask, symbols, text, value):
    formula = reading(asking(ask, symbols), text)
    assert formula.at(dict.fromkeys(symbols.split(), 2.0)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("ask", "symbols", "text", "cause"),
    [
        (PLACE, "m", "3 mm", "a unit or symbols"),
        (FORCE, "n", "3 N", "a unit or symbols"),
        (AXIAL, "P T", "3P T", "a symbol or a sense"),
        (FORCE, "P e", "2e-3P", "since e is a symbol"),
        (FORCE, "P L", "√PL", "how much sqrt"),
        (FORCE, "P L", "P\\L", "like 1/2"),
        (FORCE, "P L", "-P(L - 1) down", "sign together with"),
        (FORCE, "P alpha", "P sin α/2", "how much sin"),
        (FORCE, "P a alpha", "P atanα", "not an angle"),
        (FORCE, "P", "P " * 120, "100 operators"),
    ],
)
def test_what_has_two_is_refused(ask, symbols, text, cause):
    with pytest.raises(Unreadable, match=cause):
        reading(asking(ask, symbols), text)
