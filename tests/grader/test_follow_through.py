"""Answers worked correctly from earlier wrong ones. Each value is found here by hand statics."""

import pytest

from grader.marking import mark
from tests.grader.asked import KING_POST, OVERHANG, variant, verdicts

WRONG, FOLLOWS, RIGHT = "wrong", "follow-through", "correct"

# The hinge passes 10 to the cantilever: Cy = 10, Ay = 10 and MA = 30.
GERBER = """
  type: beam
  nodes: {A: 0, H: 3, D: 5, C: 7}
  hinges: [H]
  supports: {A: fixed, C: roller}
  loads: [{at: D, force: 20}]
"""
# Ay = 16 and Ey = 32; Ax = 4 and Ex = −20.
PORTAL = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
  members: [A-B-D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads: [{along: B-D, distributed: 6}, {at: B, force: 16, direction: right}]
"""
# Each span has 30 from its load at each end, before the end moments.
THREE_SPANS = """
  type: beam
  nodes: {A: 0, B: 6, C: 12, D: 18}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads: [{along: A-D, distributed: 10}]
"""


@pytest.mark.parametrize(
    ("structure", "answers"),
    [
        (OVERHANG, {"Ry(A)": 30, "Ry(B)": 92 - 30}),
        (OVERHANG, {"Ry(A)": 30, "Ry(B)": 62, "V(A-C, 2)": 30 - 20, "M(A-C, 2)": 60 - 20}),
        (OVERHANG, {"Ry(B)": 60, "V(A-C, 4)": 12 + 40 - 60, "M(A-C, 4)": 120 - 48 - 80}),
        (OVERHANG, {"Ry(A)": 30, "argmax(M(A-C))": 3, "max(M(A-C))": 45}),
        (OVERHANG, {"Ry(A)": 26, "max(M(A-C))": 26**2 / 20, "zeros(M(A-C))": 5.2, "zeros(V(A-B))": 2.6}),
        (OVERHANG, {"argmax(M(A-C))": 1, "max(M(A-C))": 68 / 3 - 5}),
        (OVERHANG, {"Ry(A)": 30, "M(A-B)": "30x - 5x^2"}),
        (OVERHANG, {"Ry(A)": 30, "M(B-A)": "-(30(6-x) - 5(6-x)^2)"}),
        (KING_POST, {"Ry(A)": 48, "N(A-D)": -48 / 0.8, "N(A-B)": 60 * 0.6, "N(B-C)": 36}),
        (KING_POST, {"N(A-D)": -70, "N(D-C)": -70}),
        (GERBER, {"Ry(C)": 14, "Fy(H-C)": 6, "Ry(A)": 6, "Rm(A)": 18}),
        (PORTAL, {"Ry(A)": 20, "Rx(A)": (20 * 4 - 48) / 4, "Rx(E)": -16 - 8, "M(A-B, B)": -32}),
        (PORTAL, {"Rx(A)": 5, "M(D-E, D)": -21 * 4}),  # by way of Ex, which is not asked
        (THREE_SPANS, {"Mend(B-A)": 48, "Mend(B-C)": -48, "Ry(A)": 30 - 8, "Ry(B)": 38 + 30 + 12 / 6}),
        (THREE_SPANS, {"Mend(B-C)": -24, "Ry(B)": 34 + 30 - 12 / 6}),
    ],
)
def test_one_mistake_is_paid_for_once(structure, answers):
    answers = {key: str(value) for key, value in answers.items()}
    assert verdicts(structure, answers) == [WRONG] + [FOLLOWS] * (len(answers) - 1)


def test_it_earns_half_and_says_from_what():
    answers = {"Ry(A)": "30", "Ry(B)": "69.3", "M(A-C, 2)": "40"}
    result = mark(variant(OVERHANG, *answers), answers)
    assert result.score == 0.5
    assert "from your vertical reaction at A." in result.parts["M(A-C, 2)"].feedback


@pytest.mark.parametrize(
    "answers",
    [
        {"M(A-C, 2)": "40", "Ry(A)": "35"},  # the source is asked later
        {"Ry(A)": "30", "M(A-C, 2)": "41"},
        {"Ry(A)": "500", "M(A-C, 2)": "980"},  # several times the scale
        {"Ry(A)": "0", "V(A-C, A)": "0"},
        {"Ry(A)": "30", "uy(C)": "100"},
    ],
)
def test_it_is_no_way_round_the_statics(answers):
    assert verdicts(OVERHANG, answers) == [WRONG, WRONG]


def test_zeros_everywhere_earn_only_the_true_zeros():
    answers = dict.fromkeys(["Ry(A)", "N(A-D)", "N(A-B)", "N(B-C)", "N(B-D)"], "0")
    assert verdicts(KING_POST, answers) == [WRONG] * 4 + [RIGHT]


def test_it_holds_in_symbols():
    span = """
  type: beam
  nodes: {A: 0, C: L / 3, B: L}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: P}]
parameters: {P: {symbol: true, example: 6}, L: {symbol: true, example: 6}}
"""
    assert verdicts(span, {"Ry(A)": "P/2", "Ry(B)": "P/2", "M(A-B, C)": "PL/6"}) == [WRONG, FOLLOWS, FOLLOWS]
    assert verdicts(span, {"Ry(A)": "P/2", "M(A-B, C)": "P"}) == [WRONG, WRONG]
