"""Couples: a curved arrow about a node, or across a member's end."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from analysis.scalars import Scalar
from analysis.structure import Couple
from problems.figures.drawing.geometry import UP, arc, turn
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import Text, amount
from problems.figures.scene import Scene, magnitude, sign
from problems.notation import show
from problems.units import Kind

COUPLE_WIDTH = 1.8


def draw_couples(scene: Scene, loads: dict[int, Couple]) -> None:
    for index, load in loads.items():
        text = amount(*scene.given(magnitude(load.moment), Kind.MOMENT))
        blank = partial(Sketch, "load", {"load": str(index), "kind": "couple"})
        scene.canvas.add_clearest(couple_options(scene, load, [text], blank))


def couple_options(
    scene: Scene, load: Couple, text: Sequence[Text], blank: Callable[[], Sketch]
) -> Iterator[tuple[float, Sketch]]:
    """The ways to draw a couple, each on a `blank` sketch."""
    for cost, centre, bulge, span in _arcs(scene, load):
        sweep = sign(load.moment) * span
        points = arc(centre, bulge * turn(-sweep / 2), sweep)
        sketch = blank()
        sketch.arrow(points, COUPLE_WIDTH)
        spots = [(point, (point - centre) / abs(bulge)) for point in points[::2]]
        spots.sort(key=lambda spot: -spot[1].imag)
        sketch.labels.append(beside(text, [(point, side, 1 - side.imag) for point, side in spots], gap=5))
        yield cost, sketch


def _arcs(scene: Scene, load: Couple) -> Iterator[tuple[float, complex, complex, float]]:
    """Each arc's cost, its centre, the way from there to its middle, and its span in degrees."""
    point = scene.points[load.node]
    if load.toward:
        along = scene.path(load.node, load.toward).tangent(0)
        for shift in (10, 18):
            yield shift / 4, point + shift * along, 17 * along, 170
        return
    for radius in (19, 27, 35):
        for angle in (0, 90, -90, 180, 45, -45, 135, -135):
            side = UP * turn(angle)
            cost = (radius - 19) / 2 + abs(angle) / 180 + bool(angle % 90)
            yield cost + 2 * (abs(angle) != 90), point, radius * side, 190


def sense_words(turning: Scalar) -> str:
    return "counter-clockwise" if sign(turning) > 0 else "clockwise"


def describe_couple(scene: Scene, load: Couple) -> str:
    size = show(*scene.given(magnitude(load.moment), Kind.MOMENT))
    end = f", on the end of the member toward {scene.spoken(load.toward)}" if load.toward else ""
    return f"A {sense_words(load.moment)} couple of {size} acts at {scene.spoken(load.node)}{end}."
