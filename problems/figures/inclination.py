"""How a sloping line says its direction: by an angle or by a slope triangle, as the file gave it."""

import re

from analysis.scalars import Scalar, has_symbols
from analysis.structure import Direction
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, angle_from, arc, is_oblique, turn
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.text import amount, maths
from problems.figures.scene import magnitude, vector
from problems.notation import show

_HYPOTENUSE = 26


def acute(degrees: Scalar) -> Scalar:
    """The angle that a line in this direction makes with the horizontal."""
    return magnitude(degrees - 180 * round(float(degrees) / 180))


def angle_words(degrees: Scalar) -> str:
    """30°, α, or α + 30°."""
    text = show(degrees, "°")
    return re.sub(r"(?<!\S)([\d.]+)(?= |$)", r"\1°", text) if has_symbols(degrees) else text


def _from_vertical(degrees: Scalar) -> bool:
    """Whether the file measured it so, as 90° − α shows."""
    return len(show(90 - degrees)) < len(show(degrees)) and has_symbols(degrees)


def mark_angle(
    sketch: Sketch, vertex: complex, ray: complex, degrees: Scalar, reference: bool = True, further: float = 0
) -> None:
    """An arc between a ray and the horizontal, which is drawn too if `reference`."""
    level, beyond = RIGHT if ray.real > 0 else LEFT, DOWN if ray.imag > 0 else UP
    if _from_vertical(degrees):
        level, beyond, degrees, reference = -beyond, -level, 90 - degrees, True
    sweep = angle_from(level, ray)
    radius = further + (22 if abs(sweep) > 35 else 30)
    if reference:
        sketch.line([vertex, vertex + level * (radius + 8)], THIN)
    sketch.line(arc(vertex, level * radius, sweep), THIN)
    rays = [(level * turn(sweep * share), cost) for share, cost in ((0.5, 0), (0.35, 0.5), (0.65, 0.5))]
    spots = [(vertex + radius * ray, side, cost) for ray, cost in rays for side in (ray, level)]
    spots.append((vertex + level * (radius + 8), level, 3))
    spots.append((vertex + level * radius, beyond, 4))
    sketch.labels.append(beside(maths(angle_words(degrees)).small, spots, gap=3))


def mark_slope(
    sketch: Sketch, middle: complex, along: complex, legs: tuple[Scalar, Scalar], above: bool
) -> None:
    """A right triangle on a line, with its horizontal and vertical `legs` labelled."""
    half = along * _HYPOTENUSE / 2
    low, high = sorted((middle - half, middle + half), key=lambda point: point.imag)
    level_end, plumb_end = (high, low) if above else (low, high)
    corner = complex(plumb_end.real, level_end.imag)
    sketch.line([level_end, corner, plumb_end], THIN)
    sides = UP if above else DOWN, RIGHT if corner.real > level_end.real else LEFT
    for leg, end, side in zip(legs, (level_end, plumb_end), sides, strict=True):
        spots = [(end + (corner - end) * share, side, abs(share - 0.5)) for share in (0.5, 0.75, 1)]
        sketch.labels.append(beside(amount(magnitude(leg)).small, spots, gap=3))


def slope_of(direction: Direction) -> tuple[Scalar, Scalar]:
    return direction.slope or (direction.x, direction.y)


def direction_words(direction: Direction, sense: int = 1) -> str:
    """Such as "downward", or "up and to the left, at 60° to the horizontal"."""
    way = sense * vector(direction)
    across, up = "to the right" if way.real > 0 else "to the left", "up" if way.imag > 0 else "down"
    if not is_oblique(way):
        return across if abs(way.real) > abs(way.imag) else f"{up}ward"
    if direction.angle is not None:
        return f"{up} and {across}, at {angle_words(acute(direction.angle))} to the horizontal"
    run, rise = (show(magnitude(leg)) for leg in slope_of(direction))
    return f"{up} and {across}, at a slope of {rise} vertical to {run} horizontal"
