"""The description of a structure: plain, immutable data."""

from analysis.structure.directions import AXES, DOWN, UP, Direction
from analysis.structure.loads import Couple, DistributedLoad, Formula, Linear, Load, PointForce
from analysis.structure.members import Arc, Member, Release, RunStiffness, Stiffness
from analysis.structure.structure import Point, Structure
from analysis.structure.supports import Restraint, Support

__all__ = [
    "AXES",
    "DOWN",
    "UP",
    "Arc",
    "Couple",
    "Direction",
    "DistributedLoad",
    "Formula",
    "Linear",
    "Load",
    "Member",
    "Point",
    "PointForce",
    "Release",
    "Restraint",
    "RunStiffness",
    "Stiffness",
    "Structure",
    "Support",
]
