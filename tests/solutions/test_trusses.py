"""The methods of joints and of sections, held to values that were worked by hand."""

import math
from dataclasses import replace

import pytest

from analysis.structure import PointForce
from problems.figures import Conventions
from problems.problem import read_problem
from solutions import Unfit, explain, fitting_methods
from solutions.board import Board
from solutions.maths import Name, number
from solutions.rendering.markdown import as_markdown
from solutions.statics import Case
from solutions.steps import Picture
from solutions.trusses import find_bars
from tests.solutions.audit import audit, problems


def example(name):
    return problems()[f"trusses/{name}"].variant()


def truss(nodes, members, supports, loads, ask):
    return read_problem(
        f"""
        format: 1
        title: A truss
        topic: trusses
        text: Find the forces.
        structure: {{type: truss, nodes: {{{nodes}}}, members: [{members}], supports: {{{supports}}},
                    loads: [{loads}]}}
        ask: [{ask}]
        """
    ).variant()


def titles(solution, *starts):
    return [step.title for step in solution.steps if step.title.startswith(starts)]


def value(solution, key):
    return float(number(solution.answers[key].value))


def test_joints_are_taken_in_order_and_only_as_far_as_they_are_needed():
    solution = audit(example("four-panel-truss-side-force-and-hung-load-joints"), "joints")
    assert titles(solution, "Joint") == ["Joint A", "Joint B", "Joint C"]
    assert [value(solution, f"N({bar})") for bar in ("A-B", "B-C", "B-D", "C-D")] == pytest.approx(
        [-80, 100, -90, 40]
    )
    joints = [step for step in solution.steps if step.title.startswith("Joint")]
    assert all(any(isinstance(block, Picture) for block in step.blocks) for step in joints)
    rows = [line.replace(" ", "") for line in as_markdown(solution).splitlines()]
    assert {"|AB|−80kN|C|", "|BC|100kN|T|"} <= set(rows)


def test_a_cantilever_is_worked_from_its_free_end_with_no_reactions():
    solution = audit(example("canopy-on-a-wall"), "joints")
    assert solution.steps[0].title == "Joint G"


def test_joints_are_worked_from_both_ends_where_that_is_shorter():
    solution = audit(example("sixty-degree-overhang-force-triangles-symbolic"), "joints")
    assert sorted(titles(solution, "Joint")) == ["Joint A", "Joint D", "Joint F"]


def test_zero_force_and_equal_force_bars_are_seen_with_their_reasons():
    solution = audit(example("four-panel-square-ended-zero-force-bars"), "joints")
    text = as_markdown(solution)
    assert "At B, D and H, there is no load and the other bars are in line" in text
    assert "At F, two bars meet at an angle" in text
    assert "At J, IJ and the load are in line" in text
    assert titles(solution, "Joint") == ["Joint A"]


def test_an_unused_joint_is_the_check():
    solution = audit(example("howe-bridge-six-panels"), "sections")
    assert not titles(solution, "Joint")
    assert "Joint I was not used" in as_markdown(solution)


# Two triangles that three bars join: every joint has three bars, so none can start the method of joints.
COMPOUND = (
    "A: [0, 0], B: [12, 0], C: [6, 9], D: [4, 2], E: [8, 3], F: [5, 5]",
    "A-B, B-C, C-A, D-E, E-F, F-D, A-D, B-E, C-F",
    "A: pin, B: roller",
    "{at: E, force: 30}",
    "N(A-B), N(D-E)",
)


@pytest.mark.parametrize("method", ["joints", "sections"])
def test_a_section_is_cut_where_no_joint_is_left(method):
    assert titles(audit(truss(*COMPOUND), method), "Section through")


