"""Each mistake that teachers warn of gets one note, at its place."""

import pytest

from grader.answers.diagram.rules import RULES
from tests.grader.asked import OVERHANG
from tests.grader.diagrams.drawn import (
    HINGED,
    ONE_COUPLE,
    ONE_FORCE,
    OVERHANG_M,
    POST,
    curve,
    line,
    notes,
    result,
)

SPAN, TIP = OVERHANG_M
THIRD = pytest.approx(1 / 3, abs=1e-5)
SHEAR_LINE, REACTION_LINE = "influence(V(A-C, 2), A-C)", "influence(Ry(A), A-C)"

MISTAKES = [
    (ONE_COUPLE, "V(A-B)", [line(0, 2, 4), line(2, 6, -20)], "jump-at-couple", THIRD, THIRD),
    (ONE_FORCE, "M(A-B)", [line(0, 2, 0, 40), line(2, 6, 10, -30)], "jump-at-force", THIRD, THIRD),
    (ONE_FORCE, "V(A-B)", [line(0, 2, 20), line(2, 3, -10), line(3, 6, -5)], "false-jump", 0.5, 0.5),
    (ONE_FORCE, "V(A-B)", [line(0, 6, 20)], "missing-jump", THIRD, THIRD),
    (ONE_COUPLE, "M(A-B)", [line(0, 6, 0, 24)], "missing-jump", THIRD, THIRD),
    (ONE_COUPLE, "M(A-B)", [line(0, 2, 0, 8), line(2, 6, 32, 48)], "jump-size", THIRD, THIRD),
    (ONE_FORCE, "M(A-B)", [line(0, 6, 0, 120)], "carried-equation", THIRD, THIRD),
    (OVERHANG, "M(A-C)", [SPAN, curve(6, 8, -44, -138.7)], "carried-equation", 0.75, 0.75),
    (OVERHANG, "M(A-C)", [curve(0, 8, 0, 0, (2.27, 25.7))], "carried-equation", 0.75, 0.75),
    (
        HINGED,
        "M(A-B)",
        [line(0, 2, -20, 5), line(2, 4, 5, 30), line(4, 6, 30, 0)],
        "hinge-moment",
        THIRD,
        THIRD,
    ),
    (
        HINGED,
        "M(A-B)",
        [line(0, 2, -20, 0), line(2, 4, 0, 35), line(4, 6, 35, 0)],
        "hinge-kink",
        THIRD,
        THIRD,
    ),
    (ONE_FORCE, "M(A-B)", [line(0, 2, 0, 40), line(2, 3, 40, 10), line(3, 6, 10, 0)], "false-kink", 0.5, 0.5),
    (POST, "M(B-C)", [line(0, 3, 0, 30)], "corner", 0, 0),
    (OVERHANG, "M(A-C)", [SPAN, curve(6, 8, -44, -10)], "not-closed", 1, 1),
    (ONE_FORCE, "V(A-B)", [line(0, 2, 15), line(2, 6, -15)], "end-value", 0, 0),
    (ONE_FORCE, "M(A-B)", [line(0, 2, 0, 60), line(2, 6, 60, 20)], "ordinate", THIRD, THIRD),
    (OVERHANG, "M(A-C)", [line(0, 6, 0, -44), line(6, 8, -44, 0)], "degree", 0, 1),
    (OVERHANG, "V(A-C)", [line(0, 6, 22.7, -37.3), line(6, 8, 32)], "degree", 0.75, 1),
    (OVERHANG, "M(A-C)", [SPAN, TIP | {"curvature": "+"}], "curvature", 0.75, 1),
    (OVERHANG, "M(A-C)", [curve(0, 6, 0, -44), TIP], "missed-peak", 0, 0.75),
    (OVERHANG, "M(A-C)", [curve(0, 3, 0, 23), curve(3, 6, 23, -44), TIP], "missed-peak", 0, 0.75),
    (OVERHANG, "M(A-C)", [curve(0, 6, 0, -44, (3, 23)), TIP], "peak-place", 0, 0.75),
    (OVERHANG, "M(A-C)", [curve(0, 2.28, 0, 45), curve(2.28, 6, 45, -44), TIP], "peak-value", 0.285, 0.285),
    (OVERHANG, "M(A-C)", [SPAN, curve(6, 8, -44, 0, (7, 5))], "false-peak", 0.875, 0.875),
    (OVERHANG, "M(A-C)", [SPAN], "undrawn", 0.75, 1),
    (OVERHANG, "M(A-C)", [line(0, 8, 0)], "all-zero", 0, 1),
    (OVERHANG, "V(A-C)", [line(0, 6, -22.7, 37.3), line(6, 8, -32, -12)], "flipped", 0, 1),
    (OVERHANG, SHEAR_LINE, [line(0, 2, 0, 0.667), line(2, 8, 0.667, -0.333)], "unit-jump", 0.25, 0.25),
    (OVERHANG, REACTION_LINE, [line(0, 6, 1, 0.2), line(6, 8, 0.2, -0.067)], "support-ordinate", 0.75, 0.75),
    (OVERHANG, REACTION_LINE, [curve(0, 8, 1, -0.333)], "degree", 0, 1),
]


@pytest.mark.parametrize(("structure", "ask", "segments", "rule", "start", "end"), MISTAKES)
def test_one_mistake_gets_one_note(structure, ask, segments, rule, start, end):
    marked = result(structure, ask, segments)
    assert marked.score < 1
    assert notes(marked) == [(rule, start, end)]
    assert marked.feedback in ("Some of this diagram is not right.", "This diagram is not right.")


def test_every_rule_is_tried_and_none_states_a_value():
    assert {mistake[3] for mistake in MISTAKES} == RULES.keys()
    assert not any(map(str.isdigit, "".join(text for rule in RULES.values() for text in rule.texts.values())))


@pytest.mark.parametrize("curvature", "+-")
def test_the_wrong_side_is_a_sign(curvature):
    segments = [curve(0, 6, 0, 44, (2.27, -25.7), 2, curvature), curve(6, 8, 44, 0, None, 2, curvature)]
    marked = result(OVERHANG, "M(A-C)", segments)
    assert (marked.hint.diagnosis, notes(marked)) == ("sign", [("flipped", 0, 1)])


def test_two_mistakes_get_two_notes_in_order():
    marked = result(OVERHANG, "M(A-C)", [curve(0, 6, 0, -44), curve(6, 8, -44, -10)])
    assert [note.text.split(":")[0] for note in marked.hint.notes] == [
        "From A to B, a peak is missing",
        "At C, the diagram does not close",
    ]


def test_a_load_left_out_is_recognised():
    """Without the force at the tip, Ay is 80/3 and M is −20 at B."""
    marked = result(OVERHANG, "M(A-C)", [curve(0, 6, 0, -20, (2.67, 35.6)), curve(6, 8, -20, 0)])
    assert (marked.hint.diagnosis, marked.hint.concerns) == ("missed-load", ("load:1",))


def test_a_wrong_shape_is_not_taken_for_a_load_left_out():
    assert result(OVERHANG, "M(A-C)", [SPAN, line(6, 8, -44, 0)]).hint.diagnosis == ""


def test_in_symbols_a_note_is_placed_as_the_figure_is_drawn():
    structure = ONE_FORCE.replace("C: 2, B: 6", "C: a, B: a + b")
    structure += "parameters: {a: {symbol: true, example: 2}, b: {symbol: true, example: 4}}\n"
    marked = result(structure, "M(A-B)", [line(0, "a", 0, "30a"), line("a", "a + b", "30a", 0)])
    assert notes(marked) == [("ordinate", THIRD, THIRD)]
