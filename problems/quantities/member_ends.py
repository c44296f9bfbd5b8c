"""What acts on a member's end: hinge forces, end moments, fixed-end moments and distribution factors."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from analysis.distribution import distribution_factor, fixed_end_moment
from analysis.influence import Effect, SectionEffect
from analysis.scalars import Scalar
from analysis.solver.solution import FunctionName
from problems.notation import Symbol
from problems.parts import Sense
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.wording import pair_name
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class EndForce(Quantity):
    """The force that the joint at the run's start applies to it."""

    axis: str  # x or y
    run: tuple[str, ...]
    kind = Kind.FORCE

    def weights(self, variant: "Variant") -> dict[FunctionName, Scalar]:
        """How much of N and of V at the run's start it is."""
        run = variant.layout.run(*self.run)
        forward = run.steps[0][1]
        cos, sin = (share if forward else -share for share in run.paths[0].tangent(0 if forward else 1))
        return {"N": -cos, "V": -sin} if self.axis == "x" else {"N": -sin, "V": cos}

    def value(self, variant: "Variant") -> Scalar:
        run, solution = variant.layout.run(*self.run), variant.solution
        parts = (
            weight * solution.function(name, run).at(0) for name, weight in self.weights(variant).items()
        )
        return solution.settled(sum(parts), "N")

    def effect(self, variant: "Variant") -> Effect:
        return SectionEffect(variant.layout.run(*self.run), 0, "after", self.weights(variant))

    def label(self, variant: "Variant") -> Label:
        node, member = self.run[0], pair_name(self.run[0], self.run[-1])
        way, sense = ("Horizontal", Sense.RIGHT) if self.axis == "x" else ("Vertical", Sense.UP)
        joint = "hinge" if node in variant.structure.hinges else "joint"
        return Label(
            Symbol(node, self.axis), f"{way} force that the {joint} {node} applies to {member}", sense
        )


@dataclass(frozen=True)
class EndMoment(Quantity):
    """Clockwise on the run's start, which makes it M there."""

    run: tuple[str, ...]
    kind = Kind.MOMENT

    def value(self, variant: "Variant") -> Scalar:
        return variant.solution.function("M", variant.layout.run(*self.run)).at(0)

    def effect(self, variant: "Variant") -> Effect:
        return SectionEffect(variant.layout.run(*self.run), 0, "after", {"M": 1})

    def label(self, variant: "Variant") -> Label:
        member = pair_name(self.run[0], self.run[-1])
        return Label(Symbol("M", member), f"Moment on the end {self.run[0]} of {member}", Sense.CLOCKWISE)


@dataclass(frozen=True)
class FixedEndMoment(Quantity):
    run: tuple[str, ...]
    kind = Kind.MOMENT

    def value(self, variant: "Variant") -> Scalar:
        return fixed_end_moment(variant.model, variant.layout.run(*self.run))

    def label(self, variant: "Variant") -> Label:
        member = pair_name(self.run[0], self.run[-1])
        words = f"Moment at {self.run[0]} of {member} with both ends fixed, from the loads between them alone"
        return Label(Symbol("FEM", member), words, Sense.CLOCKWISE)


@dataclass(frozen=True)
class DistributionFactor(Quantity):
    run: tuple[str, ...]
    modified: bool
    kind = Kind.RATIO

    @property
    def under_own_loads(self) -> bool:
        return False

    def value(self, variant: "Variant") -> Scalar:
        factor = distribution_factor(variant.layout, variant.layout.run(*self.run), self.modified)
        return variant.scope.arithmetic.settled(factor, lambda: 0)

    def label(self, variant: "Variant") -> Label:
        member = pair_name(self.run[0], self.run[-1])
        rule = (
            "with 3EI/L for a span that ends on a pin or roller" if self.modified else "with far ends fixed"
        )
        return Label(Symbol("DF", member), f"Distribution factor of {member} at {self.run[0]}, {rule}")


def _read(arguments: Arguments) -> Quantity:
    name = arguments.name
    if name == "DF":
        arguments.expect(1, 2, "(B-A) or DF(B-A, modified)")
        return DistributionFactor(arguments.run(0), bool(arguments.word(1, ("modified",))))
    arguments.expect(1, 1, "(A-B)")
    if name in ("Fx", "Fy"):
        return EndForce(name[1], arguments.run(0))
    return EndMoment(arguments.run(0)) if name == "Mend" else FixedEndMoment(arguments.run(0))


READERS: dict[str, Reader] = dict.fromkeys(("Fx", "Fy", "Mend", "FEM", "DF"), _read)
