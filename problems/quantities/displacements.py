"""ux, uy and rz of a node."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from analysis.influence import Effect, MotionEffect
from analysis.scalars import Scalar
from analysis.solver.solution import Motion
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.functions import CLOCKWISE_ROTATION, FUNCTIONS, read_function
from problems.quantities.wording import capitalised
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class NodeDisplacement(Quantity):
    motion: Motion
    node: str
    sign: int = 1  # −1 for a rotation that is asked clockwise

    @property
    def kind(self) -> Kind:
        return FUNCTIONS[self.motion][0]

    def value(self, variant: "Variant") -> Scalar:
        value = variant.solution.displacement(self.node, self.motion)
        return value if self.sign > 0 else 0 - value  # so that a zero has no sign

    def effect(self, variant: "Variant") -> Effect:
        return MotionEffect(self.node, self.motion)

    def label(self, variant: "Variant") -> Label:
        naming = FUNCTIONS[self.motion][1] if self.sign > 0 else CLOCKWISE_ROTATION
        symbol = naming.symbol and replace(naming.symbol, subscript=self.node)
        return Label(symbol, f"{capitalised(naming.description)} of {self.node}", naming.sense)


def _read(arguments: Arguments) -> Quantity:
    if len(arguments) != 1 or arguments.is_run(0):
        return read_function(arguments)
    motion: Any = arguments.name
    return NodeDisplacement(motion, arguments.node(0))


READERS: dict[str, Reader] = dict.fromkeys(("ux", "uy", "rz"), _read)
