"""Reactions, counting and resultants by hand, and the choice of a method."""

import pytest

from problems.errors import ProblemError
from problems.figures import Conventions
from problems.problem import read_problem
from solutions import Unfit, explain, fitting_methods
from solutions.rendering.markdown import as_markdown
from tests.solutions.audit import audit


def variant(structure, ask, more=""):
    return read_problem(f"format: 1\ntitle: T\n{more}\nstructure: {{{structure}}}\nask: {ask}").variant()


def working(structure, ask):
    return as_markdown(audit(variant(structure, ask), "equilibrium"))


OVERHANG = (
    "type: beam, nodes: {A: 0, B: 6, C: 8}, supports: {A: pin, B: roller},"
    "loads: [{along: A-C, distributed: 10}, {at: C, force: 12}]"
)
PROPPED = (
    "type: beam, nodes: {A: 0, B: 6}, supports: {A: fixed, B: roller}, loads: [{along: A-B, distributed: 8}]"
)


def test_each_equation_has_one_unknown():
    text = working(OVERHANG, "[Ry(A), Ry(B)]")
    assert "W_1 = 10(8) = 80 kN" in text
    assert "6 B_y − 80(4) − 12(8) = 0\nB_y = 416/6 = 69.33 kN  (↑ upward)" in text
    assert "A_y = 92 − B_y = 92 − 69.33 = 22.67 kN" in text


def test_a_hinged_beam_starts_with_its_suspended_span():
    gerber = (
        "type: beam, nodes: {A: 0, B: 4, D: 6, C: 8}, hinges: [B], supports: {A: fixed, C: roller},"
        "loads: [{at: D, force: 10}, {at: B, force: 3}]"
    )
    solution = audit(variant(gerber, "[Ry(A), Rm(A), Ry(C)]"))
    assert [step.title for step in solution.steps[1:3]] == [
        "Equilibrium of the part BDC",
        "Equilibrium of the whole beam",
    ]
    assert [solution.answers[key].step for key in ("Ry(C)", "Rm(A)")] == [1, 2]
    assert "= 32 kN·m" in as_markdown(solution)  # (3 + 5) × 4


def test_a_free_body_that_is_asked_for_is_the_one_that_is_used():
    portal = (
        "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}, members: [A-B-C-D-E],"
        "hinges: [C], supports: {A: pin, E: pin}, loads: [{along: C-D, distributed: 10}]"
    )
    text = working(portal, "['free_body(E, C)', Rx(E), Fy(C-D)]")
    assert "Equilibrium of the part CDE" in text
    assert "the part ABC" not in text
    assert "E_x = −10 kN" in text  # qL²/16h


def test_supports_at_two_levels_take_two_equations_together():
    frame = (
        "type: frame, nodes: {A: [0, 0], C: [3, 4], B: [7, 1]}, members: [A-C-B], hinges: [C],"
        "supports: {A: pin, B: pin}, loads: [{at: C, force: 25}]"
    )
    text = working(frame, "[Rx(A), Ry(A)]")
    assert "Equations to solve together" in text
    assert "A_x = 12 kN" in text  # the legs are at right angles, so AC takes 25 × 4/5 = 20


def test_moments_are_taken_where_two_reactions_cross():
    links = (
        "type: beam, nodes: {A: 0, D: 1, B: 4, C: 8}, loads: [{at: D, force: 10}], supports: "
        "{A: {type: link, direction: [1, 1]}, B: {type: link, direction: [-1, 1]},"
        " C: {type: link, direction: [1, 2]}}"
    )
    assert "where the lines of two unknowns cross" in working(links, "[R(C)]")


@pytest.mark.parametrize(
    ("structure", "reason"),
    [
        ("type: beam, nodes: {A: 0, B: 4, C: 8}, supports: {A: roller, B: roller, C: roller}", "parallel"),
        (
            "type: beam, nodes: {A: 0, B: 4}, supports: {A: pin, B: {type: roller, direction: left}}",
            "meet at one point",
        ),
        ("type: beam, nodes: {A: 0, B: 4, C: 8}, hinges: [B], supports: {A: pin, C: pin}", "in line"),
    ],
)
def test_a_count_is_not_trusted_for_stability(structure, reason):
    text = working(structure, "[degree, classification]")
    assert "= 0\n" in text
    assert reason in text
    assert "so it is unstable" in text


def test_a_fixed_support_behind_a_hinge_has_no_moment():
    beam = (
        "type: beam, nodes: {A: 0, C: 2, B: 6}, hinges: [B], supports: {A: roller, B: fixed},"
        "loads: [{at: C, force: 12}]"
    )
    assert "M_B = 0 kN·m" in working(beam, "[Rm(B), Ry(B)]")


def test_a_triangle_acts_at_its_centroid():
    beam = "type: beam, nodes: {A: 0, B: 6}, loads: [{along: A-B, distributed: [0, 4]}]"
    assert "= 4 m" in working(beam, "['load_position(A-B)']")


def test_a_course_has_its_own_names_and_decimal_mark():
    text = as_markdown(
        explain(variant(OVERHANG, "[Ry(A)]"), None, Conventions(reactions="HV", decimal_mark=","))
    )
    assert "V_A = 22,67 kN" in text
    assert "A_y" not in text


def test_a_method_that_does_not_fit_is_refused_with_the_reason():
    with pytest.raises(Unfit, match="indeterminate to degree 1"):
        explain(variant(PROPPED, "[Ry(B)]"), "equilibrium")
    with pytest.raises(Unfit, match="Did you mean castigliano"):
        explain(variant(PROPPED, "[Ry(B)]"), "castigliani")


def test_the_simplest_method_is_chosen_unless_the_file_names_one():
    assert fitting_methods(variant(OVERHANG, "[Ry(A)]"))[0] == "equilibrium"
    assert explain(variant(PROPPED, "[Ry(B)]", "method: Slope-Deflection")).method == "slope-deflection"
    with pytest.raises(ProblemError, match="Did you mean joints"):
        variant(OVERHANG, "[Ry(A)]", "method: joint")
