"""A function's extremes, where they occur, and where it changes sign."""

from abc import abstractmethod
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from analysis.functions.extremes import Extremes
from analysis.functions.piecewise import Piecewise
from analysis.functions.places import Place
from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.parts import Form, Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Curve, Label, Quantity
from problems.quantities.moving import Moving, read_extreme
from problems.quantities.wording import extreme_words, uncapitalised
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


class _OfACurve(Quantity):
    curve: Curve

    @property
    def under_own_loads(self) -> bool:
        return self.curve.under_own_loads

    @abstractmethod
    def of(self, function: Piecewise) -> Any: ...

    def value(self, variant: "Variant") -> Any:
        return self.of(self.curve.function(variant))


@dataclass(frozen=True)
class Extreme(_OfACurve):
    which: str  # max, min or absmax
    curve: Curve

    @property
    def kind(self) -> Kind:
        return self.curve.kind

    def value(self, variant: "Variant") -> Scalar:
        return self.of(self.curve.extremes(variant))

    def of(self, function: Extremes | Piecewise) -> Scalar:
        find = {"max": function.maximum, "min": function.minimum, "absmax": function.largest_magnitude}
        return find[self.which]()

    def scale(self, variant: "Variant") -> Scalar:
        return self.curve.scale(variant)

    def label(self, variant: "Variant") -> Label:
        naming = self.curve.naming(variant)
        words = f"{extreme_words(self.which)} {naming.description}{self.curve.scope_words(variant)}"
        magnitude, subscript = self.which == "absmax", self.which.removeprefix("abs")
        symbol = naming.symbol and replace(naming.symbol, subscript=subscript, bars=magnitude)
        return Label(symbol, words, Sense.MAGNITUDE if magnitude else naming.sense, naming.section)


@dataclass(frozen=True)
class Where(_OfACurve):
    which: str  # max or min
    curve: Curve
    kind = Kind.LENGTH

    def form(self, variant: "Variant") -> Form:
        return Form.PLACE

    def of(self, function: Piecewise) -> Place:
        return function.where_greatest() if self.which == "max" else function.where_least()

    def label(self, variant: "Variant") -> Label:
        run, naming = self.curve.line(variant), self.curve.naming(variant)
        extreme = uncapitalised(extreme_words(self.which))
        sense = (
            f" ({naming.sense.words})" if naming.sense not in (Sense.NONE, Sense.SAGGING, Sense.UP) else ""
        )
        noun = naming.description + self.curve.scope_words(variant)
        words = f"Distance from {run.nodes[0]} to the {extreme} {noun}{sense}"
        return Label(Symbol("x", self.which), words)


@dataclass(frozen=True)
class Zeros(_OfACurve):
    curve: Curve
    kind = Kind.LENGTH

    def form(self, variant: "Variant") -> Form:
        return Form.PLACES

    def of(self, function: Piecewise) -> tuple[Place, ...]:
        return function.zeros()

    def label(self, variant: "Variant") -> Label:
        run, noun = self.curve.line(variant), self.curve.naming(variant).description
        noun += self.curve.scope_words(variant)
        return Label(Symbol("x", "0"), f"Distances from {run.nodes[0]} at which the {noun} changes sign")


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(1, 1, "(M(A-B))")
    if isinstance(moving := arguments.quantity(0), Moving):
        return read_extreme(arguments.name, moving)
    name, curve = arguments.name, arguments.curve(0)
    if name == "zeros":
        return Zeros(curve)
    return Where(name.removeprefix("arg"), curve) if name.startswith("arg") else Extreme(name, curve)


READERS: dict[str, Reader] = dict.fromkeys(("max", "min", "absmax", "argmax", "argmin", "zeros"), _read)
