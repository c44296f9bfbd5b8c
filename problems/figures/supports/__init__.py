"""Supports in figures and in words. A kind's symbol is one entry in `symbols`."""

from collections.abc import Iterator
from copy import deepcopy

from analysis.scalars import has_symbols
from analysis.structure import Support
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, is_oblique
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.text import amount, maths
from problems.figures.inclination import acute, direction_words, mark_angle, mark_slope, slope_of
from problems.figures.scene import Scene, vector
from problems.figures.supports.facing import pen_for_spring, pen_for_support
from problems.figures.supports.settlements import settlement_words
from problems.figures.supports.symbols import GROUND, SPRINGS, SUPPORTS, Pen
from problems.notation import show
from problems.units import Kind


def draw_support(scene: Scene, support: Support) -> None:
    if symbol := SUPPORTS.get(support.kind):
        sketch = Sketch("support", {"support": support.node, "kind": support.kind})
        pen = pen_for_support(scene, sketch, support)
        symbol.draw(pen)
        if support.directed and is_oblique(vector(support.direction)):
            scene.canvas.add_clearest(_inclined(support, pen, symbol.depth))
        else:
            scene.canvas.add(sketch)
    for name, spring in SPRINGS.items():
        if name in support.springs:
            sketch = Sketch("support", {"support": support.node, "kind": name})
            pen = pen_for_spring(scene, sketch, support.node, name)
            spring.draw(pen)
            text = amount(support.springs[name], _spring_unit(scene, name))
            if not (has_symbols(support.springs[name]) and "k" in text.plain):
                text = maths(f"k_{name[1]} = ") + text
            sketch.labels.append(beside(text.small, _spring_spots(scene, pen, spring.depth)))
            scene.canvas.add(sketch)


def _spring_spots(scene: Scene, pen: Pen, depth: float) -> list[tuple[complex, complex, float]]:
    middle, foot = pen.at(-0.6j * depth), pen.at(-1j * (depth + 6))
    inward = RIGHT if middle.real < scene.box.centre.real else LEFT
    return [
        (foot, DOWN, 0),
        (foot + 14 * DOWN, inward, 1),
        (foot + 26 * DOWN - 14 * inward, DOWN + inward, 1.5),
        *((foot + 14 * UP, side, 2) for side in (UP, UP + inward)),
        *((middle + 12 * side, side, 2) for side in (1j * pen.toward, -1j * pen.toward)),
        (foot, pen.toward, 3),
    ]


def _inclined(support: Support, pen: Pen, depth: float) -> Iterator[tuple[float, Sketch]]:
    """The ways to show the slope of a link, or of the surface that a roller or a guide runs on."""
    direction = support.direction
    for side in (1, -1):
        sketch = deepcopy(pen.sketch)
        if support.kind == "link":
            start, along = pen.at(-48j if side > 0 else -5j), -side * pen.toward
            middle, legs, quarter = pen.at(-26j), slope_of(direction), 0
        else:
            start, along = pen.at(side * (GROUND + 4) - 1j * depth), side * 1j * pen.toward
            middle, legs, quarter = start + 18 * along, slope_of(direction)[::-1], 90
            sketch.line([start - 4 * along, start + 36 * along], THIN)
        if direction.angle is not None:
            mark_angle(sketch, start, along, acute(direction.angle + quarter))
        else:
            mark_slope(sketch, middle, along, legs, above=side > 0 and not quarter)
        yield 2 * (along.imag > 0), sketch


def _spring_unit(scene: Scene, name: str) -> str:
    return f"{scene.unit(Kind.MOMENT)}/rad" if name == "kr" else scene.unit(Kind.FORCE_PER_LENGTH)


def describe_support(scene: Scene, support: Support) -> str:
    parts = [SUPPORTS[support.kind].words] if support.kind in SUPPORTS else []
    if support.directed:
        parts[0] += f" whose reaction acts {_line_of_action(support)}"
    for name, value in support.springs.items():
        parts.append(f"{SPRINGS[name].words} of stiffness {show(value, _spring_unit(scene, name))}")
    sentence = f"At {scene.spoken(support.node)} is {' and '.join(parts)}."
    return " ".join([sentence, *settlement_words(scene, support)])


def _line_of_action(support: Support) -> str:
    along = vector(support.direction)
    if is_oblique(along):
        return f"along a line that runs {direction_words(support.direction)}"
    return "vertically" if abs(along.imag) > abs(along.real) else "horizontally"
