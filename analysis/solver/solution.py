"""A solved structure: its reactions, displacements and functions along runs."""

from collections.abc import Callable
from functools import reduce
from typing import Any, Literal

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.extremes import Extremes
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.functions.roots import monotone_knots
from analysis.linear import joined
from analysis.runs import Run
from analysis.scalars import Array, Scalar, agree, cleaned, each, entry, floats, stack
from analysis.solver.elements import Displacements, Forces, Motions
from analysis.solver.equilibrium import Equilibrium, LoadCase
from analysis.solver.scales import Scales

FunctionName = Literal["N", "V", "M", "ux", "uy", "rz"]
Motion = Literal["ux", "uy", "rz"]

_SPARE = np.zeros(1)  # after the unknowns and the motions, it is what unused slots read


class Solution:
    """Made by `Model.solve` from the scaled unknowns. Motions are found only if they are asked for."""

    def __init__(
        self,
        equilibrium: Equilibrium,
        case: LoadCase,
        forces: Array,
        find_motions: Callable[[], Array],
    ) -> None:
        self.mesh, self.elements = equilibrium.mesh, equilibrium.elements
        self.layout = self.mesh.layout
        self.loading = case.loading
        self.loaded = case.loaded
        self.scaled_forces = forces
        self._functions: dict[tuple[object, ...], Piecewise] = {}
        self._ranges: dict[FunctionName, tuple[Array, Array]] = {}
        self._unknowns = joined(forces * equilibrium.force_unit, _SPARE)
        self._find_motions = lambda: joined(find_motions() * equilibrium.motion_unit, _SPARE)
        self.reactions = self._unknowns.take(self.mesh.reactions, -1)
        self._scales: dict[str, Any] = {}
        self._noises: dict[FunctionName, Scalar] = {}

    @property
    def scales(self) -> Scales:
        return Scales(self, self._scales)

    @cached_property
    def starts(self) -> tuple[Array, Array, Array]:
        """N, V and M at the start of each element."""
        starts = self._unknowns.take(self.mesh.unknowns, -1)
        return starts[..., 0], starts[..., 1], starts[..., 2]

    @cached_property
    def forces(self) -> Forces:
        return self.elements.forces(self.starts, self.loaded)

    @cached_property
    def end_motions(self) -> tuple[Motions, Motions]:
        return self.elements.end_motions(self._motions[..., self.mesh.motions])

    @cached_property
    def displacements(self) -> Displacements:
        return self.elements.displacements(self.forces, self.end_motions[0])

    @cached_property
    def _motions(self) -> Array:
        return self._find_motions()

    def settled(self, value: Scalar, like: FunctionName) -> Scalar:
        """A value of the same kind as that function, in its final form."""
        return self.mesh.arithmetic.settled(value, lambda: self._noise(like))

    def reaction(self, node: str) -> tuple[Scalar, Scalar, Scalar]:
        """Rx, Ry and Rm."""
        x = y = moment = 0
        for axis, value in self._held_at(node):
            x, y, moment = x + value * axis[0], y + value * axis[1], moment + value * axis[2]
        return self.settled(x, "N"), self.settled(y, "N"), self.settled(moment, "M")

    def directed_reaction(self, node: str) -> Scalar:
        """The force of a roller, link or guide along its direction."""
        return self.settled(self._held_at(node)[0][1], "N")

    def displacement(self, node: str, motion: Motion) -> Scalar:
        if motion == "rz" and self.layout.is_pinned(node):
            return self._common_rotation(node)
        return self.settled(entry(self._motions, self.mesh.node_motion(node, motion)), motion)

    def function(self, name: FunctionName, run: Run) -> Piecewise:
        if (name, run.steps) not in self._functions:
            route = self.mesh.along(run)
            pieces = self._on_elements(name).select(route.elements).economized().mirrored(route.backward)
            if name == "M" and route.backward.any():
                pieces = pieces * np.where(route.backward, -1, 1)
            self._functions[name, run.steps] = self.mesh.arithmetic.piecewise(
                route.breaks, pieces, self.scales.noise(name), self.elements.shares_along(route)
            )
        return self._functions[name, run.steps]

    def bar_force(self, run: Run) -> Scalar:
        """N in a run of one bar that is loaded at its joints alone."""
        return self.settled(entry(self.starts[0], self.mesh.elements_of[run.steps[0][0]][0]), "N")

    def extremes(self, name: FunctionName, run: Run) -> Extremes | Piecewise:
        """In floats they are found for all elements at once, which takes little longer than for one."""
        if self.mesh.arithmetic.exact:
            return self.function(name, run)
        least, greatest = self._range(name)
        lows, highs = [], []
        for link, forward in run.steps:
            for element in self.mesh.elements_of[link]:
                low, high = entry(least, element), entry(greatest, element)
                lows.append(low if forward or name != "M" else -high)
                highs.append(high if forward or name != "M" else -low)
        noise = self._noise(name)
        return Extremes(cleaned(reduce(np.minimum, lows), noise), cleaned(reduce(np.maximum, highs), noise))

    def _noise(self, name: FunctionName) -> Scalar:
        if name not in self._noises:
            self._noises[name] = self.scales.noise(name)
        return self._noises[name]

    def _range(self, name: FunctionName) -> tuple[Array, Array]:
        """The least and the greatest value on each element."""
        if name not in self._ranges:
            noise = self._noise(name)
            function = self._on_elements(name).economized().for_each(noise)
            values = function.at_each(monotone_knots(function, each(noise)))
            values.sort()
            self._ranges[name] = values[..., 0], values[..., -1]
        return self._ranges[name]

    def _on_elements(self, name: FunctionName) -> Polynomial:
        return getattr(self.forces if name in ("N", "V", "M") else self.displacements, name)

    def _held_at(self, node: str) -> list[tuple[tuple[Scalar, ...], Scalar]]:
        if self.layout.structure.support_at(node) is None:
            raise StructureError(f"There is no support at {node}.")
        restraints = enumerate(self.mesh.restraints)
        return [(r.axis, entry(self.reactions, i)) for i, r in restraints if r.node == node]

    def _common_rotation(self, node: str) -> Scalar:
        """A pinned joint has a rotation only where all its members turn alike."""
        runs = [self.layout.run_along(*end) for end in self.layout.ends_at(node)]
        turns = [self.function("rz", run).at(0) for run in runs]
        if agree(np.ptp(floats(stack(turns)), axis=-1) > 100 * self.scales.noise("rz")):
            raise StructureError(
                f"The members turn differently at {node}. Name one, as in rz({runs[0].name}, {node})."
            )
        return turns[0]
