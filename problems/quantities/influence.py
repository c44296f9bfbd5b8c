"""influence: a number under a unit load that moves along a run."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from analysis.functions.piecewise import Piecewise, Side
from analysis.scalars import Scalar
from problems.errors import ProblemError
from problems.notation import Symbol
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Curve, Label, Quantity
from problems.quantities.functions import asking_for_a_side, curve_or_ordinate
from problems.quantities.wording import capitalised, place_words, run_name, uncapitalised
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

_PER_FORCE = {
    Kind.FORCE: Kind.RATIO,
    Kind.MOMENT: Kind.LENGTH,
    Kind.DISPLACEMENT: Kind.DISPLACEMENT_PER_FORCE,
    Kind.ROTATION: Kind.ROTATION_PER_FORCE,
}


@dataclass(frozen=True)
class Influence(Curve):
    of: Quantity
    run: tuple[str, ...]

    @property
    def kind(self) -> Kind:
        return _PER_FORCE[self.of.kind]

    @property
    def under_own_loads(self) -> bool:
        return False

    def function(self, variant: "Variant") -> Piecewise:
        def work() -> Piecewise:
            with asking_for_a_side():
                return variant.influence_lines.line(self.of.effect(variant), self.line(variant))

        return variant.remembered(("line", self), work)

    def scale(self, variant: "Variant") -> Scalar:
        """The line's own largest ordinate; for a force, at least the unit load."""
        peak = self.function(variant.numeric).largest_magnitude()
        if self.kind is Kind.LENGTH:
            return peak + (peak == 0) * variant.layout.size
        return np.maximum(peak, 1) if self.kind is Kind.RATIO else peak

    def naming(self, variant: "Variant") -> Label:
        of = self.of.label(variant)
        return Label(
            Symbol("η"), f"influence ordinate of the {uncapitalised(of.description)}", of.sense, of.section
        )

    def scope_words(self, variant: "Variant") -> str:
        return (
            f", with the unit load on {run_name(self.line(variant))}" if super().scope_words(variant) else ""
        )

    def label(self, variant: "Variant") -> Label:
        of = self.of.label(variant)
        words = f"Influence line of the {uncapitalised(of.description)}{self.scope_words(variant)}"
        return Label(Symbol("η"), words, of.sense, of.section)

    def label_at(self, variant: "Variant", distance: Scalar, side: Side | None) -> Label:
        naming = self.naming(variant)
        subscript, where = place_words(variant, self.line(variant), distance, side)
        words = f"{capitalised(naming.description)}, with the unit load {where}"
        return Label(Symbol("η", subscript), words, naming.sense, naming.section)


def read_subject(arguments: Arguments) -> Quantity:
    """The first argument, which a load is to act on."""
    subject = arguments.quantity(0)
    if subject.kind not in _PER_FORCE:
        raise ProblemError(f"{arguments.name} takes a force, a moment or a movement, such as Ry(A).")
    return subject


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(2, 4, "(Ry(A), A-D) or influence(V(A-D, C), A-D, C, before)")
    return curve_or_ordinate(Influence(read_subject(arguments), arguments.run(1)), arguments, 2)


READERS: dict[str, Reader] = {"influence": _read}
