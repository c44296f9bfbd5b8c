"""A variant in symbols that is given another structure has that structure in floats too."""

import json
from dataclasses import replace
from math import pi

import pytest

from grader.answers.diagram import exact_diagram
from grader.trials import in_general, trials
from problems.problem import read_problem

SPAN = """
format: 1
title: Test
parameters:
  q: {symbol: true, example: 3}
  L: {symbol: true, example: 2}
structure:
  type: beam
  nodes: {A: 0, C: L, B: 2*L}
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: %s}, {at: C, moment: q*L^2}]
ask: %s
"""


def keeping(index, intensity, *asks):
    variant = read_problem(SPAN % (intensity, json.dumps(asks)), "test.yaml").variant()
    return variant.with_structure(replace(variant.structure, loads=(variant.structure.loads[index],)))


@pytest.mark.parametrize(
    ("intensity", "share"),
    [("q", 1), ("[0, q]", 1 / 3), ("q*(x/L)^2", 2 / 3), ("q*sin(pi*x/(2*L))", 2 / pi)],
)
def test_every_numeric_form_has_the_new_loads(intensity, share):
    variant = keeping(0, intensity, "Ry(A)")
    forms = [variant.numeric, in_general(variant), *(trial.variant for trial in trials(variant))]
    assert len({float(form.values["L"]) for form in forms}) > 3
    for form in forms:
        assert form.answer(variant.parts[0]) == pytest.approx(share * form.values["q"] * form.values["L"])


def test_the_diagram_has_the_new_shape():
    """With the couple alone, M is straight, and jumps from qL²/2 to −qL²/2."""
    variant = keeping(1, "q", {"find": "M(A-B)", "as": "diagram"})
    drawn = [(s["start"], s["end"], s["degree"]) for s in exact_diagram(variant, variant.parts[0])]
    assert drawn == [(0, "q*L^2/2", 1), ("-q*L^2/2", 0, 1)]
