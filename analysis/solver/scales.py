"""How large a solution's forces and movements are, and so what in it is only rounding error."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from analysis.caching import cached_property
from analysis.functions.polynomial import Polynomial
from analysis.functions.roots import may_turn, monotone_knots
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
    """Values among which is the largest magnitude."""
    function = function.numeric()
    ends = np.maximum(np.abs(function.start), np.abs(function.end))
    if function.size <= 2:
        return np.asarray(ends)
    noise = NOISE * function.bound()
    by_variant = may_turn(function, noise) & (noise > 0)
    turning = np.asarray(by_variant.reshape(-1, by_variant.shape[-1]).any(axis=0))
    if not turning.any():
        return np.asarray(ends)
    function = function.select(turning)
    knots = monotone_knots(function, noise[..., turning])
    return joined(ends, np.abs(function.at_each(knots)).max(axis=-1))


def _largest(*stacks: Array) -> Scalar:
    return np.maximum.reduce(np.abs(floats(joined(*stacks))), axis=-1, initial=0)


class Scales:
    """The largest magnitude of each kind anywhere in the structure, as floats.

    A kind that is zero everywhere takes the size that the other kinds suggest for it.
    """

    __slots__ = ("__dict__", "_size", "_solution")

    def __init__(self, solution: "Solution", found: dict[str, Any]) -> None:
        """The solution keeps what is `found`, and not this: in a cycle, it would wait for the collector."""
        self._solution, self._size, self.__dict__ = solution, solution.layout.size, found

    @cached_property
    def force(self) -> Scalar:
        return self._unless_zero("N", self._force(), lambda: self._moment() / self._size)

    @cached_property
    def moment(self) -> Scalar:
        return self._unless_zero("M", self._moment(), lambda: self._force() * self._size)

    @cached_property
    def displacement(self) -> Scalar:
        return self._unless_zero("ux", self._displacement(_peak), lambda: self._rotation(_peak) * self._size)

    @cached_property
    def rotation(self) -> Scalar:
        return self._unless_zero("rz", self._rotation(_peak), lambda: self._displacement(_peak) / self._size)

    def noise(self, function: str) -> Scalar:
        """The size below which a value of N, V, M, ux, uy or rz is zero."""
        if function in ("N", "V", "M"):
            return self._force_noise * (self._size if function == "M" else 1)
        return self._movement_noise / (self._size if function == "rz" else 1)

    def _unless_zero(self, function: str, value: Scalar, stand_in: Callable[[], Scalar]) -> Scalar:
        real = value > self.noise(function)
        return np.asarray(np.where(real, value, value if np.all(real) else stand_in()))[()]

    @cached_property
    def _force_bound(self) -> Scalar:
        """Within a small factor of the largest force, with no need of the functions along the elements."""
        solution = self._solution
        couples = [couple / self._size for couple in self._applied(moments=True)]
        applied = self._applied(moments=False) + couples
        lines = [solution.loaded.N.bound(), solution.loaded.V.bound()] if solution.loaded else []
        return _largest(solution.scaled_forces, *lines, *[stack(applied)] if applied else ())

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

    def _force(self) -> Scalar:
        forces = self._solution.forces
        return _largest(*self._outer(moments=False), _peak(forces.N), _peak(forces.V))

    def _moment(self) -> Scalar:
        return _largest(*self._outer(moments=True), _peak(self._solution.forces.M))

    def _outer(self, moments: bool) -> list[Array]:
        """The loads at points and the reactions, where there are any."""
        solution, applied = self._solution, self._applied(moments)
        held = [place for place, r in enumerate(solution.mesh.restraints) if bool(r.axis[2]) == moments]
        return ([stack(applied)] if applied else []) + ([solution.reactions.take(held, -1)] if held else [])

    def _applied(self, moments: bool) -> list[Scalar]:
        loading = self._solution.loading
        if moments:
            return [floats(couple[-1]) for couple in (*loading.couples, *loading.end_couples)]
        return [np.hypot(floats(x), floats(y)) for _, x, y in loading.forces]

    def _displacement(self, measure: Measure) -> Scalar:
        displacements = self._solution.displacements
        return _largest(measure(displacements.ux), measure(displacements.uy))

    def _rotation(self, measure: Measure) -> Scalar:
        return _largest(measure(self._solution.displacements.rz))
