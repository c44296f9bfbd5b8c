"""Free bodies, and what their equilibrium says of one force given others."""

from analysis.freebodies.forces import Cut, Force, end_force, section_forces
from analysis.freebodies.relations import Relation, relations

__all__ = ["Cut", "Force", "Relation", "end_force", "relations", "section_forces"]
