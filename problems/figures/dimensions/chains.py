"""Horizontal and vertical dimension lines, outside everything else."""

from itertools import groupby

import numpy as np

from analysis.scalars import Scalar
from problems.figures.dimensions.axis import Axis, Span, Station
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, TINY, UP, Box, dot, turn
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.text import Text
from problems.figures.scene import Scene
from problems.units import Kind

_OVERSHOOT = 5
_LEADER = 9
_SHORTEST_PIECE = 14


def length_text(scene: Scene, length: Scalar | Text) -> Text:
    return (length if isinstance(length, Text) else scene.written(length, scene.unit(Kind.LENGTH))).small


def draw_measure(sketch: Sketch, start: complex, end: complex) -> None:
    """A dimension line with a slash at each end."""
    slash = 4.5 * turn(45) * (end - start) / abs(end - start)
    sketch.line([start, end], THIN)
    for point in start, end:
        sketch.line([point - slash, point + slash], MEDIUM)


def draw_chains(scene: Scene, across: Axis, up: Axis) -> None:
    bounds = scene.canvas.bounds()
    sketches = [_chain(scene, across, DOWN, -bounds.bottom + 21)]
    if up.spans or up.marks:
        sketches.append(_chain(scene, up, *_clearer_side(scene, up, bounds)))
    for sketch in sketches:
        scene.canvas.add(sketch)


def _clearer_side(scene: Scene, axis: Axis, bounds: Box) -> tuple[complex, float]:
    """The side with the shorter extension lines, and how far out its chain stands."""

    def extension(option: tuple[complex, float]) -> float:
        side, level = option
        return sum(level - dot(_outermost(station, side), side) for station in axis.stations)

    return min((RIGHT, bounds.right + 12), (LEFT, -bounds.left + 14), key=extension)


def _chain(scene: Scene, axis: Axis, side: complex, level: float) -> Sketch:
    """The spans in rows, the first `level` along `side`."""
    sketch = Sketch("dimension", {"axis": "x" if side == DOWN else "y"})
    reach: dict[Station, complex] = {}
    for row in [*_rows(axis.marks), *_rows(axis.spans)]:
        texts = [length_text(scene, axis.texts.get(span) or span.length) for span in row]
        depth = 0.0
        for span, text in zip(row, texts, strict=True):
            for station in span:
                point = _outermost(station, side)
                reach[station] = point + side * (level - dot(point, side))
            depth = max(depth, _draw_span(sketch, reach[span.start], reach[span.end], text, side))
        level += depth
    for station, end in reach.items():
        _draw_extension(scene, sketch, _outermost(station, side), end, side)
    return sketch


def _draw_span(sketch: Sketch, start: complex, end: complex, text: Text, side: complex) -> float:
    """A value too wide for its span hangs below on a leader. Gives the room to leave for the next row."""
    draw_measure(sketch, start, end)
    middle = (start + end) / 2
    if side != DOWN:
        sketch.labels.append(beside(text, [(middle, side, 0), (middle, -side, 3)], gap=5))
        return text.width + 14
    if text.width + 9 < abs(end - start):
        aside = text.width / 2 + 6
        slid = [(middle + way * aside, UP, 6) for way in (1, -1) if 4 * aside < abs(end - start)]
        sketch.labels.append(beside(text, [(middle, UP, 0), (middle, DOWN, 3), *slid], gap=3.5))
        return 24
    tip = middle + _LEADER * DOWN
    sketch.line([middle, tip], THIN * 0.7)
    shifts = [(tip + share * text.width, DOWN, 3 * abs(share)) for share in (0, -0.2, 0.2, -0.4, 0.4)]
    sketch.labels.append(beside(text, shifts, gap=3))
    return 24 + _LEADER + text.height


def _outermost(station: Station, side: complex) -> complex:
    return max(station.points, key=lambda point: dot(point, side))


def _rows(spans: list[Span]) -> list[list[Span]]:
    rows: list[list[Span]] = []
    for span in spans:
        row = next((row for row in rows if not any(_overlaps(span, other) for other in row)), None)
        if row is None:
            rows.append(row := [])
        row.append(span)
    return rows


def _overlaps(a: Span, b: Span) -> bool:
    start, end = max(float(a.start.value), float(b.start.value)), min(float(a.end.value), float(b.end.value))
    return end - start > TINY * (float(a.end.value) - float(a.start.value))


def _draw_extension(scene: Scene, sketch: Sketch, node: complex, end: complex, side: complex) -> None:
    """From the dimension line back toward its node, broken wherever something is in the way."""
    points = end + side * np.arange(_OVERSHOOT, -abs(end - node) + 6, -2.0)
    blocked = scene.canvas.blocked(points, 4.5)
    for hidden, group in groupby(range(len(points)), blocked.__getitem__):
        indices = list(group)
        outer, inner = complex(points[indices[0]]), complex(points[indices[-1]])
        if not hidden and (indices[0] == 0 or abs(outer - inner) >= _SHORTEST_PIECE):
            among_members = scene.is_inside((outer + inner) / 2)
            sketch.line([outer, inner], THIN * 0.6, dashed=among_members)
