"""N, V, M and displacements along a run, and any function's value at one place."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from analysis.errors import StructureError
from analysis.functions.extremes import Extremes
from analysis.functions.piecewise import JumpError, Piecewise, Side
from analysis.influence import Effect, SectionEffect
from analysis.scalars import SAME_PLACE, Scalar, agree, floats
from analysis.solver.solution import FunctionName
from analysis.spans import Spans
from problems.errors import ProblemError
from problems.expressions.tree import Expression
from problems.notation import Symbol
from problems.parts import Form, Section, Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Curve, Label, Quantity
from problems.quantities.wording import bending_sense, capitalised, place_words, run_name, within
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

FUNCTIONS: dict[str, tuple[Kind, Label]] = {
    "N": (Kind.FORCE, Label(Symbol("N"), "axial force", Sense.TENSION)),
    "V": (Kind.FORCE, Label(Symbol("V"), "shear force", Sense.SHEAR)),
    "M": (Kind.MOMENT, Label(Symbol("M"), "bending moment", Sense.SAGGING)),
    "ux": (Kind.DISPLACEMENT, Label(Symbol("u"), "horizontal displacement", Sense.RIGHT)),
    "uy": (Kind.DISPLACEMENT, Label(Symbol("v"), "vertical displacement", Sense.UP)),
    "rz": (Kind.ROTATION, Label(Symbol("θ"), "rotation", Sense.COUNTERCLOCKWISE)),
}
CLOCKWISE_ROTATION = Label(Symbol("φ"), "rotation", Sense.CLOCKWISE)


@dataclass(frozen=True)
class Function(Curve):
    """`N(A-B)` of one bar is a number; otherwise this is a function of x.

    `sign` is −1 for the M of a mirrored structure, so that it is positive on the face that the author meant,
    and for a rotation that is asked clockwise.
    """

    name: FunctionName
    run: tuple[str, ...]
    sign: int = 1

    @property
    def kind(self) -> Kind:
        return FUNCTIONS[self.name][0]

    def function(self, variant: "Variant") -> Piecewise:
        function = variant.solution.function(self.name, self.line(variant))
        return function if self.sign > 0 else -function

    def extremes(self, variant: "Variant") -> Extremes | Piecewise:
        extremes = variant.solution.extremes(self.name, self.line(variant))
        return extremes if self.sign > 0 else -extremes

    def form(self, variant: "Variant") -> Form:
        return Form.NUMBER if self._is_bar_force(variant) else Form.FUNCTION

    def value(self, variant: "Variant") -> Any:
        solution, run = variant.solution, self.line(variant)
        if not self._is_bar_force(variant):
            return self.function(variant)
        if variant.model.is_bar(run.steps[0][0]):
            return solution.bar_force(run)
        function = self.function(variant)
        if agree(floats(function.maximum()) - floats(function.minimum()) > 100 * function.noise):
            raise StructureError("A load along this bar makes its force vary. Ask for it at a place.")
        return function.at(0, "after")

    def naming(self, variant: "Variant") -> Label:
        label = FUNCTIONS[self.name][1]
        if self.name != "M":
            return label if self.sign > 0 else CLOCKWISE_ROTATION
        return replace(label, sense=bending_sense(self.line(variant), self.sign))

    def label(self, variant: "Variant") -> Label:
        naming, name = self.naming(variant), run_name(self.line(variant))
        if self._is_bar_force(variant):
            return Label(Symbol("N", name), f"Force in bar {name}", Sense.TENSION)
        return replace(naming, description=f"{capitalised(naming.description)} along {name}")

    def label_at(self, variant: "Variant", distance: Scalar, side: Side | None) -> Label:
        naming, run = self.naming(variant), self.line(variant)
        subscript, where = place_words(variant, run, distance, side)
        # In a beam the run matters only at its ends, where it tells which side of a node is meant.
        inside = SAME_PLACE < float(distance) / float(run.length) < 1 - SAME_PLACE
        member = "" if variant.structure.kind == "beam" and inside else within(variant, run)
        return Label(
            naming.symbol and replace(naming.symbol, subscript=subscript),
            f"{capitalised(naming.description)}{member} {where}",
            naming.sense,
            Section(self.run, distance, side),
        )

    def effect(self, variant: "Variant") -> Effect:
        return self.effect_at(variant, 0, "after") if self._is_bar_force(variant) else super().effect(variant)

    def effect_at(self, variant: "Variant", distance: Scalar, side: Side | None) -> Effect:
        return SectionEffect(self.line(variant), distance, side, {self.name: self.sign})

    def _is_bar_force(self, variant: "Variant") -> bool:
        steps = self.line(variant).steps
        return self.name == "N" and len(steps) == 1 and variant.layout.links[steps[0][0]].bar


@dataclass(frozen=True)
class Ordinate(Quantity):
    curve: Curve
    place: str | Expression | float  # a node or a distance
    side: Side | None = None

    @property
    def kind(self) -> Kind:
        return self.curve.kind

    @property
    def under_own_loads(self) -> bool:
        return self.curve.under_own_loads

    def distance(self, variant: "Variant") -> Scalar:
        if isinstance(self.place, str):
            return self.curve.line(variant).distance_to(self.place)
        return self.place if isinstance(self.place, float) else variant.scope.value_of(self.place)

    def value(self, variant: "Variant") -> Scalar:
        with asking_for_a_side():
            return self.curve.function(variant).at(self.distance(variant), self.side)

    def label(self, variant: "Variant") -> Label:
        return self.curve.label_at(variant, self.distance(variant), self.side)

    def scale(self, variant: "Variant") -> Scalar:
        return self.curve.scale(variant)

    def effect(self, variant: "Variant") -> Effect:
        return self.curve.effect_at(variant, self.distance(variant), self.side)


@contextmanager
def asking_for_a_side() -> Iterator[None]:
    try:
        yield
    except JumpError as jump:
        raise StructureError(f"{jump} Add before or after, to say which side is meant.") from None


def curve_or_ordinate(curve: Curve, arguments: Arguments, used: int) -> Quantity:
    """The curve, or its value at the place that follows the `used` arguments."""
    if len(arguments) == used:
        return curve
    return Ordinate(curve, arguments.place(used), arguments.word(used + 1, ("before", "after")))


def read_function(arguments: Arguments) -> Quantity:
    arguments.expect(1, 3, f"(A-B), {arguments.name}(A-B, 2.5) or {arguments.name}(A-D, C, before)")
    name: Any = arguments.name
    if len(arguments) == 1 and arguments.is_node(0):
        node = arguments.node(0)
        run = next((run.name for run in Spans(arguments.variant.layout).all() if node in run.nodes), "A-B")
        raise ProblemError(f"{name} takes a run, and then the place on it, as in {name}({run}, {node}).")
    function = Function(name, arguments.run(0), arguments.scope.hand if name == "M" else 1)
    return curve_or_ordinate(function, arguments, 1)


READERS: dict[str, Reader] = dict.fromkeys(("N", "V", "M"), read_function)
