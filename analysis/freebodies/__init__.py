"""Free bodies, and what their equilibrium says of one force given others."""

from analysis.freebodies.end_moments import from_end_moments
from analysis.freebodies.forces import Cut, Force, end_force, position, section_forces
from analysis.freebodies.relations import Relation, relations
from analysis.freebodies.sides import Sides, reached

__all__ = [
    "Cut",
    "Force",
    "Relation",
    "Sides",
    "end_force",
    "from_end_moments",
    "position",
    "reached",
    "relations",
    "section_forces",
]
