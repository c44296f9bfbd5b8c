"""Free bodies and their equilibrium, on which every method stands."""

from solutions.statics.actions import SUM_X, SUM_Y, Action, ForceSum, MomentSum
from solutions.statics.bodies import Body
from solutions.statics.case import Case
from solutions.statics.finding import check, find, written
from solutions.statics.sections import Cut, cut_along, cut_at
from solutions.statics.ways import Way

__all__ = [
    "SUM_X", "SUM_Y", "Action", "Body", "Case", "Cut", "ForceSum", "MomentSum", "Way", "check", "cut_along",
    "cut_at", "find", "written",
]  # fmt: skip
