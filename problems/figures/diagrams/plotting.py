"""Curves on the page: shaded lobes with their signs, and labelled ordinates."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.runs import Run
from analysis.scalars import Scalar
from problems.figures.diagrams.curves import Curve, Ordinate, node_at, reference
from problems.figures.diagrams.lettering import LONGEST_LABEL, Measure, can_be_written
from problems.figures.drawing.geometry import TINY, Path, dot, turn
from problems.figures.drawing.labels import Label, beside
from problems.figures.drawing.sketch import SHADED, THIN, Role, Sketch
from problems.figures.drawing.text import Text, maths, words
from problems.figures.scene import Scene, is_named, sign
from problems.units import Kind

_BEAM_HEIGHT, _BEAM_RANGE, _FRAME_HEIGHT = 66, 100, 42


def level_scale(curves: Sequence[Curve]) -> float:
    """Pixels for a unit of curves that share one level axis."""
    values = np.concatenate([[0], *(curve.values for curve in curves)])
    return (
        float(min(_BEAM_HEIGHT / np.abs(values).max(), _BEAM_RANGE / np.ptp(values))) if values.any() else 1
    )


def member_scale(scene: Scene, curves: Sequence[Curve]) -> float:
    """Pixels for a unit of curves that stand on the members."""
    peak = max((curve.peak for curve in curves), default=0)
    if scene.structure.kind == "beam" or not peak:
        return level_scale(curves)
    shortest = min(scene.trace(curve.run).pixels for curve in curves)
    return float(min(_FRAME_HEIGHT, max(shortest / 4, 22), 160 / len(curves) ** 0.75)) / peak


def place_lines(scene: Scene, run: Run, x: Scalar) -> list[Text]:
    """Where a place is, unless it is a node."""
    if node_at(run, x) or not can_be_written(x):
        return []
    node, distance = reference(run, x)
    length, start = (
        Measure.of(scene, Kind.LENGTH).text(distance),
        maths(node) if is_named(node) else "the start",
    )
    lines = [length + " of arc", words("from ") + start] if run.curved else [length + " from " + start]
    return [line.small for line in lines] if lines[0].small.width <= LONGEST_LABEL else []


def place_words(scene: Scene, run: Run, x: Scalar) -> str:
    if node := node_at(run, x):
        return scene.spoken(node)
    if not can_be_written(x):
        return "a point between nodes"
    node, distance = reference(run, x)
    return (
        f"{Measure.of(scene, Kind.LENGTH).words(distance)}{' of arc' * run.curved} from {scene.spoken(node)}"
    )


def role_of(value: float) -> Role:
    return "positive" if value > 0 else "negative"


@dataclass(frozen=True)
class Plot:
    """`side` turns the path's direction toward positive ordinates, which are `scale` pixels a unit."""

    scene: Scene
    curve: Curve
    path: Path
    side: complex
    scale: float
    measure: Measure

    def normal(self, x: float) -> complex:
        return self.side * self.path.tangent(x)

    def point(self, x: float, value: float) -> complex:
        return self.path.at(x) + self.normal(x) * value * self.scale

    def area(self, lobe: list[tuple[float, float]]) -> list[complex]:
        """The corners of a lobe: along the curve, and back along the axis."""
        inner = (x for x in reversed(self.path.distances) if lobe[0][0] < x < lobe[-1][0])
        return [*self._outline(lobe), *map(self.path.at, inner)]

    def draw_lobes(self, signs: bool = True) -> None:
        for lobe in self.curve.lobes():
            xs, values = (np.array(column) for column in zip(*lobe, strict=True))
            sketch = Sketch(role_of(values.sum()), {"run": self.curve.run.name})
            sketch.polygon(self.area(lobe), "tint", width=0)
            sketch.line(self._outline(lobe), 1.5)
            inside = [x for x in self.path.spaced(int(self.path.pixels / 7) + 1) if xs[0] < x < xs[-1]]
            spots = []
            for x, value in zip(inside, np.interp(inside, xs, values), strict=True):
                sketch.reserve([self.point(x, 0), self.point(x, value)], SHADED)
                off_centre = abs(x - np.average(xs, weights=np.abs(values))) / (xs[-1] - xs[0])
                if abs(value) * self.scale > 16:
                    spots.append((self.point(x, value / 2), 0j, 4 * off_centre - 4))
            if spots and signs:
                sketch.labels.append(beside(words("+" if values.sum() > 0 else "−"), spots, optional=True))
            self.scene.canvas.add(sketch)

    def draw_ordinates(self, ordinates: Sequence[Ordinate], labelled: list[Label], prefix: str = "") -> None:
        """`labelled` gathers the labels so far, so that two members do not repeat a value at their joint."""
        for ordinate in (ordinate for ordinate in ordinates if float(ordinate.value)):
            value, x = float(ordinate.value), (float(ordinate.start) + float(ordinate.end)) / 2
            sketch = Sketch(role_of(value), {"ordinate": f"{self.curve.run.name} {x:g}"})
            if not ordinate.is_constant and not ordinate.lean:
                sketch.line([self.point(x, 0), self.point(x, value)], THIN, dashed=ordinate.is_placed)
            label = beside(self._lines(ordinate, prefix), self._spots(ordinate, x, value))
            repeated = any(
                label.lines == old.lines and abs(label.anchor - old.anchor) < 45 for old in labelled
            )
            if not repeated and label.lines[0].width <= LONGEST_LABEL:
                sketch.labels.append(label)
                labelled += [] if ordinate.is_constant else [label]
            self.scene.canvas.add(sketch)

    def _outline(self, lobe: list[tuple[float, float]]) -> list[complex]:
        return _simplified([self.point(x, value) for x, value in lobe])

    def _lines(self, ordinate: Ordinate, prefix: str) -> list[Text]:
        text = words(prefix) + self.measure.text(ordinate.value, bare=True)
        place = place_lines(self.scene, self.curve.run, ordinate.start) if ordinate.is_placed else []
        return [text if self.scene.structure.kind == "beam" else text.small, *place]

    def _spots(self, ordinate: Ordinate, x: float, value: float) -> list[tuple[complex, complex, float]]:
        out = self.normal(x) * sign(value)
        length = float(ordinate.end) - float(ordinate.start)
        if length:
            shares = (0, -0.12, 0.12, -0.25, 0.25, -0.38, 0.38)
            spots = [(self.point(x + share * length, value), out, 4 * abs(share)) for share in shares]
            return [*spots, (self.point(x, value), -out, 5), (self.point(x, 0), -out, 6)]
        tip, along = self.point(x, value), self.path.tangent(x)
        sides = [out * turn(angle) for angle in (0, 20, -20, 45, -45, 90, -90, 135, -135)]
        spots = [
            (tip, side, 2.5 * (1 - dot(side, out)) - 0.4 * ordinate.lean * dot(side, along)) for side in sides
        ]
        return [*spots, *((tip + shift * along, out, abs(shift) / 8) for shift in (-24, -12, 12, 24))]


def describe(scene: Scene, run: Run, ordinates: Sequence[Ordinate], measure: Measure) -> str:
    said = []
    for item in ordinates:
        value, place = measure.words(item.value, bare=True), place_words(scene, run, item.start)
        if item.is_constant:
            said.append(f"{value} from {place} to {place_words(scene, run, item.end)}")
        elif item.is_peak:
            said.append(f"a peak of {value} at {place}")
        else:
            inner = item.lean and 0 < float(item.start) < float(run.length)
            said.append(
                f"{value} {('just before' if item.lean < 0 else 'just after') if inner else 'at'} {place}"
            )
    return f"From {scene.spoken(run.nodes[0])} to {scene.spoken(run.nodes[-1])}: {'; '.join(said)}."


def _simplified(points: list[complex]) -> list[complex]:
    """Without the points that lie on a straight line between their neighbours."""
    kept = points[:1]
    for point, following in pairwise(points[1:]):
        if abs(((point - kept[-1]).conjugate() * (following - point)).imag) > TINY:
            kept.append(point)
    return [*kept, points[-1]]
