"""The five approximations, held to values that were worked by hand."""

import re

import pytest

from problems.problem import read_problem
from solutions import Unfit, explain
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from solutions.steps import Picture
from tests.solutions.audit import audit, problems


def solved(name):
    return audit(problems()[f"approximate-methods/{name}"].variant(), "approximate")


def variant(structure, ask):
    head = "format: 1\ntitle: A frame\ntopic: approximate-methods\ntext: Estimate these.\n"
    return read_problem(f"{head}structure: {{{structure}}}\nask: [{ask}]").variant()


def bay(approximation, loads, ask, supports="A: fixed, B: fixed"):
    nodes = "A: [0, 0], B: [10, 0], C: [0, 4], D: [10, 4], E: [3, 4]"
    return variant(
        f"type: frame, nodes: {{{nodes}}}, members: [A-C, B-D, C-D], supports: {{{supports}}},"
        f" loads: [{loads}], approximation: {approximation}",
        ask,
    )


def values(solution, *keys):
    return [float(number(solution.answers[key].value)) for key in keys]


def test_diagonals_share_their_panels_shear():
    solution = solved("two-panel-truss-top-pin-diagonals-share-shear")
    assert values(solution, "N(F-B)", "N(A-B)", "N(A-F)", "N(E-B)") == pytest.approx([25 / 3, 20 / 3, 15, 10])


def test_the_diagonal_that_would_push_goes_slack():
    solution = solved("two-panel-truss-top-pin-slender-diagonals")
    assert values(solution, "N(F-B)", "N(F-E)") == pytest.approx([50 / 3, -40 / 3])
    assert "AE would have to push" in as_markdown(solution)
    assert "EC would have to push" in as_markdown(solution)


@pytest.mark.parametrize("approximation", ["diagonals-share", "diagonals-tension"])
def test_a_tapered_panel_is_worked_by_moments_about_its_chords_crossing(approximation):
    tapered = (
        "type: truss, nodes: {A: [0, 0], B: [4, 0], C: [4, 2], D: [0, 3]}, members: [A-B-C-D, A-C, B-D],"
        f" supports: {{A: pin, D: pin}}, loads: [{{at: B, force: 12}}], approximation: {approximation}"
    )
    assert "Take moments about O" in as_markdown(audit(variant(tapered, "N(B-D), N(B-C)")))


def test_a_uniformly_loaded_girder_is_a_simple_span_on_two_cantilevers():
    solution = solved("building-frame-four-equal-girders-gravity")
    assert values(solution, "M(E-F, F)", "Ry(B)") == pytest.approx([-0.045 * 20 * 6**2, 2 * 20 * 6])
    assert "20(4.8)/2 = 48" in as_markdown(solution)


def test_a_point_load_on_a_girder_is_shared_by_its_hinges():
    """It is 2 m along the 8 m between them, and the cantilevers are 1 m long."""
    solution = audit(bay("girder-inflection", "{at: E, force: 40}", "Ry(A), Mend(C-D), Mend(D-C), Rm(B)"))
    assert values(solution, "Ry(A)", "Mend(C-D)", "Mend(D-C)", "Rm(B)") == pytest.approx([30, -30, 10, -10])


def test_the_portal_method_states_its_hinges_and_works_from_the_roof_down():
    solution = solved("two-storey-frame-portal-method")
    first = solution.steps[0]
    assert first.title == "Assumptions"
    assert any(isinstance(block, Picture) for block in first.blocks)
    storeys = [step.title for step in solution.steps if step.title.startswith("Shears")]
    assert storeys == ["Shears in columns DG to FJ", "Shears in columns AD to CF"]
    assert values(solution, "Mend(H-E)", "Rx(A)", "Rm(B)") == pytest.approx([-20, -15, 75])


def test_the_cantilever_method_finds_the_centroid():
    solution = solved("two-storey-three-bays-cantilever-method")
    assert "(0 + 6 + 10 + 16)/4 = 8" in as_markdown(solution)
    assert values(solution, "N(E-J, J)") == pytest.approx([30 * 2 * 8 / 136])


def test_the_cantilever_method_carries_a_letter_where_the_hinges_are_not_level():
    """The girder's end moments are equal, so the shears are as 4 to 2: inversely as the hinges' depths."""
    solution = audit(
        bay("cantilever", "{at: C, force: 30, direction: right}", "Rx(A), Rx(B), Ry(B)", "A: fixed, B: pin")
    )
    assert values(solution, "Rx(A)", "Rx(B)", "Ry(B)") == pytest.approx([-20, -10, 8])
    working, _, check = as_markdown(solution).partition(". Check")
    [balance] = re.findall(r"ΣM_\S+", check)
    assert balance not in working


@pytest.mark.parametrize("name", [name for name in problems() if name.startswith("approximate-methods/")])
def test_every_figure_is_drawn(name):
    problem = problems()[name].variant(3)
    blocks = [block for step in audit(problem).steps for block in step.blocks]
    assert all("<svg" in block.draw().svg for block in blocks if isinstance(block, Picture))


def test_a_problem_with_no_assumptions_is_refused():
    beam = problems()["approximate-methods/girder-between-rigid-columns-inflection-points"].variant()
    with pytest.raises(Unfit, match="no simplifying assumptions"):
        explain(beam, "approximate")


def test_loads_that_the_approximation_is_not_for_are_refused():
    with pytest.raises(Unfit, match="horizontal forces at the joints alone"):
        explain(bay("portal", "{at: E, force: 40}", "Ry(A)"), "approximate")
