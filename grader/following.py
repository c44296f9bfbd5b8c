"""The keys that follow, by equilibrium, from a student's own values for other parts."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from analysis.freebodies import Force, end_force, relations, section_forces
from analysis.functions.piecewise import Side
from analysis.functions.places import Place
from problems.parts import Form, Part
from problems.quantities import Extreme, Function, Ordinate, Reaction, Where, Zeros
from problems.quantities.member_ends import EndForce, EndMoment
from problems.units import Kind
from problems.variant import Variant

_SECTION_FORCES = ("N", "V", "M")
_SIDES: tuple[Side, Side] = ("before", "after")
_COMPONENTS = {"Rx": (1.0, 0.0, 0.0), "Ry": (0.0, 1.0, 0.0), "Rm": (0.0, 0.0, 1.0)}
_SAME = 1e-8  # as a share of a scale


def forces_of(variant: Variant, part: Part) -> list[Force]:
    """Where the part's answer acts on a free body. Empty if it is not a force on one."""
    match part.quantity:
        case Reaction("R", node):
            support = variant.structure.support_at(node)
            if support and support.directed:
                return [Force(node, (float(support.direction.x), float(support.direction.y), 0.0))]
        case Reaction(component, node):
            return [Force(node, _COMPONENTS[component])]
        case Function() as curve if part.form is Form.NUMBER:
            return _section(variant, curve, 0)
        case Ordinate(Function() as curve, _, side) as ordinate:
            return _section(variant, curve, float(ordinate.distance(variant)), side)
        case EndForce(axis, run):
            return [end_force(variant.layout, variant.layout.run(*run), _COMPONENTS[f"R{axis}"])]
        case EndMoment(run):
            return [end_force(variant.layout, variant.layout.run(*run), (0.0, 0.0, -1.0))]
    return []


class Following:
    """`values` has the student's own numbers for some parts, in the file's units.

    No key is taken to move by more than `reach` times the scale of its kind.
    """

    def __init__(self, variant: Variant, values: Mapping[str, float], reach: float) -> None:
        self._variant = variant
        self._reach = reach
        self._given: dict[str, list[Force]] = {}
        self._departures: dict[str, float] = {}
        for part in variant.parts:
            if part.key in values and (forces := forces_of(variant, part)):
                departure = values[part.key] - float(variant.answer(part))
                exact = abs(departure) <= _SAME * variant.scale(part.kind)
                self._given[part.key] = forces
                self._departures[part.key] = 0 if exact else departure

    def keys_for(self, part: Part) -> Iterator[Any]:
        """What `variant.answer(part)` becomes by each way of working it out from those values."""
        if not any(self._departures.values()):
            return
        variant, key = self._variant, self._variant.answer(part)
        match part.quantity:
            case Where(_, Function("M") as moment):
                yield self._with_moved_roots(replace(moment, name="V"), key)
            case Zeros(Function() as curve):
                yield tuple(self._with_moved_roots(curve, place) for place in key)
            case Extreme(which, Function() as curve):
                yield from (float(key) + shift for shift in self._extreme_shifts(which, curve, float(key)))
            case _:
                yield from (float(key) + shift for shift in self._shifts(forces_of(variant, part), part.kind))

    def _shifts(self, targets: list[Force], kind: Kind) -> Iterator[float]:
        for target in targets:
            for relation in relations(self._variant.layout, target, self._given):
                if 0 < abs(shift := relation.shift(self._departures)) <= self._farthest(kind):
                    yield shift

    def _extreme_shifts(self, which: str, curve: Function, key: float) -> Iterator[float]:
        """To first order, an extreme moves as the ordinate at its place does."""
        function = curve.function(self._variant)
        for sign in {"max": (1,), "min": (-1,), "absmax": (1, -1)}[which]:
            place = function.where_greatest() if sign > 0 else function.where_least()
            turn = sign if which == "absmax" else 1
            for x in sorted({float(end) for stretch in place.stretches for end in stretch}):
                sides = [side for side in _SIDES if self._same(turn * function.at(x, side), key, curve.kind)]
                targets = [force for side in sides for force in _section(self._variant, curve, x, side)]
                yield from (turn * shift for shift in self._shifts(list(dict.fromkeys(targets)), curve.kind))

    def _with_moved_roots(self, curve: Function, place: Place) -> Place:
        """The place, and where the curve crosses zero instead if it crosses there without a jump."""
        function = curve.function(self._variant)
        length = float(function.length)
        moved = []
        for x in (float(start) for start, end in place.stretches if start == end):
            near = np.clip([x - 1e-4 * length, x + 1e-4 * length], 0, length)
            slope = (np.diff(function.sample(near)) / np.diff(near)).item()
            if slope and all(self._same(function.at(x, side), 0, curve.kind) for side in _SIDES):
                steps = (
                    -shift / slope for shift in self._shifts(_section(self._variant, curve, x), curve.kind)
                )
                moved += [(x + step, x + step) for step in steps if abs(step) <= self._farthest(Kind.LENGTH)]
        return replace(place, stretches=(*place.stretches, *moved))

    def _farthest(self, kind: Kind) -> float:
        return self._reach * float(self._variant.scale(kind))

    def _same(self, one: float, other: float, kind: Kind) -> bool:
        return abs(float(one) - other) <= _SAME * float(self._variant.scale(kind))


def _section(variant: Variant, curve: Function, x: float, side: str | None = None) -> list[Force]:
    if curve.name not in _SECTION_FORCES:
        return []
    forces = section_forces(variant.layout, curve.name, curve.line(variant), x, side)
    return forces if curve.sign > 0 else [force.opposite() for force in forces]
