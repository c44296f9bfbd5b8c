"""A function's extremes, where they occur, and where it changes sign."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from analysis.functions.places import Place
from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.parts import Form, Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Curve, Label, Quantity
from problems.quantities.wording import within
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class Extreme(Quantity):
    which: str  # max, min or absmax
    curve: Curve

    @property
    def kind(self) -> Kind:
        return self.curve.kind

    def value(self, variant: "Variant") -> Scalar:
        function = self.curve.function(variant)
        find = {"max": function.maximum, "min": function.minimum, "absmax": function.largest_magnitude}
        return find[self.which]()

    def label(self, variant: "Variant") -> Label:
        naming = self.curve.naming(variant)
        noun = naming.description + within(variant, self.curve.line(variant))
        if self.which == "absmax":
            symbol = naming.symbol and replace(naming.symbol, subscript="max", bars=True)
            return Label(symbol, f"Largest magnitude of the {noun}", Sense.MAGNITUDE)
        symbol = naming.symbol and replace(naming.symbol, subscript=self.which)
        words = f"Maximum {noun}" if self.which == "max" else f"Minimum (most negative) {noun}"
        return Label(symbol, words, naming.sense)


@dataclass(frozen=True)
class Where(Quantity):
    which: str  # max or min
    curve: Curve
    kind = Kind.LENGTH

    def form(self, variant: "Variant") -> Form:
        return Form.PLACE

    def value(self, variant: "Variant") -> Place:
        function = self.curve.function(variant)
        return function.where_greatest() if self.which == "max" else function.where_least()

    def label(self, variant: "Variant") -> Label:
        run, naming = self.curve.line(variant), self.curve.naming(variant)
        extreme = "maximum" if self.which == "max" else "minimum (most negative)"
        sense = (
            f" ({naming.sense.words})" if naming.sense not in (Sense.NONE, Sense.SAGGING, Sense.UP) else ""
        )
        words = (
            f"Distance from {run.nodes[0]} to the {extreme} {naming.description}{within(variant, run)}{sense}"
        )
        return Label(Symbol("x", self.which), words)


@dataclass(frozen=True)
class Zeros(Quantity):
    curve: Curve
    kind = Kind.LENGTH

    def form(self, variant: "Variant") -> Form:
        return Form.PLACES

    def value(self, variant: "Variant") -> tuple[Place, ...]:
        return self.curve.function(variant).zeros()

    def label(self, variant: "Variant") -> Label:
        run, noun = self.curve.line(variant), self.curve.naming(variant).description
        return Label(
            Symbol("x", "0"),
            f"Distances from {run.nodes[0]} at which the {noun}{within(variant, run)} changes sign",
        )


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(1, 1, "(M(A-B))")
    name, curve = arguments.name, arguments.curve(0)
    if name == "zeros":
        return Zeros(curve)
    return Where(name.removeprefix("arg"), curve) if name.startswith("arg") else Extreme(name, curve)


READERS: dict[str, Reader] = dict.fromkeys(("max", "min", "absmax", "argmax", "argmin", "zeros"), _read)
