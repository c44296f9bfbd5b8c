"""A function along a run, as a curve to draw and the ordinates that are worth a label."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.runs import Run
from analysis.scalars import Array, Scalar
from problems.figures.diagrams.lettering import can_be_written
from problems.figures.scene import is_named

_SAMPLES = 24
_SLIGHT = 0.02  # of the greatest ordinate
_SAME = 1e-7  # as a share of the greatest ordinate, or of the length


class Ordinate(NamedTuple):
    """A value from `start` to `end`: at a point, or all along a stretch where it is constant.

    `lean` is −1 or 1 if it holds only before or after its point. If it `is_placed`, its label says where.
    """

    start: Scalar
    end: Scalar
    value: Scalar
    lean: int = 0
    is_peak: bool = False
    is_placed: bool = False

    @property
    def is_constant(self) -> bool:
        return float(self.start) < float(self.end)


@dataclass(frozen=True, eq=False)
class Curve:
    """Distances and values in floats, from one end of a run to the other. A jump's distance comes twice."""

    run: Run
    xs: Array
    values: Array
    cuts: tuple[Scalar, ...] = ()  # places between nodes that get an ordinate

    @classmethod
    def of(cls, function: Piecewise, run: Run, cuts: Sequence[Scalar] = ()) -> "Curve":
        """Of a function in floats, which may jump at the nodes and the `cuts`."""
        pieces = [sampled(function, a, b) for a, b in pairwise(stations(run, cuts))]
        xs, values = map(np.concatenate, zip(*pieces, strict=True))
        return cls(run, xs, values, tuple(cuts))

    @cached_property
    def peak(self) -> float:
        return float(np.abs(self.values).max())

    def lobes(self) -> Iterator[list[tuple[float, float]]]:
        """The stretches of one sign, each as (distance, value) from the axis and back to it."""
        points = [(0, 0), *zip(self.xs.tolist(), self.values.tolist(), strict=True), (self.xs[-1], 0)]
        lobe = points[:1]
        for (x0, y0), (x1, y1) in pairwise(points):
            if y0 * y1 < 0:
                crossing = x0 + (x1 - x0) * y0 / (y0 - y1), 0.0
                yield [*lobe, crossing]
                lobe = [crossing]
            lobe.append((x1, y1))
            if y1 == 0:
                if len(lobe) > 2 and lobe[0][0] < x1:
                    yield lobe
                lobe = [(x1, y1)]

    def ordinates(self, function: Piecewise) -> list[Ordinate]:
        """Each constant stretch once, the ends, both sides of jumps, the nodes and the peaks; zeros too.

        `function` is the one that was sampled, in the problem's symbols if it has any.
        """
        marks = stations(self.run, self.cuts)
        found = list(self._constants(function, marks))
        for index, x in enumerate(marks):
            sides = {}
            if index > 0:
                sides[-1] = function.at(x, "before")
            if index < len(marks) - 1:
                sides[1] = function.at(x, "after")
            if len(sides) == 2 and self._same(*sides.values()):
                sides = {0: sides[1]}
            node = node_at(self.run, x)
            if self.run.curved and 0 in sides and node and not is_named(node):
                continue
            found += [
                Ordinate(x, x, y, lean, is_placed=not node and lean >= 0)
                for lean, y in sides.items()
                if not self._has(found, x, y)
            ]
        with suppress(StructureError):  # a peak may have no closed form
            peaks = [
                (x, y) for x, y in function.turning_points() if self._stands_out(x, y) and can_be_written(y)
            ]
            found += [
                Ordinate(x, x, y, is_peak=True, is_placed=True)
                for x, y in peaks
                if not self._has(found, x, y)
            ]
        return sorted(found, key=lambda item: (float(item.start), float(item.end), item.lean))

    def _constants(self, function: Piecewise, marks: list[Scalar]) -> Iterator[Ordinate]:
        pieces = self.values.reshape(len(marks) - 1, -1)

        def level(index: int) -> int | None:
            values = pieces[index]
            same = self._same(values.min(), values.max())
            return round(values[0] / (self.peak or 1) / _SAME) if same else None

        for value, group in groupby(range(len(pieces)), level):
            indices = list(group)
            start, end = marks[indices[0]], marks[indices[-1] + 1]
            if value is not None:
                yield Ordinate(start, end, function.at(start, "after"))

    def _stands_out(self, x: Scalar, value: Scalar) -> bool:
        """An arc's functions ripple, so there only the highest point of a sizeable lobe counts."""
        if not self.run.curved:
            return True
        if abs(float(value)) < _SLIGHT * self.peak:
            return False
        lobes = (lobe for lobe in self.lobes() if lobe[0][0] <= float(x) <= lobe[-1][0])
        return all(abs(y) <= abs(float(value)) + _SAME * self.peak for lobe in lobes for _, y in lobe)

    def _same(self, a: Scalar, b: Scalar) -> bool:
        return abs(float(a) - float(b)) <= _SAME * self.peak

    def _has(self, found: list[Ordinate], x: Scalar, value: Scalar) -> bool:
        slack = _SAME * self.xs[-1]
        covering = (
            item for item in found if float(item.start) - slack <= float(x) <= float(item.end) + slack
        )
        return any(self._same(item.value, value) for item in covering)


def sampled(function: Piecewise, start: Scalar, end: Scalar) -> tuple[Array, Array]:
    """Distances and values over a stretch without a jump, of a function in floats."""
    xs = np.linspace(float(start), float(end), _SAMPLES + 1)
    values = np.array(function.sample(xs), dtype=float)
    values[[0, -1]] = function.at(xs[0], "after"), function.at(xs[-1], "before")
    return xs, values


def in_floats(run: Run) -> Run:
    """The same run, for a solution with the symbols at their examples."""
    return replace(run, distances=tuple(map(np.float64, map(float, run.distances))))


def stations(run: Run, cuts: Sequence[Scalar]) -> list[Scalar]:
    between = {round(float(x) / float(run.length), 7): x for x in cuts if node_at(run, x) is None}
    return sorted([*run.distances, *between.values()], key=float)


def cuts_on(run: Run, other: Run, x: Scalar) -> list[Scalar]:
    """The distance along `run` of a place on another run, if it lies there between two nodes."""
    if node_at(other, x):
        return []
    step = int(np.searchsorted([float(distance) for distance in other.distances], float(x))) - 1
    (link, forward), past = other.steps[step], x - other.distances[step]
    return [
        run.distances[index] + past if way == forward else run.distances[index + 1] - past
        for index, (own, way) in enumerate(run.steps)
        if own == link
    ]


def node_at(run: Run, x: Scalar) -> str | None:
    slack = _SAME * float(run.length)
    places = zip(run.nodes, run.distances, strict=True)
    return next((node for node, distance in places if abs(float(distance) - float(x)) <= slack), None)


def reference(run: Run, x: Scalar) -> tuple[str, Scalar]:
    """The node from which to give a place, and the distance from it."""
    for node, distance in zip(run.nodes, run.distances, strict=True):
        if is_named(node) and float(distance) < float(x):
            return node, x - distance
    return run.nodes[0], x
