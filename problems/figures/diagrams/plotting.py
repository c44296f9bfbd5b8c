"""Curves on the page: shaded lobes with their signs, and labelled ordinates."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from problems.figures.diagrams.curves import Curve, Ordinate
from problems.figures.drawing.geometry import TINY, dot, turn
from problems.figures.drawing.labels import Label, beside
from problems.figures.drawing.sketch import SHADED, THIN, Role, Sketch
from problems.figures.drawing.text import Text, amount, maths, words
from problems.figures.scene import Scene, is_named, sign
from problems.notation import RESULT
from problems.units import Kind


def role_of(value: float) -> Role:
    return "positive" if value > 0 else "negative"


@dataclass(frozen=True)
class Plot:
    """`side` turns the path's direction toward positive ordinates, which are `scale` pixels a unit."""

    scene: Scene
    curve: Curve
    side: complex
    scale: float

    def normal(self, x: float) -> complex:
        return self.side * self.curve.path.tangent(x)

    def point(self, x: float, value: float) -> complex:
        return self.curve.path.at(x) + self.normal(x) * value * self.scale

    def draw_lobes(self) -> None:
        for lobe in self.curve.lobes():
            xs, values = (np.array(column) for column in zip(*lobe, strict=True))
            sketch = Sketch(role_of(values.sum()), {"run": self.curve.run.name})
            outline = _simplified([self.point(x, value) for x, value in lobe])
            axis = [self.curve.path.at(x) for x in self.curve.path.distances if xs[0] < x < xs[-1]]
            sketch.polygon([*outline, *reversed(axis)], "tint", width=0)
            sketch.line(outline, 1.5)
            inside = [
                x for x in self.curve.path.spaced(int(self.curve.path.pixels / 7) + 1) if xs[0] < x < xs[-1]
            ]
            spots = []
            for x, value in zip(inside, np.interp(inside, xs, values), strict=True):
                sketch.reserve([self.point(x, 0), self.point(x, value)], SHADED)
                off_centre = abs(x - np.average(xs, weights=np.abs(values))) / (xs[-1] - xs[0])
                if abs(value) * self.scale > 16:
                    spots.append((self.point(x, value / 2), 0j, 4 * off_centre - 4))
            if spots:
                sketch.labels.append(beside(words("+" if values.sum() > 0 else "−"), spots, optional=True))
            self.scene.canvas.add(sketch)

    def draw_ordinate(self, ordinate: Ordinate, labelled: list[Label]) -> None:
        """`labelled` gathers the labels so far, so that two members do not repeat a value at their joint."""
        value, x = float(ordinate.value), (float(ordinate.start) + float(ordinate.end)) / 2
        sketch = Sketch(role_of(value), {"ordinate": f"{self.curve.run.name} {x:g}"})
        if not ordinate.is_constant and not ordinate.lean:
            sketch.line([self.point(x, 0), self.point(x, value)], THIN, dashed=ordinate.is_peak)
        label = beside(self._lines(ordinate), self._spots(ordinate, x, value))
        if not any(label.lines == old.lines and abs(label.anchor - old.anchor) < 45 for old in labelled):
            sketch.labels.append(label)
            labelled.append(label)
        self.scene.canvas.add(sketch)

    def _lines(self, ordinate: Ordinate) -> list[Text]:
        text = amount(ordinate.value, figures=RESULT)
        lines = [text if self.scene.structure.kind == "beam" else text.small]
        if ordinate.is_peak:
            node, distance = self.curve.reference(ordinate.start)
            where = amount(distance, self.scene.unit(Kind.LENGTH), RESULT) + " from "
            lines.append((where + (maths(node) if is_named(node) else "the start")).small)
        return lines

    def _spots(self, ordinate: Ordinate, x: float, value: float) -> list[tuple[complex, complex, float]]:
        out = self.normal(x) * sign(value)
        length = float(ordinate.end) - float(ordinate.start)
        if length:
            shares = (0, -0.12, 0.12, -0.25, 0.25, -0.38, 0.38)
            spots = [(self.point(x + share * length, value), out, 4 * abs(share)) for share in shares]
            return [*spots, (self.point(x, value), -out, 5), (self.point(x, 0), -out, 6)]
        tip, along = self.point(x, value), self.curve.path.tangent(x)
        sides = [out * turn(angle) for angle in (0, 20, -20, 45, -45, 90, -90, 135, -135)]
        spots = [
            (tip, side, 2.5 * (1 - dot(side, out)) - 0.4 * ordinate.lean * dot(side, along)) for side in sides
        ]
        return [*spots, *((tip + shift * along, out, abs(shift) / 8) for shift in (-24, -12, 12, 24))]


def _simplified(points: list[complex]) -> list[complex]:
    """Without the points that lie on a straight line between their neighbours."""
    kept = points[:1]
    for point, following in pairwise(points[1:]):
        if abs(((point - kept[-1]).conjugate() * (following - point)).imag) > TINY:
            kept.append(point)
    return [*kept, points[-1]]
