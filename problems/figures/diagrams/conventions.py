"""The habits of drawing and writing on which courses differ."""

from dataclasses import dataclass
from typing import Literal

from problems.notation import Symbol


@dataclass(frozen=True)
class Conventions:
    """Which side of a member each diagram goes on. Above a beam is to the left, walking along any member."""

    moment_side: Literal["tension", "compression"] = "tension"
    positive_shear: Literal["above", "below"] = "above"
    positive_axial: Literal["above", "below"] = "above"
    reactions: Literal["xy", "HV"] = "xy"  # the components at A are Ax and Ay, or HA and VA
    decimal_mark: Literal[".", ","] = "."

    def reaction(self, node: str, axis: str) -> Symbol:
        """The name of a reaction's x or y component."""
        return Symbol(node, axis) if self.reactions == "xy" else Symbol("H" if axis == "x" else "V", node)

    def positive_side(self, name: str) -> complex:
        """What turns a member's direction into the direction of positive ordinates of N, V or M."""
        above = {
            "N": self.positive_axial == "above",
            "V": self.positive_shear == "above",
            "M": self.moment_side == "compression",
        }
        return 1j if above[name] else -1j
