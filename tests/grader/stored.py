"""A stored problem, for the tests of submissions and their marks."""

from django.utils import timezone

from grader.submissions import record
from problems.problem import read_problem
from problems.store import draw_variant, publish

# By moments about each support: 12 kN at a third of the span gives 8 kN and 4 kN.
BEAM = """
format: 1
title: Simple beam
structure:
  type: beam
  nodes: {A: 0, C: 2, B: 6}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: 12}
ask:
  - {find: Ry(A), points: 2}
  - Ry(B)
  - classification
"""
RIGHT = {"Ry(A)": "8", "Ry(B)": "4 kN", "classification": "determinate"}


def stored_beam():
    return draw_variant(publish(read_problem(BEAM, "beam.yaml")))


def submit(stored_variant, answers=RIGHT, token="form", received_at=None):
    return record(stored_variant, answers, token, received_at or timezone.now())
