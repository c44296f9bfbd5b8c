"""Statics and kinematics along the elements, for all of them at once.

Each element works in its own axes, the first along its tangent at the start. With s the distance along it,
F the force that the part beyond a cut applies to the part before, p the load, and t and n the tangent and
its left normal:

    F′ = −p    N = F·t    V = −F·n    M′ = V    rz′ = M / EI    u′ = (N / EA) t + rz n
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.functions.polynomial import Polynomial
from analysis.paths import Parabolic, Straight, Vector, turned
from analysis.scalars import Array, stack
from analysis.solver.loading import Loading
from analysis.solver.mesh import AXIAL_SLIP, SHEAR_SLIP, SLOTS, TURN, Element, Mesh, Route, X, Y
from analysis.solver.stiffness import link_stiffnesses

Motions = tuple[Any, Any, Any]


@dataclass(frozen=True)
class Forces:
    N: Polynomial
    V: Polynomial
    M: Polynomial


@dataclass(frozen=True)
class Displacements:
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
        if mesh.curved.any():
            self._follow_arcs()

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
            totals.append((sum(px for px, _ in parts), sum(py for _, py in parts)))
        return self.functions.gather([px for px, _ in totals]), self.functions.gather(
            [py for _, py in totals]
        )

    def forces(self, start: tuple[Any, Any, Any], load: Vector | None = None) -> Forces:
        """N, V and M along each element, from their values at its start."""
        N, V, M = (self.functions.of(value + np.zeros(len(self._mesh.elements))) for value in start)
        if load:
            along, across = turned(load, self.cos, -self.sin)
            N, V = N - along.integral(self.speed), V + across.integral(self.speed)
        if self._bend:
            N, V = turned((N, V), *self._bend)
        return Forces(N, V, M + V.integral(self.speed))

    @cached_property
    def unit_states(self) -> list[Forces]:
        """The forces under a unit value of each unknown."""
        return [self.forces(start) for start in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]

    def end_actions(self, forces: Forces) -> Array:
        """What the joints apply to each element, by slot on a further last axis."""
        actions = []
        for sign, at, tangent in ((-1, "start", (self.cos, self.sin)), (1, "end", self._end_tangents)):
            N, V, M = (sign * getattr(function, at) for function in (forces.N, forces.V, forces.M))
            actions += [*turned((N, -V), *tangent), M, N, -V]
        return stack(actions)

    def work(self, a: Forces, b: Forces) -> Array:
        """The work of one set of forces on the strains of another."""
        return np.asarray((a.M * self.bending * b.M + a.N * self.stretching * b.N).total(self.speed))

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
        rz = (forces.M * self.bending).integral(self.speed) + start[2]
        slope = forces.N * self.stretching, rz
        along, across = (
            part.integral(self.speed) for part in (turned(slope, *self._bend) if self._bend else slope)
        )
        ux, uy = turned((along, across), self.cos, self.sin)
        return Displacements(ux + start[0], uy + start[1], rz)
