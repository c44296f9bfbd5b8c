"""What every quantity can do."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from analysis.functions.extremes import Extremes
from analysis.functions.piecewise import Piecewise, Side
from analysis.influence import Effect
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.errors import ProblemError
from problems.notation import Symbol
from problems.parts import Form, Section, Sense
from problems.quantities.wording import within
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class Label:
    """How a field presents a quantity."""

    symbol: Symbol | None
    description: str
    sense: Sense = Sense.NONE
    section: Section | None = None
    remark: str = ""  # what the field must still say where the author's label replaces the description


class Quantity(ABC):
    choices: tuple[str, ...] = ()

    @property
    def under_own_loads(self) -> bool:
        """Whether its value comes from the structure's own loads, and from no others."""
        return True

    @property
    @abstractmethod
    def kind(self) -> Kind: ...

    def form(self, variant: "Variant") -> Form:
        return Form.NUMBER

    @abstractmethod
    def value(self, variant: "Variant") -> Any:
        """In the file's units, for one variant or a batch. `Form` says of what type."""

    @abstractmethod
    def label(self, variant: "Variant") -> Label:
        """For one variant. It must not give the value away."""

    def scale(self, variant: "Variant") -> Scalar:
        """The largest value of its kind, as a float, of which marking allows a share."""
        return variant.scale(self.kind)

    def effect(self, variant: "Variant") -> Effect:
        """What it is to an influence line."""
        raise ProblemError(
            "Only a reaction component, or a force or movement at one place, has an influence line."
        )


class Curve(Quantity):
    """A function of the distance along `run`, which has ordinates, extremes and zeros."""

    run: tuple[str, ...]

    @abstractmethod
    def function(self, variant: "Variant") -> Piecewise: ...

    @abstractmethod
    def naming(self, variant: "Variant") -> Label:
        """The bare symbol and noun, such as M and "bending moment", from which labels are made."""

    def extremes(self, variant: "Variant") -> Extremes | Piecewise:
        return self.function(variant)

    def line(self, variant: "Variant") -> Run:
        return variant.layout.run(*self.run)

    def form(self, variant: "Variant") -> Form:
        return Form.FUNCTION

    def scope_words(self, variant: "Variant") -> str:
        """What follows the noun to say where the function runs, if that is not plain."""
        return within(variant, self.line(variant))

    def value(self, variant: "Variant") -> Any:
        return self.function(variant)

    def effect_at(self, variant: "Variant", distance: Scalar, side: Side | None) -> Effect:
        return Quantity.effect(self, variant)

    @abstractmethod
    def label_at(self, variant: "Variant", distance: Scalar, side: Side | None) -> Label:
        """The label of one ordinate."""
