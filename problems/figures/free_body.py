"""The figure on which a free body is drawn: its members, loads and dimensions, and nothing that holds it."""

from dataclasses import dataclass

import numpy as np

from analysis.freebodies.pieces import Piece
from problems.figures.dimensions.arcs import draw_circles
from problems.figures.dimensions.axis import Axis
from problems.figures.dimensions.chains import draw_chains
from problems.figures.dimensions.plan import Plan
from problems.figures.dimensions.sloping import draw_sloping
from problems.figures.drawing.geometry import TINY, arc, turn
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.svg import Figure, render
from problems.figures.loads import describe_loads, draw_loads
from problems.figures.loads.clipping import Stub
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.piece import PieceScene
from problems.figures.scene import Scene
from problems.free_bodies.wording import place_words
from problems.quantities.wording import listed
from problems.variant import Variant

_STUB = 0.36  # of a cut bar; short of the middle, where diagonals cross
_ARROW, _ROOM = 52, 76  # in pixels: an unknown's length, and that with its name
_RING = 7  # that marks a place
_RAYS = 24


@dataclass(frozen=True)
class Spot:
    """Where unknowns can be drawn. `crowding` is what lies in each direction, counter-clockwise."""

    point: complex
    words: str
    crowding: list[int]


def draw_free_body(variant: Variant, piece: Piece, title: str) -> tuple[Figure, dict[str, Spot]]:
    """Room is left at every place alike, so that it does not show where something acts."""
    whole, stubs = Scene(variant), stubs_of(variant, piece)
    held = list(filter(piece.holds, piece.nodes))
    scene = PieceScene(variant, held, piece.links, list(stubs.values()), whole.points)
    plan = Plan(whole, with_cuts=False)
    places = {
        node: scene.points[node] for node in piece.nodes if not scene.is_idle(node) or node in piece.cut_nodes
    }
    places |= {name: scene.stubs[stub].points[-1] for name, stub in stubs.items()}
    draw_members(scene)
    for stub in stubs.values():
        scene.draw_beyond(stub)
    draw_joints(scene)
    draw_loads(scene)
    points = [scene.points[node] for node in scene.shown]
    _draw_sloping(scene, plan, piece, set(points))
    room = Sketch("note")
    for point in places.values():
        room.reserve(arc(point, _RING, 360), weight=4)
        for way in (1, 1j, -1, -1j):
            room.reserve([point + 12 * way, point + _ROOM * way], weight=2)
    scene.canvas.add(room)
    draw_names(scene)
    scene.canvas.settle()
    spots = {at: Spot(point, _spoken(scene, at), _crowding(scene, point)) for at, point in places.items()}
    draw_chains(scene, *(_trimmed(axis, points) for axis in plan.axes))
    scene.canvas.settle()
    opening = f"The body holds {listed([scene.spoken(node) for node in piece.nodes if node in places])}."
    loads = describe_loads(scene) or ["No load acts on it."]
    return render(scene.canvas, title, " ".join([opening, *loads])), spots


def stubs_of(variant: Variant, piece: Piece) -> dict[str, Stub]:
    """What is shown of each cut bar, by its name."""
    links = variant.layout.links
    return {bar.name: Stub(bar.link, int(links[bar.link].end == bar.near), _STUB) for bar in piece.cut_bars}


def _spoken(scene: Scene, at: str) -> str:
    return place_words(at) if "-" in at else scene.spoken(at)


def _crowding(scene: Scene, point: complex) -> list[int]:
    steps = np.arange(10, _ARROW + 12, 4)
    return [int(scene.canvas.blocked(point + steps * turn(360 * k / _RAYS), 4).sum()) for k in range(_RAYS)]


def _draw_sloping(scene: Scene, plan: Plan, piece: Piece, points: set[complex]) -> None:
    plan.aligned = [aligned for aligned in plan.aligned if {aligned.start, aligned.end} <= points]
    shown = piece.links | {bar.link for bar in piece.cut_bars}
    plan.slopes = [slope for slope in plan.slopes if all(link in shown for link, _ in slope.run.steps)]
    draw_circles(scene, [circle for circle in plan.circles if set(circle.run.nodes) <= set(piece.nodes)])
    draw_sloping(scene, plan)


def _trimmed(axis: Axis, points: list[complex]) -> Axis:
    """The whole structure's dimensions if all are of use, or else those that fix these points."""
    kept = {s: [p for p in s.points if any(abs(p - q) < TINY for q in points)] for s in axis.stations}
    trimmed = axis
    if not all(kept.values()):
        trimmed = Axis(axis.slack)
        for station in filter(kept.get, axis.stations):
            trimmed.station(station.value)
        trimmed.take_round_spans()
        trimmed.complete()
    for station, found in kept.items():
        if found:
            trimmed.station(station.value).points = found
    return trimmed
