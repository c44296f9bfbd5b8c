"""The applied loads as one force on its line of action, or as a force and a couple at a node."""

from collections.abc import Iterator

import numpy as np

from analysis.scalars import Scalar
from problems.figures.diagrams.internal_forces import LIGHT
from problems.figures.diagrams.lettering import Measure, finished, packed, symbol_text
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, TINY, UP, arc, dot, is_oblique, turn, unit
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import maths, words
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene, is_named, sign
from problems.notation import Symbol
from problems.quantities import LoadMoment, LoadPosition
from problems.units import Kind
from problems.variant import Variant

_ARROW, _OUTSIDE = 72, 25  # pixels: the resultant's length, and how far off the structure it may stand


def draw_resultant(variant: Variant) -> Figure:
    scene = Scene(variant)
    asked = [part.quantity for part in variant.parts]
    pivots = [quantity.node for quantity in asked if isinstance(quantity, LoadMoment)]
    line = next((quantity for quantity in asked if isinstance(quantity, LoadPosition)), None)
    pivots = pivots or ([] if line else [min(scene.points, key=lambda node: not is_named(node))])
    force = complex(*map(float, variant.resultant.force))
    draw_members(scene, LIGHT)
    draw_joints(scene)
    point = _on_line_of_action(scene, force, line) if force else None
    pivot = pivots[0] if pivots else line.start if line else ""
    if point is None:
        point, title = scene.points[pivot], f"The loads reduced to a {'force and a ' * bool(force)}couple"
        pivots = pivots or [pivot]
        _draw_couple(scene, pivot)
    else:
        title = "Resultant of the loads"
        if line:
            _draw_distance(scene, scene.points[line.start], point, force)
    if force:
        _draw_force(scene, point, unit(force))
    draw_names(scene)
    values = list(_values(scene, pivots, line))
    notes = [symbol_text(symbol) + " = " + measure.text(value) for symbol, _, measure, value in values]
    sentences = [f"{noun} is {measure.words(value)}." for _, noun, measure, value in values]
    return finished(scene, title, [words(title)], packed(notes, ",\xa0\xa0\xa0"), [f"{title}.", *sentences])


def _values(
    scene: Scene, pivots: list[str], line: LoadPosition | None
) -> Iterator[tuple[Symbol, str, Measure, Scalar]]:
    resultant, force = scene.variant.resultant, Measure.of(scene, Kind.FORCE)
    x, y = resultant.force
    if float(x) and float(y):
        yield Symbol("R"), "Its magnitude", force, np.sqrt(x * x + y * y)
    yield Symbol("R", "x"), "Its component to the right", force, x
    yield Symbol("R", "y"), "Its upward component", force, y
    for node in pivots:
        noun = f"The counter-clockwise moment about {scene.spoken(node)}"
        yield Symbol("M", node.lstrip("_")), noun, Measure.of(scene, Kind.MOMENT), resultant.moment(node)
    if line:
        noun = f"Its distance from {scene.spoken(line.start)} toward {scene.spoken(line.end)}"
        yield Symbol("d"), noun, Measure.of(scene, Kind.LENGTH), line.value(scene.variant)


def _on_line_of_action(scene: Scene, force: complex, line: LoadPosition | None) -> complex | None:
    """On the page: where it crosses the line that is asked, or a member; None if that is far off."""
    numeric = scene.variant.numeric.resultant
    for start, end in (
        [(line.start, line.end)] if line else [(run.nodes[0], run.nodes[-1]) for run in scene.lines]
    ):
        chord = scene.places[end] - scene.places[start]
        across = dot(force, 1j * chord)
        if abs(across) > TINY * abs(force * chord):
            point = _on_page(scene, scene.places[start] + chord * numeric.moment(start) / across)
            box = scene.box.grown(_OUTSIDE)
            if box.left <= point.real <= box.right and box.bottom <= point.imag <= box.top:
                return point
    return None


def _on_page(scene: Scene, place: complex) -> complex:
    """Between the nodes as they are drawn, since their gaps may have been widened."""
    places, points = (np.array([at[node] for node in scene.points]) for at in (scene.places, scene.points))
    scale = np.abs(points - points[0]).max() / np.abs(places - places[0]).max()

    def along(value: float, true: np.ndarray, drawn: np.ndarray) -> float:
        inside = np.clip(value, true.min(), true.max())
        return float(np.interp(inside, np.sort(true), np.sort(drawn)) + scale * (value - inside))

    return complex(along(place.real, places.real, points.real), along(place.imag, places.imag, points.imag))


def _draw_force(scene: Scene, point: complex, way: complex) -> None:
    sketch, tail = Sketch("positive", {"resultant": "force"}), point - _ARROW * way
    sketch.arrow([tail, point - 2 * way], 2.6)
    sketch.line([point, point + 30 * way], THIN, dashed=True)
    sketch.labels.append(around(maths("R"), tail, -way))
    if is_oblique(way):
        for axis, part in ("x", complex(way.real, 0)), ("y", complex(0, way.imag)):
            if abs(part) * _ARROW > 16:
                sketch.arrow([tail, tail + _ARROW * part * 0.92], MEDIUM, dashed=True)
                side = (UP if way.imag < 0 else DOWN) if axis == "x" else (LEFT if way.real > 0 else RIGHT)
                sketch.labels.append(
                    around(symbol_text(Symbol("R", axis)).small, tail + _ARROW * part * 0.6, side)
                )
    scene.canvas.add(sketch)


def _draw_couple(scene: Scene, node: str) -> None:
    if moment := float(scene.variant.resultant.moment(node)):
        sweep, options = 200 * sign(moment), []
        for cost, side in enumerate((UP, LEFT, RIGHT, DOWN)):
            sketch = Sketch("positive", {"resultant": "couple"})
            sketch.arrow(arc(scene.points[node], 24 * side * turn(-sweep / 2), sweep), 2)
            text = symbol_text(Symbol("M", node.lstrip("_")))
            sketch.labels.append(around(text, scene.points[node] + 24 * side, side))
            options.append((cost, sketch))
        scene.canvas.add_clearest(options)


def _draw_distance(scene: Scene, start: complex, point: complex, force: complex) -> None:
    if abs(point - start) > 12:
        across = 1j * unit(point - start)
        across *= sign(dot(across, force))
        sketch = Sketch("dimension", {"resultant": "distance"})
        for end, other in (start, point), (point, start):
            sketch.line([end + 24 * across, end + 42 * across], THIN)
            sketch.arrow([(end + other) / 2 + 36 * across, end + 36 * across], THIN)
        sketch.labels.append(around(maths("d"), (start + point) / 2 + 36 * across, across))
        scene.canvas.add(sketch)