def test_a_section_keeps_the_side_with_no_support():
    panels = (
        "A: [0, 0], B: [0, 3], C: [4, 0], D: [4, 3], E: [8, 0], F: [8, 3], G: [12, 3]",
        "A-C-E, B-D-F-G, C-D, E-F, B-C, D-E, E-G",
    )
    solution = audit(
        truss(*panels, "A: pin, B: pin", "{at: G, force: 9}", "N(A-C), N(B-C), N(B-D)"), "sections"
    )
    assert solution.steps[0].title.startswith("Section through")
    assert [value(solution, f"N({bar})") for bar in ("A-C", "B-C", "B-D")] == pytest.approx([-36, 15, 24])


def test_moments_are_taken_where_chords_that_are_not_parallel_cross():
    """The chords meet 8 m left of A. The shear is 10 kN, and BF's arm about that point is 12 sin 45° m."""
    shape = (
        "A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 4]",
        "A-B-C-D, A-E, E-F, F-D, B-E, C-F, B-F",
    )
    solution = audit(truss(*shape, "A: pin, D: roller", "{at: C, force: 30}", "N(B-F)"), "sections")
    assert value(solution, "N(B-F)") == pytest.approx(-10 * 8 / (12 * math.sqrt(0.5)))
    assert "8 m left of A" in as_markdown(solution).replace("\u00a0", " ")


def test_the_chords_of_a_k_truss_come_from_a_cut_that_misses_the_diagonals():
    solution = audit(example("k-truss-six-panels"), "sections")
    assert titles(solution, "Section")[0] == "Section through CD, CT, IJ and IT"
    assert value(solution, "N(I-J)") == pytest.approx(-(90 * 8 - 30 * 4) / 6)


def test_a_few_bars_at_midspan_are_found_by_a_section_unless_the_reader_chooses():
    shape = (
        "A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0],"
        " F: [2, 3], G: [6, 3], H: [10, 3], J: [14, 3]",
        "A-B-C-D-E, F-G-H-J, A-F-B-G-C-H-D-J-E",
        "A: pin, E: roller",
        "{at: C, force: 30}",
    )
    assert fitting_methods(truss(*shape, "N(G-H)"))[:2] == ["sections", "joints"]
    assert fitting_methods(truss(*shape, "N(A-F)"))[0] == "joints"


@pytest.mark.parametrize(
    ("name", "method", "reason"),
    [
        ("arches/tied-three-hinged-arch", "joints", "It is for a truss"),
        ("force-method/cross-braced-panel-redundant-diagonal", "sections", "indeterminate to degree 1"),
        ("reactions/three-hinged-truss-crown-loads-symbolic", "joints", "none is asked for"),
        ("influence-lines/three-panel-warren-truss-bottom-deck", "joints", "moving load"),
        ("examples/trusses/unloaded-joints-with-idle-bars", "sections", "No section is needed"),
    ],
)
def test_what_does_not_fit_is_refused_with_the_reason(name, method, reason):
    with pytest.raises(Unfit, match=reason):
        explain(problems()[name].variant(), method)


def test_a_carried_letter_is_found_briefly_in_one_step():
    variant = truss(
        "A: [0, 0], B: [8, 0], C: [4, 3]", "A-B-C-A", "A: pin, B: roller", "{at: C, force: 60}", "N(A-B)"
    )
    board, letter = Board(variant, Conventions()), Name("P")
    [load] = variant.structure.loads
    assert isinstance(load, PointForce)
    case = Case(board, carried={letter: [replace(load, force=1)]})
    find_bars(case, range(3), brief=True)
    [step] = board.steps
    assert not any(isinstance(block, Picture) for block in step.blocks)
    assert number(case.unknowns.bar(0), {letter: 30}) == pytest.approx((60 + 30) / 2 * 4 / 3)


def test_the_tie_of_an_arch_comes_from_half_of_the_arch():
    solution = audit(problems()["arches/tied-three-hinged-arch"].variant(), "equilibrium")
    assert solution.steps[solution.answers["N(A-B)"].step].title.startswith("Equilibrium of the part")
