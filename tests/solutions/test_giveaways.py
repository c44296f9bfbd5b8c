"""No step shows a part's answer before the one from which a hint withholds its marks."""

from math import isclose

import pytest

from problems.parts import Form
from solutions import explain
from solutions.maths import EA, EI, Term, names_in, number
from solutions.maths.numerals import Digits
from solutions.maths.terms import Label, walk
from solutions.steps import Amount, Equation, Table
from tests.solutions.audit import problems


def solved(name, seed=1):
    variant = problems()[name].variant(seed)
    return variant, explain(variant)


def sizes_in(step):
    """Of the results of its equations, and of what its tables hold."""
    shown = [block.sides[-1] for block in step.blocks if isinstance(block, Equation)]
    cells = (cell for block in step.blocks if isinstance(block, Table) for row in block.rows for cell in row)
    shown += [word.term if isinstance(word, Amount) else word for cell in cells for word in cell]
    for term in (each for each in shown if isinstance(each, Term)):
        notation = any(isinstance(each, Label | Digits) for each in walk(term))
        if not notation and set(names_in(term)) <= {EI, EA}:
            yield abs(float(number(term)))


@pytest.mark.parametrize(
    "name",
    [
        "beam-diagrams/overhanging-beam-stepped-uniform-load",  # the peak is found on the march
        "beam-diagrams/cantilever-single-force-at-free-right-end",  # V and M at the wall are its reactions
        "frame-diagrams/cranked-beam-loaded-horizontal-overhangs",  # N and V on a member's end
        "frame-diagrams/inclined-leg-frame-corner-force-and-couple",  # forces along and across a member
        "deflections/steel-floor-beam-kip-ft",  # an offset from a level tangent
        "slope-deflection/two-span-roller-end-kip-ft",  # φ before θ
        "moment-distribution/fixed-ended-span-end-settlement",  # fixed-end moments that stay
        "moving-loads/long-simple-span-three-unequal-wheels",  # tables of trial positions
        "moving-loads/hinged-beam-two-axle-truck-either-way",
        "approximate-methods/one-storey-unequal-bays-cantilever-method",  # a column's force is its reaction
    ],
)
def test_no_earlier_step_shows_an_answer(name):
    variant, solution = solved(name)
    for part in (part for part in variant.parts if part.form in (Form.NUMBER, Form.PLACE)):
        size = abs(float(number(solution.answers[part.key].value)))
        for step in solution.steps[: solution.first_seen[part.key]] if size else ():
            assert not any(isclose(size, each) for each in sizes_in(step)), f"{part.key} in {step.title}"


def test_a_force_that_only_happens_to_be_equal_gives_nothing_away():
    """V at a section inside the span has a reaction's size, but the reader has yet to see why."""
    _, solution = solved("section-forces/simple-beam-oblique-force-one-section")
    assert solution.steps[solution.first_seen["V(A-B, K)"]].title == "Section at K"


def test_a_diagram_is_given_away_by_its_first_segment_and_a_shape_by_a_figure_of_a_tangent():
    variant, solution = solved("deflections/hinged-beam-rise-of-hinge")
    titles = {part.form: solution.steps[solution.first_seen[part.key]].title for part in variant.parts}
    assert titles[Form.FUNCTION] == "Segment 1 of AD"
    assert titles[Form.SHAPE].startswith("Offset of")


@pytest.mark.parametrize(
    ("name", "key", "title"),
    [
        ("deflections/cantilever-tip-couple-moment-area", "rz(B)", "M/EI from"),  # its one area is M₀L
        ("energy-methods/cantilever-tip-load-castigliano", "M(A-B, A)", "Bending moments"),  # M = −Fx
        ("energy-methods/post-with-loaded-arm", "M(B-C)", "Bending moments"),
        ("energy-methods/two-bar-bracket-unequal-areas", "N(A-B)", "Joint B"),
        ("energy-methods/two-span-unequal-stiffness-least-work", "M(A-C)", "Segment AB"),  # with a redundant
    ],
)
def test_a_lone_area_and_a_force_in_the_loads_letters_give_an_answer_away(name, key, title):
    _, solution = solved(name)
    assert solution.steps[solution.first_seen[key]].title.startswith(title)
