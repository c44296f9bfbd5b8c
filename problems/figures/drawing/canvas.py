"""Placement: symbols and labels go where they cover least of what is already there."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from analysis.scalars import Array
from problems.figures.drawing.geometry import Box
from problems.figures.drawing.labels import LEADING, Label, further_off
from problems.figures.drawing.sketch import SOLID, THIN, Shape, Sketch

_CLEARANCE = 2.8  # between a label's ink and the middle of a line
_WORD_SPACE = 4.0  # between two labels side by side
_TOUCH = 15.0
_LEADER_COST = 11.0
_LEADER_GAPS = (16, 26, 38, 52, 70, 95)
_CROSSING_COST = 0.04  # of a load, for each few pixels over a porous one
_HALF_WIDTH, _OVERHANG_COST = 255, 0.1  # a label pays for each pixel by which it makes the picture wider
_WANTED_COST = 3.0  # of taking the best place of a label that is still waiting


@dataclass(frozen=True)
class Placed:
    label: Label
    centre: complex
    sketch: Sketch
    has_leader: bool


class Canvas:
    """Shapes are drawn as they are added. Their labels wait for `settle`, to avoid later shapes too."""

    def __init__(self, centre: float, half_width: float = _HALF_WIDTH) -> None:
        self._centre, self._half_width = centre, half_width
        self.sketches: list[Sketch] = []
        self.placed: list[Placed] = []
        self._waiting: list[tuple[Label, Sketch]] = []
        self._ink: Array = np.empty(0, complex)
        self._weights: Array = np.empty(0)
        self._firm: Array = np.empty(0, bool)

    def add(self, sketch: Sketch) -> None:
        self.sketches.append(sketch)
        self._waiting += [(label, sketch) for label in sketch.labels]
        self._add_ink(sketch)

    def add_clearest(self, options: Iterable[tuple[float, Sketch]], touching: complex = np.inf) -> None:
        """Add one of several ways to draw a symbol: the least in its own cost and in what it would cover.

        It pays nothing for what it covers close to the point that it is `touching`.
        """
        best, least = None, np.inf
        for cost, sketch in sorted(options, key=lambda option: option[0]):
            if cost >= least:
                break
            points = sketch.ink()[0]
            points = points[np.abs(points - touching) > _TOUCH]
            cost += self._on_ink(points, 3.5, self._firm).sum()
            crossing = _CROSSING_COST if sketch.role in ("load", "reaction") else 1
            cost += crossing * self._on_ink(points, 3.5, ~self._firm & (self._weights >= SOLID)).sum()
            cost += sum(min(self._ink_costs(label).min(), _LEADER_COST) for label in sketch.labels)
            if cost < least:
                best, least = sketch, cost
        assert best is not None
        self.add(best)

    def blocked(self, points: Array, margin: float) -> Array:
        """Which of the points lie within `margin` of a line or of a placed label."""
        on_labels = self._on_labels(points, complex(margin, margin - LEADING))
        return np.asarray(on_labels | self._on_ink(points, margin, self._weights >= SOLID))

    def settle(self) -> None:
        """Place the waiting labels, first those that would lose most by not getting their first choice."""
        waiting = [(label, sketch, self._ink_costs(label)) for label, sketch in self._waiting]
        waiting.sort(key=lambda item: (item[0].optional, int((item[2] < item[2].min() + 4).sum())))
        self._waiting = []
        wanted = np.array([label.centres[costs.argmin()] for label, _, costs in waiting])
        halves = np.array([label.half for label, _, _ in waiting])
        later = np.array([not label.optional for label, _, _ in waiting])
        for index, (label, sketch, _) in enumerate(waiting):
            later[index] = False
            taken = _overlap(label.centres, wanted[later], label.half + halves[later]).sum(axis=1)
            self._place(label, sketch, self._costs(label) + _WANTED_COST * taken)

    def bounds(self) -> Box:
        corners = [placed.centre + sign * placed.label.half for placed in self.placed for sign in (1, -1)]
        ink = self._ink
        extremes = complex(ink.real.min(), ink.imag.min()), complex(ink.real.max(), ink.imag.max())
        return Box.around([*corners, *extremes])

    def _place(self, label: Label, sketch: Sketch, costs: Array) -> None:
        least, centre, leader = costs.min(), label.centres[costs.argmin()], None
        if label.optional and least >= _LEADER_COST:
            return
        gaps = list(_LEADER_GAPS)
        while gaps and least > _LEADER_COST + gaps[0] / 10:
            gap = gaps.pop(0)
            ring = further_off(label, gap)
            costs = self._costs(ring) + self._leader_costs(ring) + _LEADER_COST + gap / 10
            if costs.min() < least:
                best = costs.argmin()
                least, centre = costs[best], ring.centres[best]
                leader = label.anchor + 3 * ring.sides[best], ring.points[best] - 2 * ring.sides[best]
            if not gaps and np.isinf(least):
                gaps.append(int(gap * 1.3))
        self.placed.append(Placed(label, complex(centre), sketch, leader is not None))
        if leader:
            sketch.shapes.append(Shape(leader, THIN * 0.7))
            self._add_ink(Sketch(sketch.role, shapes=sketch.shapes[-1:]))

    def _leader_costs(self, ring: Label) -> Array:
        along = ring.anchor + (ring.points[:, None] - ring.anchor) * np.linspace(0.1, 1, 24)
        on_labels = self._on_labels(along.ravel(), 2 - 1j).reshape(along.shape).any(axis=1)
        on_ink = self._on_ink(along.ravel(), 2, self._firm).reshape(along.shape).sum(axis=1)
        return np.asarray(10 * SOLID * on_labels + on_ink / 2)

    def _costs(self, label: Label) -> Array:
        covers_label = self._on_labels(label.centres, label.half + _WORD_SPACE)
        return np.where(covers_label, np.inf, self._ink_costs(label))

    def _ink_costs(self, label: Label) -> Array:
        reach = label.half + complex(_CLEARANCE, _CLEARANCE - LEADING)
        near = self._near(label.centres, reach)
        covered = _overlap(label.centres, self._ink[near], reach) @ self._weights[near]
        overhang = np.abs(label.centres.real - self._centre) + label.half.real - self._half_width
        return np.asarray(label.costs + covered + _OVERHANG_COST * np.maximum(overhang, 0))

    def _on_ink(self, points: Array, margin: float, among: Array) -> Array:
        ink = self._ink[among & self._near(points, complex(margin, margin))]
        return np.asarray((np.abs(points[:, None] - ink) < margin).any(axis=1))

    def _on_labels(self, points: Array, reach: complex) -> Array:
        centres = np.array([placed.centre for placed in self.placed], dtype=complex)
        halves = np.array([placed.label.half for placed in self.placed], dtype=complex)
        return np.asarray(_overlap(points, centres, halves + reach).any(axis=1))

    def _near(self, points: Array, reach: complex) -> Array:
        x, y = self._ink.real, self._ink.imag
        near = (x > points.real.min() - reach.real) & (x < points.real.max() + reach.real)
        near &= (y > points.imag.min() - reach.imag) & (y < points.imag.max() + reach.imag)
        return np.asarray(near)

    def _add_ink(self, sketch: Sketch) -> None:
        ink, weights = sketch.ink()
        self._ink, self._weights = np.append(self._ink, ink), np.append(self._weights, weights)
        self._firm = np.append(self._firm, (weights >= SOLID) & (not sketch.porous))


def _overlap(points: Array, others: Array, reach: complex | Array) -> Array:
    """For each point and each other, whether they are closer than `reach` both across and up."""
    across = np.abs(points.real[:, None] - others.real) < np.real(reach)
    return np.asarray(across & (np.abs(points.imag[:, None] - others.imag) < np.imag(reach)))
