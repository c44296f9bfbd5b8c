"""Influence lines and moving loads by hand."""

import json
import math

import pytest

from problems.problem import read_problem
from solutions import Unfit, explain, fitting_methods
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from solutions.steps import Picture
from tests.solutions.audit import audit, problems

SPAN = "type: beam, nodes: {A: 0, C: 4, B: 10}, supports: {A: pin, B: roller}"
OVERHANGS = "type: beam, nodes: {O: 0, A: 2, C: 6, B: 11, D: 14}, supports: {A: pin, B: roller}"
CANTILEVER = "type: beam, nodes: {A: 0, B: 9}, supports: {A: fixed}"
TWO_SPANS = "type: beam, nodes: {A: 0, D: 4, B: 8, C: 16}, supports: {A: pin, B: roller, C: roller}"
PORTAL = (
    "type: frame, nodes: {A: [0, 0], B: [0, 5], C: [4, 5], D: [10, 5], E: [10, 2]}, members: [A-B-C-D-E], "
    "supports: {A: pin, E: pin}"
)
ARCH = (
    "type: frame, nodes: {A: [0, 0], C: [10, 5], B: [20, 0]}, arcs: {A-C-B: parabola}, hinges: [C], "
    "supports: {A: pin, B: pin}"
)
TRUCK = "loads: [40, 90, 50], gaps: [3, 2.5], reversible: true, uniform: 7"


def posed(structure, *asked, train="loads: [100], gaps: []"):
    text = f"format: 1\ntitle: Test\ntopic: moving-loads\ntext: Find these.\nstructure: {{{structure}}}\n"
    return read_problem(f"{text}trains: {{t: {{{train}}}}}\nask: {json.dumps(asked)}\n").variant()


def values(variant):
    solution = audit(variant, "influence")
    return [float(number(solution.answers[part.key].value)) for part in variant.parts]


def template(ending):
    return next(problem for name, problem in problems().items() if name.endswith(ending)).variant()


def written(variant):
    return " ".join(as_markdown(audit(variant, "influence")).split())


def test_a_simple_span_has_a_formula_for_each_side_of_the_section():
    text = written(posed(SPAN, "influence(V(A-B, C), A-B)"))
    assert "Load on AC (0 < x < 4): V_C = A_y − 1 = 1 − 0.1x − 1 = −0.1x" in text
    assert "| C, just left | 4 | −0.4 | | C, just right | 4 | 0.6 |" in text


def test_a_section_beyond_a_hinge_is_taken_from_the_side_with_one_reaction():
    assert "V_E = −F_y" in written(template("short-suspended-span-on-overhanging-beam"))


def test_an_end_post_comes_from_its_joint_and_a_diagonal_is_straight_across_its_panel():
    text = written(template("tall-four-panel-pratt-truss-end-bars"))
    assert "Cut joint A free" in text
    assert "Load on CE (6 < x < 12): η = −0.3125 + (0.625 + 0.3125)" in text


def test_two_equal_spans_have_the_tabulated_ordinates():
    variant = posed(TWO_SPANS, "influence(M(A-C, B), A-C, D)", "influence(Ry(B), A-C, D)")
    assert values(variant) == pytest.approx([-3 * 8 / 32, 11 / 16])


@pytest.mark.parametrize(
    ("first", "release"), [("M(A-C, B)", "put a hinge at B"), ("Ry(B)", "remove the support B")]
)
def test_the_redundant_is_the_one_that_is_asked(first, release):
    assert release in written(posed(TWO_SPANS, f"influence({first}, A-C)"))


def test_one_load_on_two_spans_stands_where_the_line_is_level():
    variant = posed(TWO_SPANS, "min(moving(M(A-C, B), A-C, t))")
    assert values(variant) == pytest.approx([-100 * 8 / (6 * math.sqrt(3))])


def test_a_beam_fixed_at_both_ends_has_the_fixed_end_moment():
    fixed = "type: beam, nodes: {A: 0, C: 3, B: 9}, supports: {A: fixed, B: fixed}"
    assert values(posed(fixed, "influence(Rm(A), A-B, C)")) == pytest.approx([3 * 6**2 / 9**2])


