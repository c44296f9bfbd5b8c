"""A group of shapes and labels that make one symbol."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

import numpy as np

from analysis.scalars import Array
from problems.figures.drawing.geometry import arc, unit
from problems.figures.drawing.labels import Label

Role = Literal[
    "member", "support", "joint", "load", "reaction", "dimension", "positive", "negative", "name", "note"
]
Fill = Literal["none", "ink", "paper", "tint"]

THIN, MEDIUM, BOLD = 0.8, 1.3, 2.0
# What it costs a label to cover a few pixels of a line, and of a shaded area.
SOLID, SHADED = 30.0, 0.25
_SAMPLE_EVERY = 3.0


@dataclass(frozen=True)
class Shape:
    """A line through `points`, closed if it is filled; with a `radius`, a circle about its one point."""

    points: tuple[complex, ...]
    width: float
    fill: Fill = "none"
    dashed: bool = False
    radius: float = 0
    weight: float = SOLID

    def samples(self) -> list[complex]:
        """Points close together all along it."""
        points = arc(self.points[0], self.radius, 360)[::5] if self.radius else list(self.points)
        if self.fill != "none":
            points.append(points[0])
        samples = [points[-1]]
        for a, b in pairwise(points):
            count = int(abs(b - a) / _SAMPLE_EVERY) + 1
            samples += [a + (b - a) * i / count for i in range(count)]
        return samples


@dataclass
class Sketch:
    """`role` gives its colour and its class; `data` becomes data attributes, by which a page can find it."""

    role: Role
    data: dict[str, str] = field(default_factory=dict)
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    porous: bool = False  # loads may cross it, though nothing else may

    def line(self, points: Iterable[complex], width: float = MEDIUM, dashed: bool = False) -> None:
        self.shapes.append(Shape(tuple(points), width, dashed=dashed))

    def polygon(self, points: Iterable[complex], fill: Fill, width: float = MEDIUM) -> None:
        self.shapes.append(Shape(tuple(points), width, fill, weight=SOLID if width else 0))

    def circle(self, centre: complex, radius: float, width: float = MEDIUM, fill: Fill = "paper") -> None:
        self.shapes.append(Shape((centre,), width, fill, radius=radius))

    def reserve(self, points: Iterable[complex], weight: float = SOLID) -> None:
        """Keep labels off a line that is not drawn."""
        self.shapes.append(Shape(tuple(points), 0, weight=weight))

    def arrow(self, points: Iterable[complex], width: float = BOLD, dashed: bool = False) -> None:
        """A line, straight or curved, with its head at the last point."""
        *shaft, tip = points
        size = min(3.5 + 4 * width, max(abs(tip - point) for point in shaft))
        behind = shaft[-1]
        while shaft and abs(tip - behind) < size:
            behind = shaft.pop()
        back = unit(behind - tip) * size
        self.line([*shaft, behind, tip + 0.9 * back], width, dashed)
        self.polygon([tip, tip + back * (1 + 0.33j), tip + back * (1 - 0.33j)], "ink", width=0.4)

    def ink(self) -> tuple[Array, Array]:
        """Points all along its shapes, and the weight of each."""
        shapes = [shape for shape in self.shapes if shape.weight]
        samples = [shape.samples() for shape in shapes]
        weights = np.repeat([shape.weight for shape in shapes], [len(points) for points in samples] or 0)
        return np.array([point for points in samples for point in points], dtype=complex), weights
