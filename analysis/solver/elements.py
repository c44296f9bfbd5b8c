"""Statics and kinematics along the elements, for all of them at once.

Each element works in its own axes, the first along its tangent at the start. With s the distance along it,
F the force that the part beyond a cut applies to the part before, p the load, and t and n the tangent and
its left normal:

    F′ = −p    N = F·t    V = −F·n    M′ = V    rz′ = M / EI    u′ = (N / EA) t + rz n
"""

from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from analysis.caching import cached_property
from analysis.functions.polynomial import Polynomial
from analysis.linear import joined
from analysis.paths import Parabolic, Straight, Vector, turned
from analysis.scalars import Array, first_axis_last, stack
from analysis.solver import straight
from analysis.solver.loading import Loading
from analysis.solver.mesh import AXIAL_SLIP, SHEAR_SLIP, SLOTS, TURN, Element, Mesh, Route, X, Y
from analysis.solver.stiffness import link_stiffnesses

Motions = tuple[Any, Any, Any]

_UNITS = np.eye(3)[:, :, None, None]  # N, V and M, each by state, variant and element
_PAIRS = np.triu_indices(3)
_PAIR_AT = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])


class Forces(NamedTuple):
    N: Polynomial
    V: Polynomial
    M: Polynomial


class Displacements(NamedTuple):
    ux: Polynomial
    uy: Polynomial
    rz: Polynomial


