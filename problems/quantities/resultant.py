"""The resultant of the applied loads, which any structure has, stable or not."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.parts import Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.wording import pair_name
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


class _OfTheLoads(Quantity):
    def scale(self, variant: "Variant") -> Scalar:
        numeric = variant.numeric
        if numeric.stable:
            return np.maximum(numeric.scale(self.kind), np.abs(self.value(numeric)))
        return numeric.resultant.scale * numeric.layout.size**self.kind.powers.length


@dataclass(frozen=True)
class LoadComponent(_OfTheLoads):
    axis: str  # x or y
    kind = Kind.FORCE

    def value(self, variant: "Variant") -> Scalar:
        return variant.resultant.force["xy".index(self.axis)]

    def label(self, variant: "Variant") -> Label:
        way, sense = ("Horizontal", Sense.RIGHT) if self.axis == "x" else ("Vertical", Sense.UP)
        return Label(Symbol("ΣF", self.axis), f"{way} component of the applied loads' resultant", sense)


@dataclass(frozen=True)
class LoadMoment(_OfTheLoads):
    node: str
    kind = Kind.MOMENT

    def value(self, variant: "Variant") -> Scalar:
        return variant.resultant.moment(self.node)

    def label(self, variant: "Variant") -> Label:
        words = f"Moment of the applied loads about {self.node}"
        return Label(Symbol("M", self.node), words, Sense.COUNTERCLOCKWISE)


@dataclass(frozen=True)
class LoadPosition(Quantity):
    start: str
    end: str
    kind = Kind.LENGTH

    def value(self, variant: "Variant") -> Scalar:
        return variant.resultant.position(self.start, self.end)

    def label(self, variant: "Variant") -> Label:
        line = pair_name(self.start, self.end)
        words = f"Distance from {self.start}, toward {self.end}, at which the resultant crosses {line}"
        return Label(Symbol("d"), words)


def _read(arguments: Arguments) -> Quantity:
    if arguments.name == "load_moment":
        arguments.expect(1, 1, "(A)")
        return LoadMoment(arguments.node(0))
    if arguments.name == "load_position":
        arguments.expect(1, 1, "(A-B)")
        return LoadPosition(arguments.run(0)[0], arguments.run(0)[-1])
    arguments.expect(0, 0, ", with no brackets")
    return LoadComponent(arguments.name[-1])


READERS: dict[str, Reader] = dict.fromkeys(("load_x", "load_y", "load_moment", "load_position"), _read)
