"""The movement imposed on a support: a dashed arrow beside it, with its value."""

from collections.abc import Iterator

from analysis.scalars import Scalar, has_symbols
from analysis.structure import AXES, Support
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, arc, turn
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.text import Text, amount, maths
from problems.figures.inclination import direction_words
from problems.figures.loads.couples import sense_words
from problems.figures.scene import Scene, magnitude, sign, vector
from problems.notation import show
from problems.units import LENGTHS, Kind

_TRANSLATIONS = {"ux": AXES["right"], "uy": AXES["up"]}
_HALF_ARROW = 13


def draw_settlements(scene: Scene, support: Support) -> None:
    for motion, value in support.move.items():
        if float(value):
            scene.canvas.add_clearest(_options(scene, support, motion))


def _options(scene: Scene, support: Support, motion: str) -> Iterator[tuple[float, Sketch]]:
    value, point = support.move[motion], scene.points[support.node]
    ground = scene.grounds[support.node][0]
    for step, angle in enumerate((60, -60, 0, 100, -100, 140, -140)):
        for distance in (32, 46, 62):
            side = ground * turn(angle)
            middle = point + distance * side
            sketch = Sketch("load", {"settlement": support.node, "kind": motion})
            if motion in _TRANSLATIONS:
                half = _HALF_ARROW * sign(value) * vector(_TRANSLATIONS[motion])
                sketch.arrow([middle - half, middle + half], MEDIUM, dashed=True)
                text = _named("Δ", *_movement(scene, value))
            else:
                sweep = sign(value) * 70
                sketch.arrow(
                    arc(middle - 22 * side, 22 * side * turn(-sweep / 2), sweep), MEDIUM, dashed=True
                )
                text = _named("θ", magnitude(value), scene.unit(Kind.ROTATION))
            toward = min((DOWN, LEFT, RIGHT, UP), key=lambda axis: abs(axis - side))
            sketch.labels.append(around(text.small, middle, toward, gap=7, insist=1))
            wide = not scene.box.left <= middle.real <= scene.box.right
            yield step / 2 + distance / 8 + 2 * wide + 2 * (side.imag > 0.1), sketch


def _movement(scene: Scene, value: Scalar) -> tuple[Scalar, str]:
    """Its size in mm or in inches, as settlements are given, with that unit."""
    if has_symbols(value):
        return magnitude(value), ""
    length = scene.variant.units.length
    small = "in" if length in ("in", "ft") else "mm"
    return abs(float(value)) * LENGTHS[length] / LENGTHS[small], small


def _named(letter: str, size: Scalar, unit: str) -> Text:
    if letter.lower() in show(size).lower():
        return amount(size, unit)
    return maths(f"{letter} = ") + amount(size, unit)


def settlement_words(scene: Scene, support: Support) -> Iterator[str]:
    for motion, value in support.move.items():
        if not float(value):
            continue
        if motion in _TRANSLATIONS:
            way = direction_words(_TRANSLATIONS[motion], sign(value))
            yield f"It moves {show(*_movement(scene, value))} {way}."
        else:
            yield f"It turns {show(magnitude(value), scene.unit(Kind.ROTATION))} {sense_words(value)}."
