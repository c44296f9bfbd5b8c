"""Influence lines by Müller-Breslau's principle: each is a deflected shape, found in one solve.

Anything at a section is a weighted sum of six values at the start of its element: N, V, M, ux, uy and rz.
The weights of the forces are imposed as a dislocation there and those of the motions as a load, and the line
is the downward displacement that follows. Between the element's start and the section, the shape is instead
continued from before the dislocation and the load.
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.piecewise import JumpError, Piecewise, Side
from analysis.functions.polynomial import Polynomial
from analysis.influence.effects import Effect, MotionEffect, ReactionEffect, SectionEffect
from analysis.linear import joined
from analysis.paths import turned
from analysis.runs import Run
from analysis.scalars import Array, Scalar, agree, each, entry, floats, stack
from analysis.solver import Model
from analysis.solver.elements import Displacements
from analysis.solver.mesh import SLOTS
from analysis.solver.scales import NOISE
from analysis.solver.solution import FunctionName

START_VALUES = 6


@dataclass(frozen=True)
class Shape:
    """The line over every element. The two differ only on the section's element."""

    before: Polynomial
    after: Polynomial
    noise: Scalar


@dataclass(frozen=True)
class Stretches:
    """A run cut into stretches of elements: for each, t at its start and end as the run walks it."""

    elements: list[int]
    starts: Array
    ends: Array
    breaks: Array
    before: Array  # whether it lies before the section
    middle: int | None  # the stretch that was cut out, if it has any length

    def of(self, function: Polynomial) -> Polynomial:
        return function.select(self.elements)(Polynomial.line(self.starts, self.ends - self.starts))

    def blend(self, shape: Shape) -> Polynomial:
        return self.of(shape.before) * self.before + self.of(shape.after) * ~self.before