class Elements:
    """Every array has the elements on its last axis. `speed` is the distance covered for each unit of t."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self.functions = Polynomial if mesh.polynomial else mesh.arithmetic.general
        self._paths = [(mesh.layout.links[element.link].path, element) for element in mesh.elements]
        self.length = stack([path.length * (element.high - element.low) for path, element in self._paths])
        self.cos, self.sin = self._tangents(end=0)
        self._end_tangents = self.cos, self.sin
        self.speed = self.length
        self._bend: Vector | None = None  # the tangent along each element, in its own axes
        if np.count_nonzero(mesh.curved):
            self._follow_arcs()
        self._straight = not (self._bend or mesh.arithmetic.exact)

        EI, EA = (link_stiffnesses(mesh.layout, name) for name in ("EI", "EA"))
        stretches = np.array([EA[element.link] is not None for element in mesh.elements])
        self.inextensible = ~stretches & ~mesh.curved  # whose N strains nothing
        self.bending = ~mesh.bars / stack([EI[element.link] for element in mesh.elements])
        self.stretching = stretches / stack([1 if EA[e.link] is None else EA[e.link] for e in mesh.elements])

    def _tangents(self, end: int) -> Vector:
        tangents = [path.tangent(element.high if end else element.low) for path, element in self._paths]
        return stack([x for x, _ in tangents]), stack([y for _, y in tangents])

    def _follow_arcs(self) -> None:
        arithmetic = self._mesh.arithmetic

        def bend(path: Straight, element: Element, axis: int) -> Any:
            (cos, sin), width = path.tangent(element.low), element.high - element.low
            if not path.curved:
                return 1 - axis
            return arithmetic.function(
                lambda t: turned(path.tangent(element.low + width * t), cos, -sin)[axis]
            )

        along, across = (
            self.functions.gather([bend(*each, axis) for each in self._paths]) for axis in (0, 1)
        )
        self._bend = along, across
        self._end_tangents = self._tangents(end=1)
        if arithmetic.exact:
            self.speed = stack([arithmetic.function(path.speed) for path, _ in self._paths])

    def shares_along(self, route: Route) -> Polynomial | None:
        """The share of each element's length that lies before t, where that differs from t."""
        arithmetic, paths = self._mesh.arithmetic, [self._paths[element][0] for element in route.elements]
        if not (arithmetic.exact and isinstance(paths[0], Parabolic)):
            return None
        shares = self.functions.gather([arithmetic.function(path.share) for path in paths])
        return shares.mirrored(route.backward) * np.where(route.backward, -1, 1) + route.backward

    def line_loads(self, loading: Loading) -> Vector | None:
        """The load per length in x and y."""
        if not loading.lines:
            return None
        totals = []
        for element in self._mesh.elements:
            loads = loading.lines.get(element.link, ())
            parts = [load.on(element.low, element.high, self._mesh.arithmetic) for load in loads]
            totals.append(reduce(_added, parts) if parts else (0, 0))
        return self.functions.gather([px for px, _ in totals]), self.functions.gather(
            [py for _, py in totals]
        )

    def loaded(self, load: Vector) -> Forces:
        """N, V and M along each element under its line load, with nothing at its start."""
        if self._straight:
            return Forces(*straight.loaded(self.length, self.cos, self.sin, *load))
        along, across = turned(load, self.cos, -self.sin)
        N, V = self._bent(along.integral(-self.speed), across.integral(self.speed))
        return Forces(N, V, V.integral(self.speed))

    def forces(self, start: tuple[Any, Any, Any], loaded: Forces | None = None) -> Forces:
        """N, V and M along each element, from their values at its start."""
        base = loaded or self._unloaded
        N, V = self._bent(start[0], start[1])
        V = base.V + V
        return Forces(base.N + N, V, V.integral(self.speed, start[2]))

    @cached_property
    def _unloaded(self) -> Forces:
        return Forces(*[self.functions.of(np.zeros(len(self._mesh.elements)))] * 3)

    def _bent(self, N: Any, V: Any) -> Vector:
        return turned((N, V), *self._bend) if self._bend else (N, V)

    @cached_property
    def unit_states(self) -> list[Forces]:
        """The forces under a unit value of each unknown."""
        return [self.forces(start) for start in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]

    @cached_property
    def _units(self) -> Forces:
        """The `unit_states` in one, on a first axis. The variants' axis follows, even if there is but one."""
        return self.forces(tuple(_UNITS))

    def unit_actions(self) -> Array:
        """What both joints apply under each unknown: by element, slot and unknown."""
        if self._straight:
            return straight.unit_actions(self.length, self.cos, self.sin)
        units = self._units
        starts = _by_slot(-units.N.start, units.V.start, -units.M.start, (self.cos, self.sin))
        return _states_last(joined(starts, self.end_actions(units)))

    def flexibilities(self) -> Array:
        """The work of each unknown on the strains of each: by element, unknown and unknown."""
        if self._straight:
            return straight.flexibilities(self.length, self.stretching, self.bending)
        N, M = self._units.N, self._units.M
        a, b = ((N.leading(states), M.leading(states)) for states in _PAIRS)
        return _states_last(self._work(*a, *b))[..., _PAIR_AT]

    def strains(self, forces: Forces) -> Array:
        """The work of each unknown on the strains of these forces: by element and unknown."""
        if self._straight:
            return straight.strains(self.length, self.stretching, self.bending, forces.N, forces.M)
        return _states_last(self._work(self._units.N, self._units.M, forces.N, forces.M))

    def _work(self, N: Polynomial, M: Polynomial, other_N: Polynomial, other_M: Polynomial) -> Array:
        bending = (M * other_M).total(self.speed * self.bending)
        return np.asarray(bending + (N * other_N).total(self.speed * self.stretching))

    def end_actions(self, forces: Forces) -> Array:
        """What the joint at its end applies to each element, by slot on a further last axis."""
        return _by_slot(forces.N.end, -forces.V.end, forces.M.end, self._end_tangents)

    def end_motions(self, slots: Array) -> tuple[Motions, Motions]:
        """ux, uy and rz at the start and the end of each element, from the motions of its slots."""
        ends = []
        for end, tangent in (
            (slots[..., :SLOTS], (self.cos, self.sin)),
            (slots[..., SLOTS:], self._end_tangents),
        ):
            slip_x, slip_y = turned((end[..., AXIAL_SLIP], end[..., SHEAR_SLIP]), *tangent)
            ends.append((end[..., X] + slip_x, end[..., Y] + slip_y, end[..., TURN]))
        (x0, y0, turn0), (x1, y1, turn1) = ends
        if self._mesh.bars.any():
            chord_turn = ((y1 - y0) * self.cos - (x1 - x0) * self.sin) / self.length
            turn0, turn1 = (np.where(self._mesh.bars, chord_turn, turn) for turn in (turn0, turn1))
        return (x0, y0, turn0), (x1, y1, turn1)

    def displacements(self, forces: Forces, start: Motions) -> Displacements:
        """The displacements along each element, from those at its start."""
        rz = (forces.M * self.bending).integral(self.speed, start[2])
        slope = forces.N * self.stretching, rz
        along, across = (
            part.integral(self.speed) for part in (turned(slope, *self._bend) if self._bend else slope)
        )
        ux, uy = turned((along, across), self.cos, self.sin)
        return Displacements(ux + start[0], uy + start[1], rz)


def _by_slot(along: Array, across: Array, moment: Array, tangent: Vector) -> Array:
    return stack([*turned((along, across), *tangent), moment, along, across])


def _added(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1]


def _states_last(values: Array) -> Array:
    values = first_axis_last(values)
    return values[0] if len(values) == 1 else values
