"""What can be asked of a structure. Each family of quantities has a file, listed in `reading.READERS`."""

from problems.quantities.base import Label, Quantity
from problems.quantities.determinacy import Classification, Degree
from problems.quantities.displacements import NodeDisplacement
from problems.quantities.extremes import Extreme, Where, Zeros
from problems.quantities.functions import Function, Ordinate
from problems.quantities.reactions import Reaction
from problems.quantities.reading import read_quantity

__all__ = [
    "Classification",
    "Degree",
    "Extreme",
    "Function",
    "Label",
    "NodeDisplacement",
    "Ordinate",
    "Quantity",
    "Reaction",
    "Where",
    "Zeros",
    "read_quantity",
]
