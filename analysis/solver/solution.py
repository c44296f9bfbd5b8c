"""A solved structure: its reactions, displacements and functions along runs."""

from collections.abc import Callable
from functools import cached_property
from typing import Literal

import numpy as np

from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.layout import Run
from analysis.scalars import Array, Scalar, agree, cleaned, entry, floats, stack
from analysis.solver.elements import Displacements, Forces, Vector
from analysis.solver.equilibrium import Equilibrium
from analysis.solver.linear import joined
from analysis.solver.loading import Loading
from analysis.solver.mesh import TURN, X, Y
from analysis.solver.scales import Scales

FunctionName = Literal["N", "V", "M", "ux", "uy", "rz"]
Motion = Literal["ux", "uy", "rz"]


class Solution:
    """Made by `Model.solve` from the scaled unknowns. Motions are found only if they are asked for."""

    def __init__(
        self,
        equilibrium: Equilibrium,
        loading: Loading,
        line_loads: Vector | None,
        forces: Array,
        find_motions: Callable[[], Array],
    ) -> None:
        self.mesh, self.elements = equilibrium.mesh, equilibrium.elements
        self.layout = self.mesh.layout
        self.loading = loading
        self._line_loads = line_loads
        # The zero at the end is what unused slots read.
        self._unknowns = joined(forces * equilibrium.force_unit, np.zeros(1))
        self._find_motions = lambda: joined(find_motions() * equilibrium.motion_unit, np.zeros(1))
        self.reactions = self._unknowns[..., self.mesh.reactions]
        self.scales = Scales(self)

    @cached_property
    def forces(self) -> Forces:
        N, V, M = (self._unknowns[..., self.mesh.unknowns[:, force]] for force in range(3))
        return self.elements.forces((N, V, M), self._line_loads)

    @cached_property
    def displacements(self) -> Displacements:
        return self.elements.displacements(self.forces, self._motions[..., self.mesh.motions])

    @cached_property
    def _motions(self) -> Array:
        return self._find_motions()

    def reaction(self, node: str) -> tuple[Scalar, Scalar, Scalar]:
        """Rx, Ry and Rm."""
        held = self._held_at(node)
        x, y, moment = (sum(value * axis[i] for axis, value in held) for i in range(3))
        force_noise = self.scales.noise("N")
        return cleaned(x, force_noise), cleaned(y, force_noise), cleaned(moment, self.scales.noise("M"))

    def directed_reaction(self, node: str) -> Scalar:
        """The force of a roller, link or guide along its direction."""
        return cleaned(self._held_at(node)[0][1], self.scales.noise("N"))

    def displacement(self, node: str, motion: Motion) -> Scalar:
        ends = self.layout.ends_at(node)
        number = self.mesh.motion(node, {"ux": X, "uy": Y, "rz": TURN}[motion])
        if number is None or (motion == "rz" and all("moment" in self.layout.released(*end) for end in ends)):
            return self._common_rotation(node)
        return cleaned(entry(self._motions, number), self.scales.noise(motion))

    def function(self, name: FunctionName, run: Run) -> Piecewise:
        elements, backward, breaks = [], [], [run.distances[0]]
        for (link, forward), start, end in zip(run.steps, run.distances, run.distances[1:], strict=False):
            for index in self.mesh.elements_of[link][:: 1 if forward else -1]:
                element = self.mesh.elements[index]
                share = element.high if forward else 1 - element.low
                elements.append(index)
                backward.append(not forward)
                breaks.append(start * (1 - share) + end * share)
        pieces = self.along_elements(name).select(elements).mirrored(np.array(backward))
        if name == "M":
            pieces = pieces * np.where(backward, -1, 1)
        return Piecewise(stack(breaks), pieces, self.scales.noise(name))

    def along_elements(self, name: FunctionName) -> Polynomial:
        source = self.forces if name in ("N", "V", "M") else self.displacements
        return getattr(source, name)

    def _held_at(self, node: str) -> list[tuple[tuple[Scalar, ...], Scalar]]:
        if self.layout.structure.support_at(node) is None:
            raise StructureError(f"There is no support at {node}.")
        restraints = enumerate(self.mesh.restraints)
        return [(r.axis, entry(self.reactions, i)) for i, r in restraints if r.node == node]

    def _common_rotation(self, node: str) -> Scalar:
        """A pinned joint has a rotation only where all its members turn alike."""
        others = [self.layout.links[link].far_from(node) for link, _ in self.layout.ends_at(node)]
        turns = [self.function("rz", self.layout.run(node, other)).at(0) for other in others]
        if agree(np.ptp(floats(stack(turns)), axis=-1) > 100 * self.scales.noise("rz")):
            raise StructureError(
                f"The members turn differently at {node}. Name one, as in rz({node}-{others[0]}, {node})."
            )
        return turns[0]
