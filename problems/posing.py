"""The conventions that change what an answer is, and not only how it looks.

They apply to the parts that are asked. A file's `require` and `expect` always mean what the format says.
"""

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from problems.quantities import Classification, Degree, Function, NodeDisplacement, Ordinate, Quantity
from problems.quantities.determinacy import has_vertical_count

if TYPE_CHECKING:
    from problems.problem import Problem
    from problems.variant import Variant

_STATES_A_SENSE = re.compile(
    r"(?:(?:counter|anti)\W*clockwise|\b[ac]cw\b|↺)(?!\W*(?:couple|moment))", re.IGNORECASE
)
_STATES_A_COUNT = re.compile(
    r"horizontal\s+(?:ones|unknowns)|includ\w+\s+(?:\w+\s+)?horizontal", re.IGNORECASE
)


@dataclass(frozen=True)
class Posing:
    """How a variant's questions are put. The defaults are those of the problem format."""

    clockwise: bool = False  # a rotation at one place is asked as positive clockwise
    vertical_count: bool = False  # a beam's degree leaves out the horizontal unknowns and equations

    def suited_to(self, problem: "Problem") -> "Posing":
        """Only slope-deflection turns rotations round, and no field contradicts the problem's own words."""
        file = problem.file
        said = "\n".join([file.text, *(ask.label or "" for ask in file.ask or ())])
        turns = "slope-deflection" in (file.topic, file.method) and not _STATES_A_SENSE.search(said)
        return Posing(self.clockwise and turns, self.vertical_count and not _STATES_A_COUNT.search(said))

    def of(self, quantity: Quantity, variant: "Variant") -> Quantity:
        """What is asked, where the file asks for `quantity`."""
        match quantity:
            case NodeDisplacement("rz") if self.clockwise:
                return replace(quantity, sign=-1)
            case Ordinate(Function("rz") as curve) if self.clockwise:
                return replace(quantity, curve=replace(curve, sign=-1))
            case Degree() | Classification() if self.vertical_count and has_vertical_count(variant.structure):
                return replace(quantity, vertical_count=True)
        return quantity
