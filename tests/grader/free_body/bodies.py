"""Structures whose free bodies are worked by hand, and a short way to draw on them."""

import json

from grader.marking import mark
from tests.grader.asked import variant

# A hinge at C, with a load on it. The span C-E takes 20 kN at D, and its share of the 6 kN/m.
GERBER = """
  type: beam
  nodes: {A: 0, C: 4, D: 6, E: 8}
  hinges: [C]
  supports: {A: fixed, E: roller}
  loads: [{along: A-E, distributed: 6}, {at: C, force: 5}, {at: D, force: 20}]
"""
SLOPING_ROLLER = """
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4]}
  members: [A-B-D]
  supports: {A: pin, D: {type: roller, direction: 120}}
  loads: [{at: B, force: 8, direction: right}, {at: C, force: 30}, {at: C, moment: 5}]
"""
WARREN = """
  type: truss
  nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [3, 4], E: [9, 4]}
  members: [A-B-C-E-D-A, D-B-E]
  supports: {A: pin, C: roller}
  loads: [{at: D, force: 40}, {at: B, force: 10}]
"""
OVERHANG_FORCES = "A right Ax, A up Ay, B up By"


def drawing(forces, *equations):
    """`forces` is like "A up Ay, D up-left/D R": a place, a direction with any slope, and any name."""
    arrows = []
    for at, heading, *name in (force.split() for force in forces.split(",") if force):
        direction, _, slope = heading.partition("/")
        arrows.append({"at": at, "direction": direction, "slope": slope, "name": "".join(name)})
    return json.dumps({"forces": arrows, "equations": equations})


def marked(structure, find, forces, *equations):
    asked = variant(structure, {"find": find, "equations": "yes" if equations else "no"})
    return mark(asked, {find: drawing(forces, *equations)}).parts[find]


def rules(result):
    return [(note.rule, note.where.get("at", note.where.get("equation"))) for note in result.hint.notes]