@pytest.mark.parametrize(("gap", "moment"), [(2, 2 * 60 / 10 * 4.5**2), (7, 60 * 10 / 4)])
def test_two_equal_wheels_give_way_to_one_when_they_are_far_apart(gap, moment):
    variant = posed(SPAN, "max(moving(M(A-B), A-B, t))", train=f"loads: [60, 60], gaps: [{gap}]")
    assert values(variant) == pytest.approx([moment])


def test_midspan_halves_the_distance_to_the_resultant():
    text = written(template("long-simple-span-three-unequal-wheels"))
    assert "| 2 | 1, 2, 3 | 80 | 2 | 14 | 442.7 ◄ governs |" in text
    assert "37.33(14) − 16(5) = 442.7 kN·m" in text


def test_a_train_turns_round_only_if_it_may():
    asked, train = "max(moving(Ry(A), A-B, t))", "loads: [20, 100], gaps: [3]"
    assert values(posed(SPAN, asked, train=train)) == pytest.approx([100])
    assert values(posed(SPAN, asked, train=f"{train}, reversible: true")) == pytest.approx([100 + 20 * 0.7])


@pytest.mark.parametrize(
    ("structure", "deck", "subjects"),
    [
        (f"{OVERHANGS}, loads: [{{along: O-D, distributed: 30}}]", "O-D", ["M(O-D)"]),
        (f"{SPAN}, loads: [{{at: C, force: 25}}]", "A-B", ["V(A-B, C, after)", "M(A-B, C)"]),
        (f"{OVERHANGS}, mirror: yes", "O-D", ["V(O-D)", "M(B-A)", "V(O-D, 5.5)"]),
        (f"{CANTILEVER}, loads: [{{at: B, force: 9}}]", "A-B", ["M(A-B)"]),
        (f"{PORTAL}, hinges: [C]", "B-D", ["Rx(A)", "M(A-B, 2)"]),
        (f"{TWO_SPANS}, EI: {{default: 1, A-D: 2}}, loads: [{{at: D, force: 4}}]", "A-C", ["M(A-C, D)"]),
    ],
)
def test_extremes_agree_with_the_solver(structure, deck, subjects):
    asked = [f"{which}(moving({each}, {deck}, t))" for each in subjects for which in ("max", "min")]
    assert len(values(posed(structure, *asked, train=TRUCK))) == len(asked)


def test_a_line_that_is_zero_is_still_checked():
    assert values(posed(SPAN, "influence(Rx(A), A-B, C)")) == [0]


@pytest.mark.parametrize(
    "ending", ["hinged-beam-two-axle-truck-either-way", "propped-cantilever-with-overhang"]
)
def test_every_figure_can_be_drawn(ending):
    variant = template(ending)
    assert fitting_methods(variant) == ["influence"]
    pictures = [b for step in explain(variant).steps for b in step.blocks if isinstance(b, Picture)]
    descriptions = [picture.draw().description for picture in pictures]
    assert any("A unit load acts downward at x" in each for each in descriptions)
    assert any(each.startswith("Influence line of") for each in descriptions)


@pytest.mark.parametrize(
    ("structure", "asked", "reason"),
    [
        (f"{SPAN}, loads: [{{at: C, force: 5}}]", "Ry(A)", "Nothing is asked about a moving load"),
        (SPAN, "influence(uy(C), A-B)", "not those of movements"),
        (PORTAL, "influence(Rx(A), B-D)", "only straight beams"),
        (ARCH, "max(moving(Rx(A), A-B, t))", "On an arc it finds single ordinates"),
        (TWO_SPANS, "max(moving(M(A-C), A-C, t))", "a beam on two supports"),
        (f"{SPAN}, loads: [{{at: C, moment: 5}}]", "min(moving(M(A-B), A-B, t))", "every load points down"),
    ],
)
def test_it_refuses_with_the_reason(structure, asked, reason):
    with pytest.raises(Unfit, match=reason):
        explain(posed(structure, asked), "influence")
