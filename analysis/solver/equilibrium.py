"""The equations of equilibrium, A f = p, with moments divided by about the structure's size.

So scaled, the rank of A does not depend on the units.
"""

from typing import Any, NamedTuple

import numpy as np

from analysis.linear import joined
from analysis.scalars import Array, each, power_of_two, stack, zeros_for
from analysis.solver.elements import Elements, Forces
from analysis.solver.loading import Loading
from analysis.solver.mesh import SLOTS, TURN, Mesh, X, Y


class LoadCase(NamedTuple):
    """`loaded` has the forces that the line loads cause with nothing at the elements' starts."""

    loading: Loading
    loaded: Forces | None
    right: Array  # p


class Equilibrium:
    """A true force is an unknown times its `force_unit`; a true motion is one times its `motion_unit`."""

    def __init__(self, mesh: Mesh, elements: Elements) -> None:
        self.mesh, self.elements = mesh, elements
        self.size = size = each(power_of_two(mesh.layout.size))
        self.force_unit = np.where(mesh.is_moment, size, 1.0)
        self.motion_unit = np.where(mesh.is_turn, 1 / size, 1.0)
        self.matrix = self._assemble()

    def _assemble(self) -> Array:
        mesh, actions = self.mesh, self.elements.unit_actions()
        axes = stack([-component for restraint in mesh.restraints for component in restraint.axis])
        element, slot, force = (np.minimum(mesh.motions[:, :, None], mesh.unknowns[:, None]) >= 0).nonzero()
        rows = np.concatenate([mesh.motions[element, slot], mesh.restraint_motions.ravel()])
        columns = np.concatenate([mesh.unknowns[element, force], mesh.reactions.repeat(3)])
        entries = joined(actions[..., element, slot, force], axes)
        entries = entries * self.motion_unit.take(rows, -1) * self.force_unit.take(columns, -1)
        matrix = zeros_for([entries], 1, mesh.motion_count + 1, mesh.unknown_count)
        matrix[..., rows, columns] = entries
        return matrix[..., :-1, :]  # the spare row took the restraints' unused slots

    def loads(self, loading: Loading, loaded: Forces | None) -> Array:
        """p."""
        mesh = self.mesh
        terms = [(mesh.motion(node, X), x) for node, x, _ in loading.forces]
        terms += [(mesh.motion(node, Y), y) for node, _, y in loading.forces]
        terms += [(mesh.motion(node, TURN), moment) for node, moment in loading.couples]
        terms += [(mesh.end_motion(link, end, TURN), moment) for link, end, moment in loading.end_couples]
        values = stack([value for _, value in terms])
        carried = np.zeros((1, SLOTS)) if loaded is None else self.elements.end_actions(loaded)
        total = zeros_for([values, carried[..., 0]], 1, mesh.motion_count + 1)
        for term, (motion, _) in enumerate(terms):
            total[..., motion] += values[..., term]
        if loaded is not None:
            ends: Any = (..., mesh.motions[:, SLOTS:])
            np.subtract.at(total, ends, carried)
        return np.asarray(total[..., :-1] * self.motion_unit)
