"""What a student had in hand when they worked out one part, and how other forces follow from it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import Any, NamedTuple

from analysis.caching import cached_property
from analysis.freebodies import Force, Relation, Sides, end_force, from_end_moments, relations, section_forces
from analysis.functions.piecewise import Piecewise
from problems.parts import Form, Part
from problems.quantities import Function, Ordinate, Quantity, Reaction
from problems.quantities.member_ends import EndForce, EndMoment
from problems.quantities.reactions import components_of
from problems.units import Kind
from problems.variant import Variant

SAME = 1e-8  # as a share of a scale
WILD = 3  # times the scale: nothing follows from a larger value
_MOST_WAYS = 8
_COMPONENTS = {"Rx": (1.0, 0.0, 0.0), "Ry": (0.0, 1.0, 0.0), "Rm": (0.0, 0.0, 1.0)}


class Shift(NamedTuple):
    """How far a force moves from its true value, and the parts whose answers move it."""

    amount: float
    sources: frozenset[str]


def forces_of(variant: Variant, quantity: Quantity) -> list[Force]:
    """Where a number acts on a free body. Empty if it is not a force on one."""
    return variant.remembered(("forces", quantity), lambda: _forces_of(variant, quantity))


def _forces_of(variant: Variant, quantity: Quantity) -> list[Force]:
    match quantity:
        case Reaction("R", node):
            support = variant.structure.support_at(node)
            if support and support.directed:
                return [Force(node, (float(support.direction.x), float(support.direction.y), 0.0))]
        case Reaction(component, node):
            return [Force(node, _COMPONENTS[component])]
        case Function() if quantity.form(variant) is Form.NUMBER:
            return section(variant, quantity, 0)
        case Ordinate(Function() as curve, _, side):
            return section(variant, curve, float(quantity.distance(variant)), side)
        case EndForce(axis, run):
            return [end_force(variant.layout, variant.layout.run(*run), _COMPONENTS[f"R{axis}"])]
        case EndMoment(run):
            return [end_force(variant.layout, variant.layout.run(*run), (0.0, 0.0, -1.0))]
    return []


def section(variant: Variant, curve: Function, x: float, side: str | None = None) -> list[Force]:
    if curve.name not in ("N", "V", "M"):
        return []
    forces = section_forces(variant.layout, curve.name, curve.line(variant), x, side)
    return forces if curve.sign > 0 else [force.opposite() for force in forces]


class Known:
    """The answers to the parts before `target`, and to later ones that people find first.

    `values` has the student's answers in the file's units, and `accepted` the keys of those that are right.
    A later answer counts only if it is right. Any other reaction has its true value, or follows from these.
    """

    def __init__(
        self,
        variant: Variant,
        parts: Sequence[Part],
        target: Part,
        values: Mapping[str, Any],
        accepted: set[str],
    ) -> None:
        self.variant, self.target = variant, target
        turn = parts.index(target)
        self.parts = [
            part
            for index, part in enumerate(parts)
            if index < turn or (part.key in accepted and _may_come_first(part, target))
            if part.form is not Form.NUMBER or abs(values[part.key]) <= WILD * part.quantity.scale(variant)
        ]
        self.values = {part.key: values[part.key] for part in self.parts}
        self.quantities = {
            part.key: part.quantity
            for part in self.parts
            if part.form is Form.NUMBER and forces_of(variant, part.quantity)
        }
        self.departures = {
            part.key: departure
            for part in self.parts
            if part.key in self.quantities
            and abs(departure := values[part.key] - float(variant.answer(part)))
            > SAME * variant.scale(part.kind)
        }
        self.unstated = [each for each in _reactions(variant) if each not in self.quantities.values()]
        later = {part.quantity for part in parts[turn + 1 :] if part.key not in accepted}
        self._not_true = {str(reaction) for reaction in self.unstated if reaction in later}
        self.quantities |= {str(reaction): reaction for reaction in self.unstated}
        self.quantities |= {str(force): force for force in self._beside_wrong_moments()}

    def _beside_wrong_moments(self) -> Iterator[Quantity]:
        """N and V where a moment is off. By areas, the next moment comes from it and from the true shear."""
        variant = self.variant
        moments = [q for q in map(self.quantities.__getitem__, self.departures) if q.kind is Kind.MOMENT]
        stated = {force for quantity in self.quantities.values() for force in forces_of(variant, quantity)}
        for moment in moments if variant.model.degree <= 0 else ():
            if isinstance(moment, Ordinate) and isinstance(moment.curve, Function):
                for name, side in product(("N", "V"), [moment.side] if moment.side else ("before", "after")):
                    other = Ordinate(Function(name, moment.curve.run), moment.place, side)  # type: ignore[arg-type]
                    if not stated & (forces := set(forces_of(variant, other))):
                        stated |= forces
                        yield other

    @cached_property
    def given(self) -> dict[str, list[Force]]:
        return {name: forces_of(self.variant, quantity) for name, quantity in self.quantities.items()}

    def relations(self, target: Force) -> list[Relation]:
        """Their weights are by the names in `quantities`."""
        layout = self.variant.layout
        given = {
            name: forces for name, forces in self.given.items() if forces != [target] or name in self.values
        }
        return self.variant.remembered(
            ("relations", target, *given),
            lambda: [*relations(layout, target, given), *from_end_moments(layout, target, given)],
        )

    def shifts(self, target: Force) -> Iterator[Shift]:
        """For each way of working the force out."""
        for relation in self.relations(target) if self.departures else ():
            for unstated in self.ways([name for name in relation.weights if name not in self.values]):
                possible = all(unstated[name].sources for name in self._not_true & unstated.keys())
                if possible and (shift := self._shift(relation, unstated)).sources:
                    yield shift

    def from_each_side(
        self, curve: Function, function: Piecewise, departures: Mapping[str, float]
    ) -> Iterator[tuple[Piecewise, set[str]]]:
        """The function with these departures of the reactions on one side of each cut, and on the other."""
        if curve.name in ("N", "V", "M"):
            signed = {name: curve.sign * amount for name, amount in departures.items()}
            sides, run = Sides(self.variant.layout, self.given, signed), curve.line(self.variant)
            yield from filter(
                None, (sides.function(function, curve.name, run, end) for end in ("start", "end"))
            )

    def ways(self, names: Sequence[str]) -> Iterator[dict[str, Shift]]:
        """How far the student may have had these unstated reactions from their true values."""
        options = ([Shift(0, frozenset()), *self._implied(name)] for name in names)
        return (dict(zip(names, shifts, strict=True)) for shifts in islice(product(*options), _MOST_WAYS))

    def _implied(self, name: str) -> list[Shift]:
        direct = (r for r in self.relations(self.given[name][0]) if r.weights.keys() <= self.values.keys())
        shifts = {
            f"{shift.amount:.7g}": shift for shift in (self._shift(relation, {}) for relation in direct)
        }
        return [shift for shift in shifts.values() if shift.sources]

    def moved(self, unstated: Mapping[str, Shift]) -> dict[str, Shift]:
        return {name: Shift(amount, frozenset({name})) for name, amount in self.departures.items()} | {
            **unstated
        }

    def _shift(self, relation: Relation, unstated: Mapping[str, Shift]) -> Shift:
        moved = self.moved(unstated)
        terms = [(weight, moved[name]) for name, weight in relation.weights.items() if name in moved]
        return Shift(
            sum(weight * shift.amount for weight, shift in terms),
            frozenset().union(*(shift.sources for _, shift in terms)),
        )


def _reactions(variant: Variant) -> list[Reaction]:
    supports = variant.structure.supports
    return variant.remembered(
        "reactions", lambda: [Reaction(name, each.node) for each in supports for name in components_of(each)]
    )


def _may_come_first(part: Part, target: Part) -> bool:
    """Reactions are found first, and they and bar forces in any order, however the question lists them."""
    both_bars = isinstance(part.quantity, Function) and isinstance(target.quantity, Function)
    return part.form is Form.NUMBER and (both_bars or isinstance(part.quantity, Reaction))
