"""Compatibility, Aᵀ u = F f + e, and its solution together with equilibrium.

A member that does not stretch has no axial flexibility at all. Where such members and rigid supports can
strain against each other, F leaves their forces open; those are then shared as they would be under one equal,
growing EA.
"""

from collections.abc import Callable

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.linear import joined, times, transposed
from analysis.scalars import Array, agree, each, floats, power_of_two, stack, zeros_for
from analysis.solver.elements import Elements, Forces
from analysis.solver.equilibrium import Equilibrium
from analysis.solver.mesh import UNUSED, Mesh


class Compatibility:
    """Works in the scaled forces and motions of `Equilibrium`."""

    def __init__(self, mesh: Mesh, elements: Elements, equilibrium: Equilibrium) -> None:
        self._mesh, self._elements, self._equilibrium = mesh, elements, equilibrium

    @cached_property
    def flexibility(self) -> Array:
        """F."""
        return self._assembled(each(1))

    @cached_property
    def _entries(self) -> tuple[Array, Array]:
        """What F has on its diagonal: a block for each element, and then a number for each reaction."""
        mesh, unit = self._mesh, self._equilibrium.force_unit
        springs = stack([0 if r.stiffness is None else 1 / r.stiffness for r in mesh.restraints])
        own = unit.take(mesh.unknowns, -1) * (mesh.unknowns != UNUSED)
        blocks = self._elements.flexibilities() * own[..., :, None] * own[..., None, :]
        return blocks, springs * unit.take(mesh.reactions, -1) ** 2

    def _assembled(self, divisor: Array) -> Array:
        mesh, (blocks, springs) = self._mesh, self._entries
        matrix = zeros_for([blocks[..., 0, 0], springs], 1, *[mesh.unknown_count + 1] * 2)
        matrix[..., mesh.unknowns[:, :, None], mesh.unknowns[:, None, :]] = blocks / divisor[..., None, None]
        matrix[..., mesh.reactions, mesh.reactions] = springs / divisor
        return matrix[..., :-1, :-1]

    def misfit(self, loaded: Forces | None, settled: bool) -> Array:
        """e: the strains that line loads and settlements cause by themselves."""
        mesh = self._mesh
        strains = np.zeros(mesh.unknowns.shape) if loaded is None else self._elements.strains(loaded)
        settlements = stack([-restraint.settlement * settled for restraint in mesh.restraints])
        return np.asarray(
            joined(strains[..., mesh.unknowns >= 0], settlements) * self._equilibrium.force_unit
        )

    def solve(self, loads: Array, misfit: Array, loaded: Forces | None) -> tuple[Array, Array]:
        """The forces and motions of an indeterminate structure."""
        forces, motions = self._mesh.unknown_count, self._mesh.motion_count
        right = [-misfit / self._typical, loads]
        if self.locked.size:
            stretch = 0 if loaded is None else loaded.N.total(self._elements.speed)
            right.append(-times(transposed(self.locked), self._on_rigid_axial(stretch)))
        solution = self._solver(joined(*right))
        return solution[..., :forces], solution[..., forces : forces + motions] * -self._typical

    @cached_property
    def _typical(self) -> Array:
        """A flexibility to divide by, so that the system's entries are about 1."""
        blocks, springs = self._entries
        entries = floats(joined(blocks.reshape(*blocks.shape[:-3], -1), springs))
        largest = np.maximum.reduce(entries, axis=-1, keepdims=True)
        largest[largest == 0] = 1
        return np.asarray(power_of_two(largest))

    @cached_property
    def locked(self) -> Array:
        """The states of self-stress that strain nothing, as columns."""
        mesh = self._mesh
        if not np.count_nonzero(self._elements.inextensible):  # supports cannot strain against each other
            return np.zeros((mesh.unknown_count, 0))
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
    def _solver(self) -> Callable[[Array], Array]:
        conditions = self._equilibrium.matrix
        if self.locked.size:
            sharing = transposed(self.locked) * self._on_rigid_axial(self._elements.length)[..., None, :]
            conditions = joined(conditions, sharing, axis=-2, core=2)
        flexibility = self._assembled(self._typical)
        return self._mesh.arithmetic.bordered_solver(flexibility, conditions, self._mesh.unknowns)

    def refuse_stretching(self, misfit: Array) -> None:
        imposed = floats(misfit[..., self._mesh.reactions])
        clash = times(transposed(floats(self.locked[..., self._mesh.reactions, :])), imposed)
        if agree(np.abs(clash).sum(axis=-1) > 1e-9 * np.abs(imposed).sum(axis=-1)):
            raise StructureError(
                "The settlement would stretch members that cannot stretch. Give the structure an EA.",
                next(support for support in self._mesh.layout.structure.supports if support.move),
            )
