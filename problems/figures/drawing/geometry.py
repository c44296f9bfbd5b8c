"""Points, boxes and paths on the page."""

import cmath
import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
TINY = 1e-7


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def turn(degrees: float) -> complex:
    """Multiply by this to turn counter-clockwise."""
    return cmath.rect(1, math.radians(degrees))


def angle_from(a: complex, b: complex) -> float:
    """The turn from one direction to another, in degrees between −180 and 180."""
    return math.degrees(cmath.phase(b / a))


def is_oblique(direction: complex) -> bool:
    return min(abs(direction.real), abs(direction.imag)) > TINY * abs(direction)


def arc(centre: complex, start: complex, degrees: float) -> list[complex]:
    """The points passed by `centre + start` as it turns about the centre."""
    steps = max(2, math.ceil(abs(degrees) / 8))
    return [centre + start * turn(degrees * i / steps) for i in range(steps + 1)]


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)


@dataclass(frozen=True)
class Path:
    """A line on the page, straight or not. `distances` has each point's true distance from the start.

    A curve has many points, and its true direction at each in `tangents`.
    """

    points: tuple[complex, ...]
    distances: tuple[float, ...]
    tangents: tuple[complex, ...] = ()

    @property
    def curved(self) -> bool:
        return bool(self.tangents)

    @property
    def length(self) -> float:
        return self.distances[-1]

    @property
    def pixels(self) -> float:
        return float(np.abs(np.diff(self.points)).sum())

    def at(self, distance: float) -> complex:
        return complex(np.interp(distance, self.distances, self.points))

    def tangent(self, distance: float, before: bool = False) -> complex:
        if self.curved:
            return unit(complex(np.interp(distance, self.distances, self.tangents)))
        index = (bisect_left if before else bisect_right)(self.distances, distance)
        index = min(max(index, 1), len(self.points) - 1)
        return unit(self.points[index] - self.points[index - 1])

    def between(self, start: float, end: float) -> "Path":
        inner = [x for x in self.distances if start + TINY * self.length < x < end - TINY * self.length]
        marks = [start, *inner, end]
        tangents = tuple(map(self.tangent, marks)) if self.curved else ()
        return Path(tuple(map(self.at, marks)), tuple(x - start for x in marks), tangents)

    def reversed(self) -> "Path":
        distances = tuple(self.length - x for x in self.distances[::-1])
        return Path(self.points[::-1], distances, tuple(-tangent for tangent in self.tangents[::-1]))

    @classmethod
    def joined(cls, paths: Sequence["Path"]) -> "Path":
        """Each starts where the one before it ends."""
        points, distances, tangents = [paths[0].points[0]], [0.0], [paths[0].tangent(0)]
        for path in paths:
            points += path.points[1:]
            distances += [distances[-1] + x for x in path.distances[1:]]
            tangents += map(path.tangent, path.distances[1:])
        return cls(tuple(points), tuple(distances), tuple(tangents) * any(path.curved for path in paths))

    def spaced(self, count: int) -> list[float]:
        """The distances, both ends included, that cut it into `count` parts of one length on the page."""
        drawn = np.concatenate([[0], np.abs(np.diff(self.points)).cumsum()])
        return [float(x) for x in np.interp(np.linspace(0, drawn[-1], count + 1), drawn, self.distances)]
