"""A function along a run, as a curve beside it, and the ordinates that are worth a label."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from analysis.functions.piecewise import Piecewise
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.figures.drawing.geometry import Path
from problems.figures.scene import is_named

_SAMPLES = 24
_SAME = 1e-7  # as a share of the greatest ordinate


class Ordinate(NamedTuple):
    """A value from `start` to `end`: at a point, or all along a stretch where it is constant.

    `lean` is −1 or 1 if it holds only before or after its point.
    """

    start: Scalar
    end: Scalar
    value: Scalar
    lean: int = 0
    node: str | None = None

    @property
    def is_constant(self) -> bool:
        return float(self.start) < float(self.end)

    @property
    def is_peak(self) -> bool:
        return self.node is None and not self.is_constant


class Curve:
    def __init__(self, function: Piecewise, run: Run, path: Path) -> None:
        self.function, self.run, self.path = function, run, path
        # For each link, distances and values from one end to the other.
        self.pieces = [self._sampled(a, b) for a, b in pairwise(run.distances)]
        self.peak = max(float(np.abs(values).max()) for _, values in self.pieces)

    def _sampled(self, start: Scalar, end: Scalar) -> tuple[np.ndarray, np.ndarray]:
        xs = np.linspace(float(start), float(end), _SAMPLES + 1)
        values = np.array(self.function.sample(xs), dtype=float)
        values[[0, -1]] = float(self.function.at(start, "after")), float(self.function.at(end, "before"))
        return xs, values

    def lobes(self) -> Iterator[list[tuple[float, float]]]:
        """The stretches of one sign, each as (distance, value) from the axis and back to it."""
        points = [(float(x), float(y)) for xs, values in self.pieces for x, y in zip(xs, values, strict=True)]
        points = [(0, 0), *points, (self.path.length, 0)]
        lobe = points[:1]
        for (x0, y0), (x1, y1) in pairwise(points):
            if y0 * y1 < 0:
                crossing = x0 + (x1 - x0) * y0 / (y0 - y1), 0.0
                yield [*lobe, crossing]
                lobe = [crossing]
            lobe.append((x1, y1))
            if y1 == 0:
                if len(lobe) > 2:
                    yield lobe
                lobe = [(x1, y1)]

    def ordinates(self) -> list[Ordinate]:
        """Each constant stretch once, the ends, both sides of jumps, the nodes and the peaks; zeros too."""
        found = list(self._constants())
        for index, (node, x) in enumerate(zip(self.run.nodes, self.run.distances, strict=True)):
            sides = {}
            if index > 0:
                sides[-1] = self.function.at(x, "before")
            if index < len(self.pieces):
                sides[1] = self.function.at(x, "after")
            if len(sides) == 2 and self._same(*sides.values()):
                sides = {0: sides[1]}
            found += [
                Ordinate(x, x, y, lean, node) for lean, y in sides.items() if not self._has(found, x, y)
            ]
        found += [Ordinate(x, x, y) for x, y in self.function.turning_points() if not self._has(found, x, y)]
        return sorted(found, key=lambda item: (float(item.start), float(item.end), item.lean))

    def reference(self, x: Scalar) -> tuple[str, Scalar]:
        """The node from which to give a place, and the distance from it."""
        for node, distance in zip(self.run.nodes, self.run.distances, strict=True):
            if is_named(node) and float(distance) < float(x):
                return node, x - distance
        return self.run.nodes[0], x

    def _constants(self) -> Iterator[Ordinate]:
        def level(index: int) -> int | None:
            values = self.pieces[index][1]
            return round(values[0] / self.peak / _SAME) if self._same(values.min(), values.max()) else None

        for value, group in groupby(range(len(self.pieces)), level):
            indices = list(group)
            start, end = self.run.distances[indices[0]], self.run.distances[indices[-1] + 1]
            if value is not None:
                yield Ordinate(start, end, self.function.at(start, "after"))

    def _same(self, a: Scalar, b: Scalar) -> bool:
        return abs(float(a) - float(b)) <= _SAME * self.peak

    def _has(self, found: list[Ordinate], x: Scalar, value: Scalar) -> bool:
        slack = _SAME * self.path.length
        covering = (
            item for item in found if float(item.start) - slack <= float(x) <= float(item.end) + slack
        )
        return any(self._same(item.value, value) for item in covering)
