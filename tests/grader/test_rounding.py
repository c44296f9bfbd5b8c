"""Each carried answer is worked by hand from the rounded one, and is outside its own tolerance."""

import pytest

from tests.grader.asked import KING_POST, OVERHANG, verdicts

# Ay = 151/6 and By = 59/6.
LOPSIDED = """
  type: beam
  nodes: {A: 0, C: 1, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 23}, {along: A-B, distributed: 2}]
"""
# Ay = By = 40, and the thrust is qL²/8h = 20. In the girder M = 40x − 80 − 5x².
THREE_HINGED = """
  type: frame
  nodes: {A: [0, 0], C: [0, 4], H: [4, 4], D: [8, 4], B: [8, 0]}
  members: [A-C-H-D-B]
  hinges: [H]
  supports: {A: pin, B: pin}
  loads: [{along: C-D, distributed: 10}]
"""
MIRRORED = OVERHANG + "  mirror: true\n"

CARRIED = [
    (MIRRORED, {"Ry(A)": "22.5"}, "M(A-C, 4)", "22.5*4 - 80"),
    (MIRRORED, {"Ry(A)": "22.5"}, "max(M(A-C))", "22.5^2/20"),
    (MIRRORED, {"Ry(B)": "69"}, "argmax(M(A-C))", "(92 - 69)/10"),
    (LOPSIDED, {"Ry(A)": "25"}, "Ry(B)", "23 + 12 - 25"),
    (OVERHANG, {"Ry(A)": "22.5"}, "M(A-C, 4)", "22.5*4 - 80"),
    (OVERHANG, {"Ry(B)": "69"}, "M(A-C, 4)", "69*2 - 80 - 48"),
    (OVERHANG, {"Ry(A)": "22.5"}, "M(C-A, 4)", "80 - 22.5*4"),
    (OVERHANG, {"Ry(A)": "22.5"}, "V(A-C, 2)", "22.5 - 20"),
    (OVERHANG, {"M(A-C, 1)": "17.7", "V(A-C, 1)": "12.6"}, "M(A-C, 4)", "17.7 + 12.6*3 - 45"),
    (OVERHANG, {"Ry(A)": "22.5"}, "max(M(A-C))", "22.5^2/20"),
    (OVERHANG, {"Ry(A)": "22.5"}, "min(M(C-A))", "-22.5^2/20"),
    (OVERHANG, {"Ry(B)": "69"}, "argmax(M(A-C))", "(92 - 69)/10"),
    (OVERHANG, {"Ry(B)": "70"}, "zeros(V(A-B))", "(92 - 70)/10"),
    (LOPSIDED, {"Ry(A)": "25.4"}, "argmax(M(A-B))", "(25.4 - 23)/2"),
    (KING_POST, {"N(A-D)": "-49.6", "N(C-D)": "-50"}, "N(B-D)", "0.8*(49.6 + 50) - 80"),
    (THREE_HINGED, {"Rx(A)": "19.9", "Ry(A)": "40.2"}, "M(C-D, 3)", "40.2*3 - 19.9*4 - 45"),
    (THREE_HINGED, {"Ry(A)": "40.2"}, "M(C-D, 3)", "40.2*3 - 20*4 - 45"),
]


@pytest.mark.parametrize(("structure", "earlier", "ask", "text"), CARRIED)
def test_what_follows_from_accepted_answers_is_right(structure, earlier, ask, text):
    assert set(verdicts(structure, earlier | {ask: text})) == {"correct"}
    assert verdicts(structure, dict.fromkeys(earlier, "") | {ask: text})[-1] == "wrong"


@pytest.mark.parametrize(
    ("reaction", "moment"),
    [
        ("68/3", "10"),  # exact
        ("22", "22*4 - 80"),  # not accepted
        ("22.5", "11.3"),  # as far off, the other way
        ("22.5", "10.35"),  # between the key and what follows
    ],
)
def test_the_tolerance_is_not_widened(reaction, moment):
    assert verdicts(OVERHANG, {"Ry(A)": reaction, "M(A-C, 4)": moment})[-1] != "correct"


def test_the_true_answer_stays_right_after_a_rounded_one():
    assert verdicts(OVERHANG, {"Ry(A)": "22.5", "M(A-C, 4)": "10.67"}) == ["correct"] * 2


def test_reactions_may_be_found_in_any_order_and_rounding_carried_twice():
    # By = 70 is accepted; then Ay = 92 − 70, and from that M = 22 × 4 − 80.
    assert verdicts(OVERHANG, {"M(A-C, 4)": "8", "Ry(A)": "22", "Ry(B)": "70"}) == ["correct"] * 3


def test_a_reaction_does_not_follow_from_a_later_section_force():
    assert verdicts(OVERHANG, {"Ry(A)": "23", "V(A-C, B, before)": "23 - 60"}) == ["wrong", "correct"]


def test_wrong_answers_do_not_vouch_for_each_other():
    assert verdicts(OVERHANG, {"Ry(A)": "24", "Ry(B)": "68"}) == ["wrong", "follow-through"]


# Ay = By = 22.5 and the thrust is 22.5 × 5 / 4 − 22.5 × 2.5 / 4 = 14.06.
ARCH = """
  type: frame
  nodes: {A: [0, 0], D: [2.5, 3], C: [5, 4], B: [10, 0]}
  arcs: {A-D-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{along: A-C, distributed: 4.5, projected: true}, {along: C-B, distributed: 4.5, projected: true}]
"""


def test_rounding_is_carried_round_an_arch():
    # M at D is 0. With Ax taken as 13.95 it is 22.5 × 2.5 − 13.95 × 3 − 4.5 × 2.5² / 2 = 0.3375.
    answers = {"Ry(A)": "22.5", "Rx(A)": "13.95", "M(A-C-B, D)": "0.3375"}
    assert verdicts(ARCH, answers) == ["correct"] * 3
    assert verdicts(ARCH, answers | {"Rx(A)": "14.0625"})[2] == "wrong"


def test_rounding_is_carried_to_hinge_forces_and_end_moments():
    # The hinge passes on no vertical force. With Ay taken as 22.4, it must hold AC up by 0.1.
    assert verdicts(ARCH, {"Ry(A)": "22.4", "Fy(C-A)": "0.1"}) == ["correct"] * 2
    assert verdicts(ARCH, {"Ry(A)": "22.4", "Fy(C-A)": "-0.1"}) == ["correct", "wrong"]
    # With Ay = 22.5, M at B is 22.5 × 6 − 180 = −45, which is clockwise on the end B of AB.
    assert verdicts(OVERHANG, {"Ry(A)": "22.5", "Mend(B-A)": "45"}) == ["correct"] * 2