class InfluenceLines:
    """For a unit load that points down. On a bar, it is shared between the joints at its ends."""

    def __init__(self, model: Model) -> None:
        if model.structure.approximation:
            raise StructureError(
                "An approximation holds for the structure's own loads, and has no influence line."
            )
        self.model = (
            Model(replace(model.structure, loads=()), model.arithmetic) if model.structure.loads else model
        )
        self.mesh, self.elements = self.model.mesh, self.model.elements

    def line(self, effect: Effect, run: Run) -> Piecewise:
        if isinstance(effect, SectionEffect):
            return self._section_line(effect, run)
        actions, misfit = np.zeros(self.mesh.motion_count), np.zeros(self.mesh.unknown_count)
        if isinstance(effect, ReactionEffect):
            misfit = joined(misfit[: -len(self.mesh.restraints) or None], self._reaction_weights(effect))
        elif effect.motion == "rz" and self.model.layout.is_pinned(effect.node):
            return self._section_line(self._at_only_member(effect), run)
        else:
            actions[self.mesh.node_motion(effect.node, effect.motion)] = 1
        return self.along(run, self._shape(actions, misfit))

    def along(self, run: Run, shape: Shape, element: int | None = None, t: Scalar = 0) -> Piecewise:
        stretches = self.stretches(run, element, t, t)
        shares = self.elements.shares_along(self.mesh.along(run))
        return self.model.arithmetic.piecewise(stretches.breaks, stretches.blend(shape), shape.noise, shares)

    def stretches(self, run: Run, element: int | None, low: Scalar, high: Scalar) -> Stretches:
        """The run, with one element cut at two values of its t."""
        route = self.mesh.along(run)
        rows: list[tuple[Any, ...]] = []
        breaks, middle = [entry(route.breaks, 0)], None
        for piece, (index, backward) in enumerate(zip(route.elements, route.backward, strict=True)):
            cuts = [0, low, high, 1] if index == element else [0, 1]
            parts = [(i, a, b) for i, (a, b) in enumerate(pairwise(cuts)) if agree(floats(b) > floats(a))]
            for i, a, b in reversed(parts) if backward else parts:
                middle = len(rows) if i == 1 else middle
                rows.append((index, *((b, a) if backward else (a, b)), index == element and i == 0))
                share = 1 - a if backward else b
                breaks.append(
                    entry(route.breaks, piece) * (1 - share) + entry(route.breaks, piece + 1) * share
                )
        elements, starts, ends, before = zip(*rows, strict=True)
        return Stretches(list(elements), stack(starts), stack(ends), stack(breaks), np.array(before), middle)

    def transfer(self, name: FunctionName, element: int) -> list[Polynomial]:
        """How a function along an element depends on each of the values at its start; forces, on three."""
        if name in ("N", "V", "M"):
            return [getattr(state, name).select(element) for state in self.elements.unit_states]
        if self.mesh.bars[element]:
            raise StructureError("A bar's movement has an influence line at its joints only, such as uy(C).")
        return [getattr(moved, name).select(element).economized() for moved in self._unit_displacements]

    def section_shape(self, element: int, weights: list[Scalar]) -> Shape:
        """The line of a weighted sum of the values at an element's start."""
        mesh, elements = self.mesh, self.elements
        here = np.arange(len(mesh.elements)) == element
        N, V, M, x, y, turn = (each(weight) * here for weight in [*weights, 0, 0, 0][:START_VALUES])
        misfit = stack([N, V, M])[..., mesh.unknowns >= 0]
        along, across = turned((x, y), elements.cos, -elements.sin)
        slots = stack([x, y, turn, along, across])[..., element, :]
        actions = slots @ (mesh.motions[element, :SLOTS, None] == np.arange(mesh.motion_count))
        dislocation = (*turned((N, -V), elements.cos, elements.sin), M)
        dislocation = tuple(part * ~mesh.bars for part in dislocation)
        return self._shape(
            actions, joined(misfit, np.zeros(len(mesh.restraints))), dislocation, (along, -across, turn)
        )

    def _shape(
        self,
        actions: Array,
        misfit: Array,
        dislocation: tuple[Array, ...] = (),
        carried: tuple[Array, ...] = (),
    ) -> Shape:
        elements = self.elements
        solution = self.model.solve_imposed(actions, misfit)
        start, end = solution.end_motions
        moved = _added(start, dislocation)
        after = elements.displacements(solution.forces, moved).uy
        # Bars, and members that do not stretch but must make room for the dislocation, stretch evenly.
        evenly = elements.functions.of(Polynomial.line(0, 1)) * ((end[1] - after.end) * ~self.mesh.curved)
        before = after
        if carried:
            before = elements.displacements(elements.forces(_added(solution.starts, carried)), start).uy
        imposed = np.abs(floats(misfit * self.model.equilibrium.force_unit)).max(axis=-1)
        noise = solution.scales.noise("uy") + NOISE * imposed
        return Shape((-before - evenly).economized(), (-after - evenly).economized(), noise)

    def _section_line(self, effect: SectionEffect, run: Run) -> Piecewise:
        sides: tuple[Side, ...] = (effect.side,) if effect.side else ("before", "after")
        spots = {
            spot.element: spot for spot in (self.mesh.locate(effect.run, effect.distance, s) for s in sides)
        }
        lines = []
        for spot in spots.values():
            weights: list[Scalar] = [0] * START_VALUES
            for name, weight in effect.weights.items():
                sign = -1 if name == "M" and spot.backward else 1
                for index, function in enumerate(self.transfer(name, spot.element)):
                    weights[index] = weights[index] + sign * weight * function(spot.t)
            lines.append(self.along(run, self.section_shape(spot.element, weights), spot.element, spot.t))
        if len(lines) > 1 and agree(
            (lines[0].pieces - lines[1].pieces).bound().max(axis=-1) > 1e3 * lines[0].noise
        ):
            raise JumpError("The two sides of the section have different influence lines.")
        return lines[0]

    def _reaction_weights(self, effect: ReactionEffect) -> Array:
        held = [
            index for index, restraint in enumerate(self.mesh.restraints) if restraint.node == effect.node
        ]
        weights: list[Scalar] = [0] * len(self.mesh.restraints)
        for index in held:
            axis = self.mesh.restraints[index].axis
            along = (
                sum(a * b for a, b in zip(axis, effect.axis, strict=True))
                if effect.axis
                else index == held[0]
            )
            weights[index] = along
        return stack(weights)

    def _at_only_member(self, effect: MotionEffect) -> SectionEffect:
        ends = self.model.layout.ends_at(effect.node)
        run = self.model.layout.run_along(*ends[0])
        if len(ends) > 1:
            raise StructureError(
                f"The members turn apart at {effect.node}. Name one, as in rz({run.name}, 0)."
            )
        return SectionEffect(run, 0, "after", {"rz": 1})

    @cached_property
    def _unit_displacements(self) -> list[Displacements]:
        elements = self.elements
        unstrained, still = elements.forces((0, 0, 0)), (0, 0, 0)
        moved = [elements.displacements(unstrained, start) for start in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]
        return [*(elements.displacements(state, still) for state in elements.unit_states), *moved]


def _added(values: tuple[Array, Array, Array], changes: tuple[Array, ...]) -> tuple[Array, Array, Array]:
    a, b, c = (value + change for value, change in zip(values, changes or (0, 0, 0), strict=True))
    return a, b, c
