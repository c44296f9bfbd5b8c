"""A structure made ready to solve, for any number of variants and load cases."""

from collections.abc import Callable, Iterable
from typing import Literal

import numpy as np

from analysis.arithmetic import FLOATS, Arithmetic, Solver
from analysis.caching import cached_property
from analysis.errors import MechanismError
from analysis.layout import Layout, blaming
from analysis.linear import null_space, times, transposed
from analysis.paths import Vector
from analysis.scalars import Array, agree, floats
from analysis.solver import mechanism
from analysis.solver.compatibility import Compatibility
from analysis.solver.elements import Elements
from analysis.solver.equilibrium import Equilibrium, LoadCase
from analysis.solver.loading import Loading
from analysis.solver.mesh import SLOTS, Mesh, X
from analysis.solver.solution import Solution
from analysis.structure import Load, Restraint, Structure

Classification = Literal["determinate", "indeterminate", "unstable"]


class Model:
    """Raises StructureError for a structure that makes no sense. One that can move is refused by `solve`."""

    def __init__(
        self, structure: Structure, arithmetic: Arithmetic = FLOATS, *, layout: Layout | None = None
    ) -> None:
        """`layout` is the structure's, where the caller has it already."""
        self.arithmetic = arithmetic
        self.structure = structure
        self.layout = layout or Layout(structure)
        self.loading = Loading(self.layout, structure.loads)
        restraints = self._restraints()
        # A beam on rollers alone is solved as if something held it, so long as nothing pushes it along.
        self._on_rollers = structure.kind == "beam" and all(agree(r.axis[0] == 0) for r in restraints)
        if self._on_rollers:
            restraints.append(Restraint(next(iter(structure.nodes)), (1, 0, 0), None, 0))
        self.mesh = Mesh(self.layout, self.loading, restraints, arithmetic)
        self.elements = Elements(self.mesh)
        self.equilibrium = Equilibrium(self.mesh, self.elements)
        self.compatibility = Compatibility(self.mesh, self.elements, self.equilibrium)

    @property
    def degree(self) -> int:
        """Unknown forces less equations."""
        return self.mesh.unknown_count - self._on_rollers - self.mesh.motion_count

    @property
    def classification(self) -> Classification:
        if self._on_rollers or self.free_motions.size:
            return "unstable"
        return "indeterminate" if self.degree else "determinate"

    def is_bar(self, link: int) -> bool:
        """Whether the link is pin-ended and loaded at its joints alone, so that it has one force."""
        return bool(self.mesh.bars[self.mesh.elements_of[link][0]])

    @cached_property
    def free_motions(self) -> Array:
        """The motions that strain nothing, as columns."""
        return null_space(transposed(floats(self.equilibrium.matrix)))

    def free_motion(self) -> Solution:
        """A way in which an unstable structure can move, at any scale. For one variant, in floats."""
        if self.free_motions.size:
            motion = mechanism.clearest_motion(self.free_motions, self.mesh)
        else:  # a beam on rollers alone
            motion = np.zeros(self.mesh.motion_count)
            motion[self.mesh.motions[:, [X, SLOTS + X]]] = 1
        unloaded = LoadCase(Loading(self.layout, ()), None, 0 * motion)
        return Solution(self.equilibrium, unloaded, np.zeros(self.mesh.unknown_count), lambda: motion)

    def solve(self, loads: Iterable[Load] | None = None) -> Solution:
        """Under the structure's own loads and settlements, or else under `loads` alone.

        All load cases share the matrices. A line load among `loads` may not act on an unloaded bar.
        """
        own = loads is None
        case = self.load_case(self.loading if loads is None else Loading(self.layout, loads))
        if own and any(support.move for support in self.structure.supports):
            self.compatibility.refuse_stretching(self.compatibility.misfit(None, settled=True))
        return self._solve(case, lambda: self.compatibility.misfit(case.loaded, own))

    def solve_imposed(self, actions: Array, misfit: Array) -> Solution:
        """Under an action on each motion and an imposed strain of each unknown, with no other load."""
        case = self.load_case(Loading(self.layout, ()))
        case = case._replace(right=actions * self.equilibrium.motion_unit)
        return self._solve(case, lambda: misfit * self.equilibrium.force_unit)

    def load_case(self, loading: Loading) -> LoadCase:
        """Refuses a structure that can move."""
        if self.free_motions.size:
            raise mechanism.describe(self.mesh, self.free_motions)
        line_loads = self.elements.line_loads(loading)
        self._refuse_push_along_rollers(loading, line_loads)
        loaded = self.elements.loaded(line_loads) if line_loads else None
        return LoadCase(loading, loaded, self.equilibrium.loads(loading, loaded))

    def _solve(self, case: LoadCase, misfit: Callable[[], Array]) -> Solution:
        if self.mesh.unknown_count > self.mesh.motion_count:
            forces, motions = self.compatibility.solve(case.right, misfit(), case.loaded)
            return Solution(self.equilibrium, case, forces, lambda: motions)
        forces = self._statics(case.right)

        def find_motions() -> Array:
            strained = np.any(forces != 0)  # exactly, an arc's flexibility may have no closed form
            return self._statics(
                misfit() + (times(self.compatibility.flexibility, forces) if strained else 0), True
            )

        return Solution(self.equilibrium, case, forces, find_motions)

    @cached_property
    def _statics(self) -> Solver:
        return self.arithmetic.solver(self.equilibrium.matrix)

    def _restraints(self) -> list[Restraint]:
        restraints = []
        for support in self.structure.supports:
            with blaming(support):
                self.layout.ends_at(support.node)
                restraints += support.restraints()
        return restraints

    def _refuse_push_along_rollers(self, loading: Loading, line_loads: Vector | None) -> None:
        if not self._on_rollers:
            return
        pushes = [np.abs(floats(x)) for _, x, _ in loading.forces]
        if line_loads:
            pushes.append(line_loads[0].bound().sum(axis=-1))
        if agree(sum(pushes) > 0):
            raise MechanismError(
                "The beam is a mechanism: it has a horizontal load, and its supports let it slide."
            )
