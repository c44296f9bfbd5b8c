"""Supports without their data, where they stand or where their nodes have moved them."""

from collections.abc import Mapping
from dataclasses import replace

from problems.figures.drawing.geometry import dot
from problems.figures.drawing.sketch import Sketch
from problems.figures.scene import Scene
from problems.figures.supports.facing import pen_for_spring, pen_for_support
from problems.figures.supports.symbols import SPRINGS, SUPPORTS, Pen


def draw_supports(scene: Scene, moves: Mapping[str, complex] | None = None) -> None:
    """A support goes with its node. A spring stretches between its node and its ground."""
    for support in scene.structure.supports:
        node = support.node
        move = moves[node] if moves else 0j
        if symbol := SUPPORTS.get(support.kind):
            pen = pen_for_support(scene, Sketch("support", {"support": node, "kind": support.kind}), support)
            symbol.draw(pen)
            scene.canvas.add(_moved(pen, move, symbol.depth if support.kind == "link" else 0))
        for name in (name for name in SPRINGS if name in support.springs):
            pen = pen_for_spring(scene, Sketch("support", {"support": node, "kind": name}), node, name)
            SPRINGS[name].draw(pen)
            scene.canvas.add(_moved(pen, move, 0 if name == "kr" else SPRINGS[name].depth))


def _moved(pen: Pen, move: complex, depth: float) -> Sketch:
    """As a whole; or with a `depth`, less and less down to that depth."""

    def moved(point: complex) -> complex:
        return point + move * (max(1 - dot(point - pen.origin, pen.toward) / depth, 0) if depth else 1)

    shapes = [replace(shape, points=tuple(map(moved, shape.points))) for shape in pen.sketch.shapes]
    return replace(pen.sketch, shapes=shapes)
