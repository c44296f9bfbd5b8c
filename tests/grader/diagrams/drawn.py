"""Diagrams worked by hand, and a short way to mark them."""

import json

from grader.marking import mark
from tests.grader.asked import variant

# Ay = 20 and By = 10. V is 20 and then −10, and M is 40 at C.
ONE_FORCE = """
  type: beam
  nodes: {A: 0, C: 2, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 30}]
"""
# V is 4 all along. M rises to 8, jumps to −16 and closes.
ONE_COUPLE = """
  type: beam
  nodes: {A: 0, C: 2, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, moment: 24}]
"""
# The hinge takes 10. M is −20 at A, passes straight through H, and is 20 at C.
HINGED = """
  type: beam
  nodes: {A: 0, H: 2, C: 4, B: 6}
  hinges: [H]
  supports: {A: fixed, B: roller}
  loads: [{at: C, force: 20}]
"""
# M is −30 all up the post, and closes along the arm.
POST = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
  members: [A-B-C]
  supports: {A: fixed}
  loads: [{at: C, force: 10}]
"""


def line(start, end, first, last=None):
    degree = 0 if last is None else 1
    return {"from": start, "to": end, "start": first, "end": last if degree else first, "degree": degree}


def curve(start, end, first, last, peak=None, degree=2, curvature="-"):
    peak = peak and {"at": peak[0], "value": peak[1]}
    return line(start, end, first, last) | {"degree": degree, "curvature": curvature, "peak": peak}


OVERHANG_V = [line(0, 6, 22.7, -37.3), line(6, 8, 32, 12)]
OVERHANG_M = [curve(0, 6, 0, -44, (2.27, 25.7)), curve(6, 8, -44, 0)]


def results(structure, answers):
    """Asks what `answers` answers, in that order. What is not text is a diagram."""
    asks = [
        key if isinstance(given, str) else {"find": key, "as": "diagram"} for key, given in answers.items()
    ]
    texts = {key: given if isinstance(given, str) else json.dumps(given) for key, given in answers.items()}
    return mark(variant(structure, *asks), texts).parts


def result(structure, ask, segments):
    return results(structure, {ask: segments})[ask]


def notes(marked):
    return [(note.rule, note.where["from"], note.where["to"]) for note in marked.hint.notes]
