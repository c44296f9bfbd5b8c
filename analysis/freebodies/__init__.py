"""Free bodies, and what their equilibrium says of one force given others."""

from analysis.freebodies.forces import Cut, Force, section_forces
from analysis.freebodies.relations import Relation, relations

__all__ = ["Cut", "Force", "Relation", "relations", "section_forces"]
