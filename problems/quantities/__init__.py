"""What can be asked of a structure. Each family of quantities has a file, listed in `reading.READERS`."""

from problems.quantities.base import Curve, Label, Quantity
from problems.quantities.determinacy import Classification, Degree
from problems.quantities.displacements import NodeDisplacement
from problems.quantities.extremes import Extreme, Where, Zeros
from problems.quantities.functions import Function, Ordinate
from problems.quantities.influence import Influence
from problems.quantities.member_ends import DistributionFactor, EndForce, EndMoment, FixedEndMoment
from problems.quantities.moving import Moving, MovingExtreme, MovingWhere
from problems.quantities.reactions import Reaction
from problems.quantities.reading import read_quantity
from problems.quantities.resultant import LoadComponent, LoadMoment, LoadPosition

__all__ = [
    "Classification",
    "Curve",
    "Degree",
    "DistributionFactor",
    "EndForce",
    "EndMoment",
    "Extreme",
    "FixedEndMoment",
    "Function",
    "Influence",
    "Label",
    "LoadComponent",
    "LoadMoment",
    "LoadPosition",
    "Moving",
    "MovingExtreme",
    "MovingWhere",
    "NodeDisplacement",
    "Ordinate",
    "Quantity",
    "Reaction",
    "Where",
    "Zeros",
    "read_quantity",
]
