import re

import pytest

from problems.figures import draw_structure
from problems.figures.drawing.decimals import with_commas
from problems.problem import read_problem

FRAME = """
format: 1
title: Problem 3.2
text: A bent.
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 2.5], C: [1.5, 2.5]}
  members: [A-B-C]
  supports: {A: fixed}
  loads: [{at: C, force: 12.5, direction: down}]
ask: [Ry(A)]
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(1.5, 2)", "(1,5; 2)"),
        ("A at (0 m, −2.25 m). B is next.", "A at (0 m; −2,25 m). B is next."),
        ("(L, 0.5L) and ((a + b)/2, 1.5h)", "(L; 0,5L) and ((a + b)/2; 1,5h)"),
        ("gaps of 1.5, 2 and 3.25 m", "gaps of 1,5; 2 and 3,25 m"),
        ("4.5 kN at K1, and none (here, at least)", "4,5 kN at K1, and none (here, at least)"),
    ],
)
def test_lists_stay_readable(text, expected):
    assert with_commas(text) == expected


def test_only_words_change():
    figure = draw_structure(read_problem(FRAME).variant())
    changed = figure.with_decimal_mark(",")
    assert re.findall("<[^>]*>", changed.svg) == re.findall("<[^>]*>", figure.svg)
    assert ">12,5\xa0kN<" in changed.svg
    assert "C at (1,5\xa0m; 2,5\xa0m)" in changed.description
    assert changed.description in changed.svg
    assert "<title>Problem 3.2</title>" in changed.svg
    assert figure.with_decimal_mark(".") == figure.with_decimal_mark("") == figure
