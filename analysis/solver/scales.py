"""How large a solution's forces and movements are, and so what in it is only rounding error."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from analysis.caching import cached_property
from analysis.functions.polynomial import Polynomial
from analysis.functions.roots import monotone_knots
from analysis.linear import joined
from analysis.scalars import Array, Scalar, floats, stack

if TYPE_CHECKING:
    from analysis.solver.solution import Solution

NOISE = 1e-11  # of a kind's largest value
_CROSS_NOISE = 1e-14  # of what forces could do to movements, and settlements to forces

Measure = Callable[[Polynomial], Array]


def _bound(function: Polynomial) -> Array:
    return function.bound()


def _peak(function: Polynomial) -> Array:
    function = function.numeric()
    knots = monotone_knots(function, NOISE * function.bound())
    return np.asarray(np.abs(function.at_each(knots)).max(axis=-1))


def _largest(*stacks: Array) -> Scalar:
    return np.abs(floats(joined(*stacks))).max(axis=-1, initial=0)


class Scales:
    """The largest magnitude of each kind anywhere in the structure, as floats.

    A kind that is zero everywhere takes the size that the other kinds suggest for it.
    """

    def __init__(self, solution: "Solution") -> None:
        self._solution = solution
        self._size = solution.layout.size

    @cached_property
    def force(self) -> Scalar:
        return self._unless_zero("N", self._force(_peak), self._moment(_peak) / self._size)

    @cached_property
    def moment(self) -> Scalar:
        return self._unless_zero("M", self._moment(_peak), self._force(_peak) * self._size)

    @cached_property
    def displacement(self) -> Scalar:
        return self._unless_zero("ux", self._displacement(_peak), self._rotation(_peak) * self._size)

    @cached_property
    def rotation(self) -> Scalar:
        return self._unless_zero("rz", self._rotation(_peak), self._displacement(_peak) / self._size)

    def noise(self, function: str) -> Scalar:
        """The size below which a value of N, V, M, ux, uy or rz is zero."""
        if function in ("N", "V", "M"):
            return self._force_noise * (self._size if function == "M" else 1)
        return self._movement_noise / (self._size if function == "rz" else 1)

    def _unless_zero(self, function: str, value: Scalar, stand_in: Scalar) -> Scalar:
        return np.asarray(np.where(value > self.noise(function), value, stand_in))[()]

    @cached_property
    def _force_bound(self) -> Scalar:
        return np.maximum(self._force(_bound), self._moment(_bound) / self._size)

    @cached_property
    def _force_noise(self) -> Scalar:
        noise = NOISE * self._force_bound
        if any(support.move for support in self._solution.layout.structure.supports):
            settlement = _largest(
                stack([restraint.settlement for restraint in self._solution.mesh.restraints])
            )
            noise = noise + _CROSS_NOISE * settlement / np.where(self._give > 0, self._give, np.inf)
        return noise

    @cached_property
    def _movement_noise(self) -> Scalar:
        bound = np.maximum(self._displacement(_bound), self._rotation(_bound) * self._size)
        return NOISE * bound + _CROSS_NOISE * self._force_bound * self._give

    @cached_property
    def _give(self) -> Scalar:
        """About how far a unit force could move the softest member."""
        elements = self._solution.elements
        return np.maximum(
            _largest(elements.bending) * self._size**3, _largest(elements.stretching) * self._size
        )

    def _force(self, measure: Measure) -> Scalar:
        solution = self._solution
        applied = stack([np.hypot(floats(x), floats(y)) for _, x, y in solution.loading.forces])
        reactions = self._reactions(moments=False)
        return _largest(applied, reactions, measure(solution.forces.N), measure(solution.forces.V))

    def _moment(self, measure: Measure) -> Scalar:
        solution = self._solution
        applied = stack([couple[-1] for couple in (*solution.loading.couples, *solution.loading.end_couples)])
        reactions = self._reactions(moments=True)
        return _largest(applied, reactions, measure(solution.forces.M))

    def _reactions(self, moments: bool) -> Array:
        chosen = [bool(restraint.axis[2]) == moments for restraint in self._solution.mesh.restraints]
        return self._solution.reactions.compress(chosen, axis=-1)

    def _displacement(self, measure: Measure) -> Scalar:
        displacements = self._solution.displacements
        return _largest(measure(displacements.ux), measure(displacements.uy))

    def _rotation(self, measure: Measure) -> Scalar:
        return _largest(measure(self._solution.displacements.rz))
