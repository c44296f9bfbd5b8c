"""Small structures whose answers are known by hand, and a short way to mark answers to them."""

import json

from grader.marking import mark
from problems.problem import read_problem

# Ay = 68/3 and By = 208/3. In the span M = 68x/3 − 5x²: greatest (25.69) at 34/15, zero at 68/15, −44 at B.
OVERHANG = """
  type: beam
  nodes: {A: 0, B: 6, C: 8}
  supports: {A: pin, B: roller}
  loads: [{along: A-C, distributed: 10}, {at: C, force: 12}]
"""
# Reactions of 40; AD and DC are −50, AB and BC are 30, and BD carries nothing.
KING_POST = """
  type: truss
  nodes: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, 4]}
  members: [A-B-C-D-A, B-D]
  supports: {A: pin, C: roller}
  loads: [{at: D, force: 80}]
"""
# Between the two loads V is zero and M is 20.
FOUR_POINT = """
  type: beam
  nodes: {A: 0, C: 2, D: 4, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 10}, {at: D, force: 10}]
"""
# Fixed ends: M changes sign at 3 ± √3.
BUILT_IN = """
  type: beam
  nodes: {A: 0, B: 6}
  supports: {A: fixed, B: fixed}
  loads: [{along: A-B, distributed: 10}]
"""


def source(structure, *asks):
    return f"format: 1\ntitle: Test\nstructure:{structure}ask: {json.dumps(asks)}\n"


def variant(structure, *asks):
    return read_problem(source(structure, *asks), "test.yaml").variant()


def verdicts(structure, answers):
    """Asks what `answers` answers, in that order."""
    return [part.verdict for part in mark(variant(structure, *answers), answers).parts.values()]


def result_of(structure, ask, text):
    asked = variant(structure, ask)
    key = asked.parts[0].key
    return mark(asked, {key: text}).parts[key]
