"""degree and classification, which any structure has, stable or not."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, get_args

from analysis.solver import model
from problems.notation import Symbol
from problems.parts import Form
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class Degree(Quantity):
    kind = Kind.RATIO

    def form(self, variant: "Variant") -> Form:
        return Form.COUNT

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> int:
        return variant.model.degree

    def label(self, variant: "Variant") -> Label:
        count = ", horizontal ones included" if variant.structure.kind == "beam" else ""
        return Label(Symbol("n"), f"Degree of indeterminacy: unknown forces less equations{count}")


@dataclass(frozen=True)
class Classification(Quantity):
    kind = Kind.RATIO
    choices = get_args(model.Classification)

    def form(self, variant: "Variant") -> Form:
        return Form.CHOICE

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> str:
        return variant.model.classification

    def label(self, variant: "Variant") -> Label:
        return Label(None, f"Classification of the {variant.structure.kind}")


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(0, 0, ", with no brackets")
    return Degree() if arguments.name == "degree" else Classification()


READERS: dict[str, Reader] = dict.fromkeys(("degree", "classification"), _read)
