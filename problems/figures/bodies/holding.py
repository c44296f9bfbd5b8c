"""The forces that hold a body: N, V and M on a cut face, and plain arrows at a node."""

from collections.abc import Iterator
from functools import partial

from analysis.structure import Couple, PointForce
from problems.figures.bodies.drawing import Arrow
from problems.figures.bodies.lettering import blank, labels_of
from problems.figures.bodies.scene import BodyScene
from problems.figures.bodies.slopes import direction_of
from problems.figures.drawing.geometry import UP, arc, dot, is_oblique, turn, unit
from problems.figures.drawing.labels import around, beside
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import Text
from problems.figures.loads.couples import COUPLE_WIDTH, couple_options
from problems.figures.loads.forces import FORCE_WIDTH, force_options
from problems.figures.members import HINGE_RADIUS

# In pixels, outward from a cut face.
_GAP, _SHEAR_AT, _COUPLE_AT = 3, 8, 31
_LENGTH, _HALF_SHEAR = 36, 19
_COUPLE_RADIUS, _COUPLE_SPAN = 21, 125
_ROUND_THE_END = -6  # the cost of a couple that stands beyond the end of its member, where a book has it


def face_of(scene: BodyScene, arrow: Arrow) -> complex:
    """The direction out of the cut face that an arrow acts on, or 0 if it acts at a joint or on a pin."""
    if not isinstance(arrow.at, str):
        path = scene.stubs[arrow.at]
        return path.tangent(path.length)
    arms = scene.arms.get(arrow.at, {})
    if arrow.at in scene.body.nodes or arrow.applied or len(arms) != 1:
        return 0
    [(link, arm)] = arms.items()
    pinned = "moment" in scene.layout.released(link, int(scene.layout.links[link].end == arrow.at))
    along = arrow.way and abs((unit(arrow.way) / arm).imag) < 1e-3
    return 0 if pinned and not (along and scene.is_bar(link) and is_oblique(arm)) else -arm


def draw_on_faces(scene: BodyScene) -> None:
    """These have one right place, so they come before the loads."""
    for arrow in scene.body.arrows:
        if out := face_of(scene, arrow):
            others = [other for other in scene.body.arrows if other.at == arrow.at and other is not arrow]
            labels = labels_of(scene, arrow)
            scene.canvas.add_clearest(
                (cost, _on_face(scene, arrow, text, out, others)) for cost, text in labels
            )


def draw_at_nodes(scene: BodyScene) -> None:
    """Forces before couples, and the upright ones first, as those have the least choice."""
    arrows = [arrow for arrow in scene.body.arrows if not face_of(scene, arrow)]
    for arrow in sorted(arrows, key=lambda arrow: (not arrow.way, -abs(arrow.way.imag))):
        touching = scene.point_of(arrow.at) if arrow.way else complex("inf")
        labels = labels_of(scene, arrow)
        options = ((cost + more, s) for more, text in labels for cost, s in _at_node(scene, arrow, text))
        scene.canvas.add_clearest(options, touching)


def _at_node(scene: BodyScene, arrow: Arrow, text: list[Text]) -> Iterator[tuple[float, Sketch]]:
    assert isinstance(arrow.at, str)
    sketch, arms = partial(blank, arrow), list(scene.arms.get(arrow.at, {}).values())
    if arrow.way:
        force = PointForce(arrow.at, 1, direction_of(scene, arrow))
        yield from force_options(scene, force, text, sketch, shared=True)
        return
    yield from couple_options(scene, Couple(arrow.at, arrow.turn), text, sketch)
    if len(arms) == 1:
        yield _ROUND_THE_END, _couple(arrow, text, scene.points[arrow.at] - 3 * arms[0], -arms[0])


def _couple(arrow: Arrow, text: list[Text], centre: complex, out: complex) -> Sketch:
    sketch, sweep = blank(arrow), arrow.turn * _COUPLE_SPAN
    points = arc(centre, _COUPLE_RADIUS * out * turn(-sweep / 2), sweep)
    sketch.arrow(points, COUPLE_WIDTH)
    spots = [(point, unit(point - centre)) for point in (*points[::-2], points[0])]
    sketch.labels.append(beside(text, [(at, side, 1 - side.imag) for at, side in spots], gap=5))
    return sketch


def _on_face(scene: BodyScene, arrow: Arrow, text: list[Text], out: complex, others: list[Arrow]) -> Sketch:
    face, sketch = scene.point_of(arrow.at), blank(arrow)
    sheared = any(other.way and not _is_along(other.way, out) for other in others)
    if not arrow.way:
        return _couple(arrow, text, face + (_COUPLE_AT - _COUPLE_RADIUS - 12 * (not sheared)) * out, out)
    if _is_along(arrow.way, out):
        pinned = isinstance(arrow.at, str) and not others
        near = face + (_SHEAR_AT + 5 if sheared else _GAP + HINGE_RADIUS * pinned) * out
        far = near + (_LENGTH + 10 * any(other.turn for other in others)) * out
        sketch.arrow([near, far] if dot(arrow.way, out) > 0 else [far, near], FORCE_WIDTH)
        label = around(text, far, out, gap=4, insist=2)
        cost = -1.5 if scene.is_section else 3  # beyond the tip is the far joint, with its letter
        sides = [(far - 12 * out, side, cost - dot(side, UP)) for side in (1j * out, -1j * out)]
        sketch.labels.append(label.or_else(beside(text, sides, gap=7)))
    else:
        way, middle = unit(arrow.way), face + _SHEAR_AT * out
        tail, tip = middle - _HALF_SHEAR * way, middle + _HALF_SHEAR * way
        sketch.arrow([tail, tip], FORCE_WIDTH)
        spots = [(tip, way, 0), (tip, unit(way - out), 0.5), (tail, -way, 2.5), (tail, unit(-way - out), 3)]
        sketch.labels.append(beside(text, spots, gap=4))
    return sketch


def _is_along(way: complex, out: complex) -> bool:
    return abs(dot(unit(way), out)) > 0.98
