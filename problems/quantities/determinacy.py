"""degree and classification, which any structure has, stable or not."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, get_args

from analysis.layout import Layout
from analysis.solver import model
from analysis.structure import Structure
from problems.notation import Symbol
from problems.parts import Form
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


_ANY_LOAD = "for loads in any direction"


def has_vertical_count(structure: Structure) -> bool:
    """Whether the horizontal unknowns can be left out. An inclined reaction is vertical and horizontal."""
    axes = (each.axis for support in structure.supports for each in support.restraints())
    return structure.kind == "beam" and not any(float(x) and float(y) for x, y, _ in axes)


def horizontal_degree(layout: Layout) -> int:
    """A beam's horizontal unknowns less its horizontal equations."""
    structure = layout.structure
    held = sum(bool(float(each.axis[0])) for support in structure.supports for each in support.restraints())
    ends = (end for node in structure.nodes for end in layout.ends_at(node))
    return held - 1 - sum("axial" in layout.released(*end) for end in ends)


@dataclass(frozen=True)
class Degree(Quantity):
    vertical_count: bool = False
    kind = Kind.RATIO

    def form(self, variant: "Variant") -> Form:
        return Form.COUNT

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> int:
        return variant.model.degree - (horizontal_degree(variant.layout) if self.vertical_count else 0)

    def label(self, variant: "Variant") -> Label:
        if self.vertical_count:
            words = "Degree of indeterminacy: unknown forces less equations, horizontal ones left out"
            return Label(Symbol("n", "v"), words, remark="horizontal unknowns left out")
        count = ", horizontal ones included" if variant.structure.kind == "beam" else ""
        return Label(Symbol("n"), f"Degree of indeterminacy: unknown forces less equations{count}")


@dataclass(frozen=True)
class Classification(Quantity):
    """It is the same whatever the count, which its field says where a course might expect otherwise."""

    vertical_count: bool = False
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
        if self.vertical_count:
            return Label(None, f"Classification of the beam, {_ANY_LOAD}", remark=_ANY_LOAD)
        return Label(None, f"Classification of the {variant.structure.kind}")


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(0, 0, ", with no brackets")
    return Degree() if arguments.name == "degree" else Classification()


READERS: dict[str, Reader] = dict.fromkeys(("degree", "classification"), _read)
