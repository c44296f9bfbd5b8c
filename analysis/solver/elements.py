"""Statics and kinematics along the elements, for all of them at once.

Each element works in its own axes, the first along its tangent at the start. With s the distance along it,
F the force that the part beyond a cut applies to the part before, p the load, and t and n the tangent and
its left normal:

    F′ = −p    N = F·t    V = −F·n    M′ = V    rz′ = M / EI    u′ = (N / EA) t + rz n
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array, stack
from analysis.solver.loading import Loading
from analysis.solver.mesh import AXIAL_SLIP, SHEAR_SLIP, SLOTS, TURN, Mesh, X, Y
from analysis.solver.stiffness import link_stiffnesses

Vector = tuple[Any, Any]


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


def turned(vector: Vector, cos: Any, sin: Any) -> Vector:
    x, y = vector
    return x * cos - y * sin, x * sin + y * cos


class Elements:
    """Every array has the elements on its last axis."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        layout = mesh.layout
        links = [layout.links[element.link] for element in mesh.elements]
        nodes = layout.structure.nodes
        dx = stack([nodes[link.end].x - nodes[link.start].x for link in links])
        dy = stack([nodes[link.end].y - nodes[link.start].y for link in links])
        chord = np.sqrt(dx * dx + dy * dy)
        self.length = chord * stack([element.high - element.low for element in mesh.elements])
        self.cos, self.sin = dx / chord, dy / chord

        EI, EA = link_stiffnesses(layout, "EI"), link_stiffnesses(layout, "EA")
        self.inextensible = np.array([EA[element.link] is None for element in mesh.elements])
        self.bending = ~mesh.bars / stack([EI[element.link] for element in mesh.elements])
        self.stretching = ~self.inextensible / stack(
            [1 if EA[e.link] is None else EA[e.link] for e in mesh.elements]
        )

    def line_loads(self, loading: Loading) -> Vector | None:
        """The load per length in x and y."""
        if not loading.lines:
            return None
        totals = []
        for element in self._mesh.elements:
            parts = [load.on(element.low, element.high) for load in loading.lines.get(element.link, ())]
            totals.append((sum(px for px, _ in parts), sum(py for _, py in parts)))
        return Polynomial.gather([px for px, _ in totals]), Polynomial.gather([py for _, py in totals])

    def forces(self, start: tuple[Any, Any, Any], load: Vector | None = None) -> Forces:
        """N, V and M along each element, from their values at its start."""
        N, V, M = (Polynomial.of(value + np.zeros(len(self._mesh.elements))) for value in start)
        if load:
            along, across = turned(load, self.cos, -self.sin)
            N, V = N - along.integral(self.length), V + across.integral(self.length)
        return Forces(N, V, M + V.integral(self.length))

    @cached_property
    def unit_states(self) -> list[Forces]:
        """The forces under a unit value of each unknown."""
        return [self.forces(start) for start in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]

    def end_actions(self, forces: Forces) -> Array:
        """What the joints apply to each element, by slot on a further last axis."""
        actions = []
        for sign, at in ((-1, "start"), (1, "end")):
            N, V, M = (sign * getattr(function, at) for function in (forces.N, forces.V, forces.M))
            actions += [*turned((N, -V), self.cos, self.sin), M, N, -V]
        return stack(actions)

    def work(self, a: Forces, b: Forces) -> Array:
        """The work of one set of forces on the strains of another."""
        return np.asarray((a.M * b.M * self.bending + a.N * b.N * self.stretching).integral(self.length).end)

    def displacements(self, forces: Forces, ends: Array) -> Displacements:
        """The displacements along each element, from the motions of its slots."""
        (x0, y0), (x1, y1) = self._end_position(ends[..., :SLOTS]), self._end_position(ends[..., SLOTS:])
        chord_turn = ((y1 - y0) * self.cos - (x1 - x0) * self.sin) / self.length
        start_turn = np.where(self._mesh.bars, chord_turn, ends[..., TURN])
        rz = (forces.M * self.bending).integral(self.length) + start_turn
        along, across = (forces.N * self.stretching).integral(self.length), rz.integral(self.length)
        ux, uy = turned((along, across), self.cos, self.sin)
        return Displacements(ux + x0, uy + y0, rz)

    def _end_position(self, end: Array) -> Vector:
        slip_x, slip_y = turned((end[..., AXIAL_SLIP], end[..., SHEAR_SLIP]), self.cos, self.sin)
        return end[..., X] + slip_x, end[..., Y] + slip_y
