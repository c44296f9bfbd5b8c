"""Which way a support's symbol faces, so that it keeps clear of the members."""

import math
from collections.abc import Sequence

from analysis.structure import Support
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, TINY, UP, dot, turn, unit
from problems.figures.drawing.sketch import BOLD, Sketch
from problems.figures.scene import Scene, vector
from problems.figures.supports.symbols import GROUND, Pen

_ROOM = 50  # degrees between a symbol's axis and a member
_STEEPEST = 24  # the least angle to a member at which a stub will do
_BRACKET, _DEPTH = 22, 19
_AXES = (DOWN, LEFT, RIGHT, UP)
_SPRING_SIDES = {
    "kx": (LEFT, RIGHT),
    "ky": (DOWN, UP),
    "kr": (LEFT, RIGHT, DOWN, UP, *(turn(angle) for angle in (135, 45, 225, 315))),
}


def pen_for_support(scene: Scene, sketch: Sketch, support: Support) -> Pen:
    node = support.node
    if support.directed:
        along = vector(support.direction)
        return _mounted(scene, sketch, node, sorted((-along, along), key=lambda side: side.imag > TINY))
    if support.kind == "fixed":
        return _mounted(scene, sketch, node, [_wall_side(scene, node)])
    return _mounted(scene, sketch, node, sorted(_AXES, key=lambda side: not _shares_wall(scene, node, side)))


def pen_for_spring(scene: Scene, sketch: Sketch, node: str, spring: str) -> Pen:
    return _mounted(scene, sketch, node, _SPRING_SIDES[spring])


def _mounted(scene: Scene, sketch: Sketch, node: str, sides: Sequence[complex]) -> Pen:
    """On the first side with room. Where members take them all, it stands beside them on a bracket."""
    point = scene.points[node]

    def merit(side: complex) -> float:
        return min(scene.clearance(node, side), _ROOM) - 20 * (
            side.imag > -0.5 and scene.is_inside(point + 20 * side)
        )

    side = max(sides, key=merit)
    if sides[0] == DOWN and _is_knee(scene, node):
        side, reach = DOWN, (GROUND + 5) / math.tan(math.radians(scene.clearance(node, DOWN))) - _DEPTH
        if reach > 0:
            sketch.line([point, point := point + (reach + 2) * DOWN], BOLD)
    elif scene.clearance(node, side) < 20:
        aside = max((1j * side, -1j * side), key=lambda way: merit(way) - way.imag)
        sketch.line([point, point + _BRACKET * aside], BOLD)
        point += _BRACKET * aside
    scene.grounds[node].append(side)
    return Pen(sketch, point, side)


def _is_knee(scene: Scene, node: str) -> bool:
    """Whether a member falls steeply from a level or rising one. The support stays below, on a stub."""
    stands = any(arm.imag > -TINY for arm in scene.arms[node].values())
    return stands and _STEEPEST < scene.clearance(node, DOWN) < _ROOM


def _wall_side(scene: Scene, node: str) -> complex:
    """Level or upright where the members leave room for that, and otherwise square to them."""
    side = max(_AXES, key=lambda axis: round(min(scene.clearance(node, axis), 130)))
    away = -sum(scene.arms[node].values())
    if abs(away) > TINY and scene.clearance(node, side) < 120 < scene.clearance(node, away):
        return unit(away)
    return side


def _shares_wall(scene: Scene, node: str, side: complex) -> bool:
    """Whether another support is straight above or below this one, with the whole structure off that wall."""
    point = scene.points[node]
    others = [scene.points[support.node] for support in scene.structure.supports if support.node != node]
    depths = [dot(other - point, side) for other in scene.points.values()]
    beside = any(abs((other - point).real) < TINY for other in others)
    column = any(dot(arm, UP) > 0.99 and not scene.is_bar(link) for link, arm in scene.arms[node].items())
    return side in (LEFT, RIGHT) and beside and not column and max(depths) < TINY < -min(depths)
