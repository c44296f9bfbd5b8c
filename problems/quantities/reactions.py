"""Rx, Ry, Rm and R."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from analysis.errors import StructureError
from analysis.influence import Effect, ReactionEffect
from analysis.scalars import Scalar, agree
from analysis.structure import Support
from problems.notation import Symbol
from problems.parts import Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

COMPONENTS = ("Rx", "Ry", "Rm")
_ALONG = {
    (1, 0): Sense.RIGHT,
    (-1, 0): Sense.LEFT,
    (0, 1): Sense.UP,
    (0, -1): Sense.DOWN,
    (1, 1): Sense.UP_RIGHT,
    (-1, 1): Sense.UP_LEFT,
    (1, -1): Sense.DOWN_RIGHT,
    (-1, -1): Sense.DOWN_LEFT,
}


@dataclass(frozen=True)
class Reaction(Quantity):
    component: str  # Rx, Ry, Rm or R
    node: str

    @property
    def kind(self) -> Kind:
        return Kind.MOMENT if self.component == "Rm" else Kind.FORCE

    def value(self, variant: "Variant") -> Scalar:
        if self._support(variant).directed and self.component == "R":
            return variant.solution.directed_reaction(self.node)
        x, y, moment = variant.solution.reaction(self.node)
        return (
            np.sqrt(x * x + y * y)
            if self.component == "R"
            else (x, y, moment)[COMPONENTS.index(self.component)]
        )

    def label(self, variant: "Variant") -> Label:
        node, support = self.node, self._support(variant)
        match self.component:
            case "Rx":
                return Label(Symbol(node, "x"), f"Horizontal reaction at {node}", Sense.RIGHT)
            case "Ry":
                return Label(Symbol(node, "y"), f"Vertical reaction at {node}", Sense.UP)
            case "Rm":
                return Label(Symbol("M", node), f"Moment reaction at {node}", Sense.COUNTERCLOCKWISE)
        if support.directed:
            return Label(
                Symbol("R", node),
                f"Reaction at {node}",
                sense_along(support.direction.x, support.direction.y),
            )
        return Label(Symbol("R", node), f"Resultant reaction at {node}", Sense.MAGNITUDE)

    def effect(self, variant: "Variant") -> Effect:
        if self._support(variant).directed and self.component == "R":
            return ReactionEffect(self.node, None)
        if self.component == "R":
            return super().effect(variant)
        x, y, turn = (int(self.component == component) for component in COMPONENTS)
        return ReactionEffect(self.node, (x, y, turn))

    def _support(self, variant: "Variant") -> Support:
        support = variant.structure.support_at(self.node)
        if support is None:
            others = ", ".join(other.node for other in variant.structure.supports)
            fix = f"The supports are {others}. Ask at one of those, or add" if others else "Add"
            raise StructureError(f"There is no support at {self.node}. {fix} one under supports.")
        return support


def sense_along(x: Scalar, y: Scalar) -> Sense:
    return _ALONG[int(np.sign(float(x))), int(np.sign(float(y)))]


def components_of(support: Support) -> list[str]:
    """The support's unknown reactions: some of Rx, Ry, Rm and R."""
    components = []
    for restraint in support.restraints():
        acts = [name for name, share in zip(COMPONENTS, restraint.axis, strict=True) if agree(share != 0)]
        components.append(acts[0] if len(acts) == 1 else "R")
    return components


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(1, 1, "(A)")
    return Reaction(arguments.name, arguments.node(0))


READERS: dict[str, Reader] = dict.fromkeys((*COMPONENTS, "R"), _read)
