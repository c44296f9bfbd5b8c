"""The extremes of a number or a function as a train crosses a run."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NoReturn

from analysis.functions.places import Place
from analysis.influence import Envelope, greatest_effect
from analysis.scalars import Scalar, alone
from problems.errors import ProblemError
from problems.notation import Symbol
from problems.parts import Form, Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.functions import Function
from problems.quantities.influence import Influence, read_subject
from problems.quantities.wording import extreme_words, uncapitalised
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

_SIGNS = {"max": 1, "min": -1}


@dataclass(frozen=True)
class Moving(Quantity):
    """It has no value of its own, only extremes."""

    of: Quantity
    run: tuple[str, ...]
    train: str

    @property
    def kind(self) -> Kind:
        return self.of.kind

    def form(self, variant: "Variant") -> NoReturn:
        raise ProblemError("Ask for an extreme of it, as in max(moving(…)).")

    value = label = form

    def over_sections(self, variant: "Variant") -> Function | None:
        """The function, if the section is free too."""
        return self.of if isinstance(self.of, Function) and self.of.form(variant) is Form.FUNCTION else None

    def envelope(self, variant: "Variant", sign: int) -> Envelope:
        """Of `sign` times the function."""
        alone(variant.values.values())
        if (curve := self.over_sections(variant)) is None:
            raise ProblemError(
                "Only a function has a worst section, as in argmax(moving(M(A-B), A-B, truck))."
            )

        def work() -> Envelope:
            own, deck = curve.function(variant), variant.layout.run(*self.run)
            return Envelope(
                variant.influence_lines,
                curve.name,
                sign * curve.sign,
                curve.line(variant),
                own if sign > 0 else -own,
                deck,
                variant.train(self.train),
            )

        return variant.remembered(("envelope", self, sign), work)

    def greatest(self, variant: "Variant", sign: int) -> Scalar:
        """The maximum of `sign` times the quantity."""
        alone(variant.values.values())
        if self.over_sections(variant):
            return self.envelope(variant, sign).maximum()

        def work() -> Scalar:
            line, arithmetic = Influence(self.of, self.run).function(variant), variant.scope.arithmetic
            live = greatest_effect(line if sign > 0 else -line, variant.train(self.train), arithmetic)
            return arithmetic.settled(live + sign * self.of.value(variant), lambda: 1e-11 * live)

        return variant.remembered(("greatest", self, sign), work)

    def naming(self, variant: "Variant") -> Label:
        if curve := self.over_sections(variant):
            naming = curve.naming(variant)
            return replace(naming, description=f"{naming.description} anywhere{curve.scope_words(variant)}")
        label = self.of.label(variant)
        return replace(label, description=uncapitalised(label.description))

    def under(self, variant: "Variant") -> str:
        return f" under the {self.train}" if len(variant.problem.file.trains) > 1 else ""


@dataclass(frozen=True)
class MovingExtreme(Quantity):
    which: str  # max, min or absmax
    moving: Moving

    @property
    def kind(self) -> Kind:
        return self.moving.kind

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> Scalar:
        if self.which == "absmax":
            return max((self.moving.greatest(variant, sign) for sign in (1, -1)), key=float)
        return _SIGNS[self.which] * self.moving.greatest(variant, _SIGNS[self.which]) + 0

    def scale(self, variant: "Variant") -> Scalar:
        return max(variant.scale(self.kind), MovingExtreme("absmax", self.moving).value(variant.numeric))

    def label(self, variant: "Variant") -> Label:
        naming, magnitude = self.moving.naming(variant), self.which == "absmax"
        symbol = naming.symbol
        if symbol:
            subscript = f"{symbol.subscript},{self.which.removeprefix('abs')}".lstrip(",")
            symbol = replace(symbol, subscript=subscript, bars=magnitude)
        words = f"{extreme_words(self.which)} {naming.description}{self.moving.under(variant)}"
        return Label(symbol, words, Sense.MAGNITUDE if magnitude else naming.sense, naming.section)


@dataclass(frozen=True)
class MovingWhere(Quantity):
    which: str  # max or min
    moving: Moving
    kind = Kind.LENGTH

    def form(self, variant: "Variant") -> Form:
        return Form.PLACE

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> Place:
        return self.moving.envelope(variant, _SIGNS[self.which]).where_greatest()

    def label(self, variant: "Variant") -> Label:
        start = self.moving.envelope(variant, 1).sections.nodes[0]
        noun = self.moving.naming(variant).description.replace(" anywhere", "")
        words = (
            f"Distance from {start} to the section with the {uncapitalised(extreme_words(self.which))} {noun}"
        )
        return Label(Symbol("x", self.which), words + self.moving.under(variant))


def read_extreme(name: str, moving: Moving) -> Quantity:
    if name == "zeros":
        raise ProblemError("A moving load's effect has extremes, not zeros.")
    return (
        MovingWhere(name.removeprefix("arg"), moving)
        if name.startswith("arg")
        else MovingExtreme(name, moving)
    )


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(3, 3, "(Ry(A), A-D, truck)")
    return Moving(read_subject(arguments), arguments.run(1), arguments.train(2))


READERS: dict[str, Reader] = {"moving": _read}
