"""Files that are valid, and almost surely not what their authors meant."""

import pytest

from problems.checking import check_problem
from problems.figures import draw_structure
from tests.problems.written import problem_of

BEAM = """
    units: {{force: kip, length: ft}}
    parameters: {{E: {E}, I: {{value: 500, unit: {I}}}, w: {{value: 800, unit: {w}}}}}
    structure:
      type: beam
      nodes: {{A: 0, B: 20}}
      supports: {{A: fixed, B: {{type: roller, move: {{uy: -0.01}}}}}}
      EI: {EI}
      loads: [{{along: A-B, distributed: w}}, {{at: B, force: 2, direction: {direction}}}]
"""
MEANT = {"E": "{value: 29000, unit: ksi}", "I": "in^4", "w": "lb/ft", "EI": "E * I", "direction": "-60"}


def warnings(**changes):
    return " ".join(map(str, check_problem(problem_of(BEAM.format(**MEANT | changes))).warnings))


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"E": "29000"}, "E has no unit"),
        ({"EI": "E"}, "E is not a bending stiffness"),
        ({"I": "in^3"}, "E * I is not a bending stiffness"),
        ({"w": "lb"}, "w is not a force per length"),
        ({"direction": "-60 * deg"}, "Leave out deg"),
        ({"EI": ""}, "depend on EI, which is taken as 1"),
    ],
)
def test_a_slip_is_warned_of(changes, warning):
    assert warning in warnings(**changes)


def test_what_was_meant_has_no_warning_and_keeps_its_units():
    assert warnings() == ""
    assert "800\u00a0lb/ft" in draw_structure(problem_of(BEAM.format(**MEANT)).variant()).svg


def test_a_diagram_whose_peak_has_no_closed_form_is_a_fault():
    problem = problem_of("""
    parameters: {q: {symbol: true}, p: {symbol: true}, L: {symbol: true}}
    structure:
      type: beam
      nodes: {A: 0, B: L}
      supports: {A: pin, B: roller}
      loads: [{along: A-B, distributed: q * x^2 / L^2 + p}]
    ask: [{find: M(A-B), as: diagram}]
""")
    assert "no closed form" in str(check_problem(problem).faults[0])


def test_a_backward_range_is_told_from_the_example_alone():
    problem = problem_of(BEAM.format(**MEANT | {"E": "{from: 29000, to: 10000, example: 29000, unit: ksi}"}))
    assert "runs backwards" in " ".join(map(str, check_problem(problem, variants=0).warnings))


def test_a_moment_asked_at_a_bare_node_is_told_its_run():
    problem = problem_of(BEAM.format(**MEANT) + "    ask: [M(A)]")
    assert "as in M(A-B, A)" in str(check_problem(problem).faults[0])
