"""Compatibility, Aᵀ u = F f + e, and its solution together with equilibrium.

A member that does not stretch has no axial flexibility at all. Where such members and rigid supports can
strain against each other, F leaves their forces open; those are then shared as they would be under one equal,
growing EA.
"""

from itertools import combinations_with_replacement

import numpy as np

from analysis.arithmetic import Solver
from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.linear import joined, times, transposed
from analysis.scalars import Array, agree, each, floats, power_of_two, stack
from analysis.solver.elements import Elements, Forces
from analysis.solver.equilibrium import Equilibrium
from analysis.solver.mesh import Mesh


class Compatibility:
    """Works in the scaled forces and motions of `Equilibrium`."""

    def __init__(self, mesh: Mesh, elements: Elements, equilibrium: Equilibrium) -> None:
        self._mesh, self._elements, self._equilibrium = mesh, elements, equilibrium

    @cached_property
    def flexibility(self) -> Array:
        """F."""
        mesh, states = self._mesh, self._elements.unit_states
        pairs = list(combinations_with_replacement(range(3), 2))
        work = stack([self._elements.work(states[i], states[j]) for i, j in pairs])
        springs = stack([0 if r.stiffness is None else 1 / r.stiffness for r in mesh.restraints])
        batch = np.broadcast_shapes(work.shape[:-2], springs.shape[:-1])
        matrix = np.zeros((*batch, *[mesh.unknown_count + 1] * 2), dtype=np.result_type(work, springs))
        rows, columns = (mesh.unknowns[:, forces] for forces in np.transpose(pairs))
        matrix[..., rows, columns] = matrix[..., columns, rows] = work
        matrix[..., mesh.reactions, mesh.reactions] = springs
        unit = self._equilibrium.force_unit
        return np.asarray(matrix[..., :-1, :-1] * unit[..., :, None] * unit[..., None, :])

    def misfit(self, loaded: Forces | None, settled: bool) -> Array:
        """e: the strains that line loads and settlements cause by themselves."""
        mesh = self._mesh
        strains = np.zeros(mesh.unknowns.shape)
        if loaded is not None:
            strains = stack([self._elements.work(state, loaded) for state in self._elements.unit_states])
        settlements = stack([-restraint.settlement * settled for restraint in mesh.restraints])
        return np.asarray(
            joined(strains[..., mesh.unknowns >= 0], settlements) * self._equilibrium.force_unit
        )

    def solve(self, loads: Array, misfit: Array, loaded: Forces | None) -> tuple[Array, Array]:
        """The forces and motions of an indeterminate structure."""
        forces, motions = self._mesh.unknown_count, self._mesh.motion_count
        stretch = 0 if loaded is None or not self.locked.size else loaded.N.total(self._elements.speed)
        sharing = -times(transposed(self.locked), self._on_rigid_axial(stretch))
        solution = self._solver(joined(-misfit / each(self._typical), loads, sharing))
        return solution[..., :forces], solution[..., forces : forces + motions] * each(self._typical)

    @cached_property
    def _typical(self) -> Array:
        """A flexibility to divide by, so that the system's entries are about 1."""
        largest = np.diagonal(floats(self.flexibility), axis1=-2, axis2=-1).max(axis=-1)
        return np.asarray(power_of_two(np.where(largest > 0, largest, 1)))

    @cached_property
    def locked(self) -> Array:
        """The states of self-stress that strain nothing, as columns."""
        mesh = self._mesh
        supports = mesh.reactions[[restraint.stiffness is None for restraint in mesh.restraints]]
        rigid = np.concatenate([mesh.unknowns[self._elements.inextensible, 0], supports])
        states = mesh.arithmetic.null_space(self._equilibrium.matrix[..., rigid])
        locked = np.zeros((*states.shape[:-2], mesh.unknown_count, states.shape[-1]), dtype=states.dtype)
        locked[..., rigid, :] = states
        return locked

    def _on_rigid_axial(self, per_element: Array | int) -> Array:
        """A value for each element, placed at the N of those that do not stretch, relative to the size."""
        mesh = self._mesh
        values = per_element * self._elements.inextensible / self._equilibrium.size
        spread = np.zeros((*values.shape[:-1], mesh.unknown_count), dtype=values.dtype)
        spread[..., mesh.unknowns[:, 0]] = values
        return spread

    @cached_property
    def _solver(self) -> Solver:
        matrix, locked = self._equilibrium.matrix, self.locked
        sharing = transposed(locked) * self._on_rigid_axial(self._elements.length)[..., None, :]
        conditions = joined(matrix, sharing, axis=-2, core=2)
        top = joined(
            self.flexibility / self._typical[..., None, None],
            -transposed(matrix),
            transposed(sharing),
            core=2,
        )
        bottom = joined(conditions, np.zeros([conditions.shape[-2]] * 2), core=2)
        return self._mesh.arithmetic.solver(joined(top, bottom, axis=-2, core=2))

    def refuse_stretching(self, misfit: Array) -> None:
        imposed = floats(misfit[..., self._mesh.reactions])
        clash = times(transposed(floats(self.locked[..., self._mesh.reactions, :])), imposed)
        if agree(np.abs(clash).sum(axis=-1) > 1e-9 * np.abs(imposed).sum(axis=-1)):
            raise StructureError(
                "The settlement would stretch members that cannot stretch. Give the structure an EA.",
                next(support for support in self._mesh.layout.structure.supports if support.move),
            )
