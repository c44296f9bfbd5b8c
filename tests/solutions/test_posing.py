"""Clockwise rotations, and a beam's degree without its horizontal unknowns: the keys and the working."""

import pytest

from problems.catalogue import catalogue
from problems.parts import Sense
from problems.posing import Posing
from problems.problem import read_problem
from problems.units import Kind
from solutions import fitting_methods
from tests.solutions.audit import audit

BOTH = Posing(clockwise=True, vertical_count=True)


def beam(supports, ask, more="", about="method: slope-deflection"):
    source = f"""\
format: 1
title: A beam
{about}
structure:
  type: beam
  nodes: {{A: 0, C: 2, B: 6}}
  supports: {{{supports}}}
  loads: [{{along: A-B, distributed: 10}}]
  {more}
ask: [{ask}]
"""
    problem = read_problem(source)
    return problem.variant().posed(BOTH.suited_to(problem))


def keys(variant):
    return [variant.answer(part) for part in variant.parts]


@pytest.mark.parametrize(
    ("supports", "clockwise"),
    [
        ("A: pin, B: roller", [90, 130 / 3, -90]),  # q(L³ − 6Lx² + 4x³)/24
        ("A: fixed, B: roller", [0, 85 / 3, -45]),  # qx(6L² − 15Lx + 8x²)/48
    ],
)
def test_every_method_finds_a_rotation_clockwise(supports, clockwise):
    variant = beam(supports, 'rz(A), "rz(A-B, C)", rz(B)')
    assert keys(variant) == pytest.approx(clockwise)
    methods = fitting_methods(variant)
    assert len(methods) > 3
    for method in methods:
        audit(variant, method)


@pytest.mark.parametrize(
    ("about", "sense"),
    [
        ("topic: slope-deflection", Sense.CLOCKWISE),
        ("topic: slope-deflection\ntext: A counter-clockwise couple may act.", Sense.CLOCKWISE),
        ("topic: slope-deflection\ntext: Take anticlockwise as positive.", Sense.COUNTERCLOCKWISE),
        ("topic: deflections", Sense.COUNTERCLOCKWISE),
    ],
)
def test_only_slope_deflection_turns_and_never_against_its_words(about, sense):
    assert beam("A: fixed, B: roller", "rz(B)", about=about).parts[0].sense is sense


@pytest.mark.parametrize(
    ("supports", "more", "degree", "kind"),
    [
        ("A: fixed, B: fixed", "", 2, "indeterminate"),
        ("A: pin, B: pin", "", 0, "indeterminate"),
        ("A: fixed, B: fixed", "hinges: [C]", 1, "indeterminate"),
        ("A: pin, B: roller", "hinges: [C]", -1, "unstable"),
        ("A: roller, C: roller, B: roller", "", 1, "unstable"),
        ("A: fixed, B: {type: roller, direction: 60}", "", 1, "indeterminate"),  # the whole count, 4 − 3
    ],
)
def test_a_beams_degree_without_the_horizontal_unknowns(supports, more, degree, kind):
    variant = beam(supports, "degree, classification", more, about="")
    assert keys(variant) == [degree, kind]
    audit(variant)


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in catalogue()
        if name.startswith("slope-deflection/") or ("determinacy/" in name and "beam" in name)
    ],
)
def test_the_library_follows_the_course(name):
    problem = catalogue()[name]
    variant = problem.variant().posed(BOTH.suited_to(problem))
    for part in variant.parts:
        assert part.kind is not Kind.ROTATION or part.sense is Sense.CLOCKWISE
        assert part.key != "degree" or "left out" in part.description
    audit(variant)
