"""Castigliano's theorem, the force method and unit loads, against closed forms and the solver."""

import math

import pytest

from solutions import Unfit, explain
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from tests.solutions.audit import audit, problems, unaided
from tests.solutions.energy_structures import (
    PANELS,
    PARABOLA,
    PORTAL,
    SEMICIRCLE,
    SPANS,
    STRUCTURES,
    SWAY,
    variant_of,
)

BOTH = ("castigliano", "force-method")
SPAN = "type: beam, nodes: {A: 0, B: 6}, loads: [{along: A-B, distributed: 10}]"
PROPPED = f"{SPAN}, supports: {{A: fixed, B: roller}}"
CROWN = "loads: [{at: C, force: 9}]"


def found(structure, asked, method):
    return [float(number(a.value)) for a in unaided(variant_of(structure, asked), method).answers.values()]


def text_of(structure, asked, method):
    return as_markdown(explain(variant_of(structure, asked), method))


@pytest.mark.parametrize("method", BOTH)
@pytest.mark.parametrize(
    ("structure", "asked", "value"),
    [
        (PROPPED, "Ry(B)", 3 * 10 * 6 / 8),
        (f"{SPAN}, supports: {{A: fixed, B: fixed}}", "Rm(A)", 10 * 6**2 / 12),
        (f"{SPAN}, EI: 720, supports: {{A: fixed, B: {{type: spring, ky: 10}}}}", "Ry(B)", 22.5 / (1 + 1)),
        (f"{SEMICIRCLE}, supports: {{A: pin, B: pin}}, {CROWN}", "Rx(A)", 9 / math.pi),
        (
            f"{PARABOLA}, supports: {{A: pin, B: pin}}, "
            f"loads: [{{along: A-B, distributed: 6, projected: true}}]",
            "Rx(A)",
            6 * 10**2 / (8 * 3),
        ),
        (STRUCTURES["three hangers"][0], "N(B-D)", 12 / (1 + 2 * 0.8**3)),
        (STRUCTURES["pushed beam with no EA"][0], "Rx(A)", -4.5 * 9 / 15),
    ],
)
def test_a_redundant_has_its_closed_form(structure, asked, value, method):
    assert found(structure, asked, method) == pytest.approx([value])


@pytest.mark.parametrize("method", BOTH)
def test_a_ring_shortens_as_the_textbooks_say(method):
    shortening = (math.pi / 4 - 2 / math.pi) * 9 * 2**3
    assert found(STRUCTURES["ring"][0], "uy(C)", method) == pytest.approx([-shortening])


def test_a_movement_between_nodes_takes_a_dummy_load_there():
    simple = f"{SPAN}, supports: {{A: pin, B: roller}}"
    assert found(simple, "'uy(A-B, 3)'", "castigliano") == pytest.approx([-5 * 10 * 6**4 / 384])
    assert "add a dummy force Q at S, the point 3 m from A" in text_of(simple, "'uy(A-B, 3)'", "castigliano")


def test_a_real_load_is_the_letter_and_x_runs_from_the_free_end():
    tip = "type: beam, nodes: {A: 0, B: 3}, supports: {A: fixed}, loads: [{at: B, force: 4}]"
    text = text_of(tip, "uy(B)", "castigliano")
    assert "AB, x from B:  M = −Px" in text
    assert "dummy" not in text
    assert "−36/EI" in text  # PL³/3EI


def test_the_force_method_shows_the_released_cantilever_s_movements():
    text = text_of(PROPPED, "Ry(B)", "force-method")
    assert "−1620/EI" in text  # qL⁴/8EI
    assert "72/EI" in text  # L³/3EI


@pytest.mark.parametrize(
    ("name", "release"),
    [
        ("three spans", "put a hinge at B and C"),
        ("fixed portal", "remove the support at D"),
        ("hung cantilever", "cut the bar BC"),
        ("gable", "let A slide sideways"),
        ("two braced panels", "cut the bars BF and BD"),
    ],
)
def test_it_releases_what_a_person_would(name, release):
    assert release in text_of(*STRUCTURES[name], "force-method")


@pytest.mark.parametrize(("index", "name"), list(enumerate(STRUCTURES)))
def test_an_author_s_structure_agrees_with_the_solver(index, name):
    variant = variant_of(*STRUCTURES[name], mirror="yes" if index % 3 else "no")
    audit(variant, BOTH[index % 2 if variant.model.degree else 0])


@pytest.mark.parametrize(
    ("name", "method"),
    [
        ("energy-methods/axial-bar-end-load", "castigliano"),
        ("energy-methods/pin-roller-portal-virtual-work", "functions"),
        ("energy-methods/three-panel-truss-virtual-work", "joints"),
        ("arches/two-hinged-semicircle-crown-force-in-symbols", "force-method"),
    ],
)
def test_a_template_is_solved_as_its_text_says(name, method):
    assert audit(problems()[name].variant(1)).method == method


@pytest.mark.parametrize(
    ("structure", "asked", "method", "reason"),
    [
        (f"{SPAN}, supports: {{A: fixed}}", "uy(B)", "force-method", "no redundant"),
        (f"{SPAN}, supports: {{A: fixed}}", "Ry(A)", "castigliano", "statics is enough"),
        (PROPPED, "min(uy(A-B))", "castigliano", "only where a load can be put"),
        (PROPPED, "degree", "force-method", "Nothing that is asked"),
        (
            f"{SPANS}, supports: {{A: fixed, B: fixed, C: fixed, D: fixed}}, {CROWN}",
            "Ry(A)",
            "force-method",
            "6 redundants",
        ),
        (
            f"{PORTAL}, bars: [A-D], supports: {{A: pin, D: pin}}, {SWAY}",
            "Rx(A)",
            "force-method",
            "need an EA",
        ),
        (f"{PANELS}], supports: {{A: pin, C: roller}}, {CROWN}", "uy(A)", "castigliano", "supports alone"),
    ],
)
def test_what_does_not_fit_is_refused_with_the_reason(structure, asked, method, reason):
    with pytest.raises(Unfit, match=reason):
        explain(variant_of(structure, asked), method)
