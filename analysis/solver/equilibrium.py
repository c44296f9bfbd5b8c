"""The equations of equilibrium, A f = p, with moments divided by about the structure's size.

So scaled, the rank of A does not depend on the units.
"""

from dataclasses import dataclass

import numpy as np

from analysis.paths import Vector
from analysis.scalars import Array, each, power_of_two, stack
from analysis.solver.elements import Elements, Forces
from analysis.solver.loading import Loading
from analysis.solver.mesh import TURN, Mesh, X, Y


@dataclass(frozen=True)
class LoadCase:
    """`loaded` has the forces that the line loads cause with nothing at the elements' starts."""

    loading: Loading
    line_loads: Vector | None
    loaded: Forces | None
    right: Array  # p


class Equilibrium:
    """A true force is an unknown times its `force_unit`; a true motion is one times its `motion_unit`."""

    def __init__(self, mesh: Mesh, elements: Elements) -> None:
        self.mesh, self.elements = mesh, elements
        self.size = size = each(power_of_two(mesh.layout.size))
        self.force_unit = np.where(mesh.is_moment, size, 1)
        self.motion_unit = np.where(mesh.is_turn, 1 / size, 1)
        self.matrix = self._assemble() * self.motion_unit[..., :, None] * self.force_unit[..., None, :]

    def _assemble(self) -> Array:
        mesh = self.mesh
        actions = [self.elements.end_actions(state) for state in self.elements.unit_states]
        axes = stack([-component for restraint in mesh.restraints for component in restraint.axis])
        batch = np.broadcast_shapes(axes.shape[:-1], *(block.shape[:-2] for block in actions))
        # One spare row and column take the entries of unused slots.
        shape = (*batch, mesh.motion_count + 1, mesh.unknown_count + 1)
        matrix = np.zeros(shape, dtype=np.result_type(axes, *actions))
        for force, block in enumerate(actions):
            matrix[..., mesh.motions, mesh.unknowns[:, force, None]] = block
        matrix[..., mesh.restraint_motions.ravel(), np.repeat(mesh.reactions, 3)] = axes
        return matrix[..., :-1, :-1]

    def loads(self, loading: Loading, loaded: Forces | None) -> Array:
        """p."""
        mesh = self.mesh
        terms = [(mesh.motion(node, X), x) for node, x, _ in loading.forces]
        terms += [(mesh.motion(node, Y), y) for node, _, y in loading.forces]
        terms += [(mesh.motion(node, TURN), moment) for node, moment in loading.couples]
        terms += [(mesh.end_motion(link, end, TURN), moment) for link, end, moment in loading.end_couples]
        values = stack([value for _, value in terms])
        carried = np.zeros(mesh.motions.shape) if loaded is None else self.elements.end_actions(loaded)
        batch = np.broadcast_shapes(values.shape[:-1], carried.shape[:-2])
        total = np.zeros((*batch, mesh.motion_count + 1), dtype=np.result_type(values, carried))
        for term, (motion, _) in enumerate(terms):
            total[..., motion] += values[..., term]
        if loaded is not None:
            carried = np.broadcast_to(carried, batch + mesh.motions.shape)
            np.subtract.at(np.moveaxis(total, -1, 0), mesh.motions, np.moveaxis(carried, (-2, -1), (0, 1)))
        return np.asarray(total[..., :-1] * self.motion_unit)
