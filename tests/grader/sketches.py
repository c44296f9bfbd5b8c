"""Structures whose deflected shapes are known by hand, and a short way to write sketches of them."""

import re

from problems.catalogue import LIBRARY
from problems.errors import ProblemError
from problems.problem import read_problem

# M = 0 at a quarter of the span from the wall.
PROPPED = """
  type: beam
  nodes: {A: 0, B: 8}
  supports: {A: fixed, B: roller}
  loads: [{along: A-B, distributed: 10}]
"""
# The span sags, and the overhang, which has no load, rises straight.
FREE_END = """
  type: beam
  nodes: {A: 0, D: 3, B: 6, C: 9}
  supports: {A: pin, B: roller}
  loads: [{at: D, force: 10}]
"""
# The span HB sags, and hangs from the tip of the cantilever AH, which hogs.
HINGED = """
  type: beam
  nodes: {A: 0, H: 4, B: 8}
  hinges: [H]
  supports: {A: fixed, B: roller}
  loads: [{along: H-B, distributed: 10}]
"""
# Pushed to the right: tension inside the corner B and outside the corner C, and M = 0 at midspan.
PORTAL = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
  members: [A-B-C-D]
  supports: {A: pin, D: pin}
  loads: [{at: B, force: 10, direction: right}]
"""


def sketch(curves, kinks=(), **more):
    """`curves` has for each run its bends with the changes between them, as in "hogging 0.25 sagging"."""
    written = [
        {"along": along, "bends": text.split()[::2], "changes": [float(at) for at in text.split()[1::2]]}
        for along, text in curves.items()
    ]
    return {"curves": written, "kinks": list(kinks), **more}


def library_shapes():
    """By its name, each template that has a shape to sketch, asking for that alone."""
    found = {}
    for path in sorted(LIBRARY.glob("*/*.yaml")):
        text = re.sub(r"(?ms)^(ask|expect):.*?(?=^\w|\Z)", "", path.read_text(encoding="utf-8"))
        try:
            variant = read_problem(f"{text}\nask: [shape]\n", path.name).variant(1)
            variant.answer(variant.parts[0])
        except ProblemError:
            continue
        found[f"{path.parent.name}/{path.stem}"] = variant
    return found
