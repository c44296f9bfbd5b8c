"""Members, the joints and releases between them, and the names of the nodes."""

from collections.abc import Callable
from itertools import pairwise

from analysis.structure import Release
from problems.figures.drawing.geometry import DOWN, UP, dot, turn
from problems.figures.drawing.labels import around, beside
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.text import maths
from problems.figures.scene import Scene, is_named

MEMBER_WIDTH, BAR_WIDTH = 4.0, 2.0
HINGE_RADIUS = 4.2
_UNDER_SUPPORT = 25


def draw_members(scene: Scene, weight: float = 1) -> None:
    for link, path in scene.members():
        sketch = Sketch("member", {"member": f"{link.start}-{link.end}"})
        sketch.line(path.points, weight * (BAR_WIDTH if link.bar else MEMBER_WIDTH))
        scene.canvas.add(sketch)
    corners = Sketch("member")
    for node, arms in scene.arms.items():
        rigid = [arm for link, arm in arms.items() if not scene.is_bar(link)]
        if not scene.is_mid_member(node):
            point = scene.points[node]
            for a, b in pairwise(rigid):
                corners.line([point + 3 * a, point, point + 3 * b], weight * MEMBER_WIDTH)
    scene.canvas.add(corners)


def is_pinned(scene: Scene, node: str) -> bool:
    """Whether every member turns freely at a node."""
    return node in scene.structure.hinges or all(map(scene.is_bar, scene.arms.get(node, ())))


def draw_joints(scene: Scene) -> None:
    """These hide the ends of members and supports, so they are drawn after both."""
    for node, arms in scene.arms.items():
        point, sketch = scene.points[node], Sketch("joint", {"joint": node})
        if is_pinned(scene, node):
            sketch.circle(point, HINGE_RADIUS if node in scene.structure.hinges else 3.4)
        elif scene.is_mid_member(node):
            released = any(release.node == node for release in scene.structure.releases)
            if is_named(node) and not released and not scene.grounds[node]:
                draw_tick(scene, sketch, node)
        else:
            for link, arm in arms.items():
                if scene.is_bar(link):
                    sketch.circle(point + 9 * arm, 3.4)
        scene.canvas.add(sketch)
    _draw_releases(scene)


def draw_tick(scene: Scene, sketch: Sketch, node: str) -> None:
    across = 5.5j * next(iter(scene.arms[node].values()))
    sketch.line([scene.points[node] - across, scene.points[node] + across])


def draw_names(scene: Scene) -> None:
    for node in filter(is_named, scene.shown):
        point = scene.points[node]
        others = [scene.points[other] for other in scene.shown if other != node]
        gap = 9 if scene.is_mid_member(node) and not scene.grounds[node] else 7
        sketch = Sketch("name", {"node": node})
        label = around(maths(node), point, _open_side(scene, node), gap, 1.6, others)
        if DOWN in scene.grounds[node] and scene.is_mid_member(node):
            label = label.or_else(beside(maths(node), [(point + _UNDER_SUPPORT * DOWN, DOWN, 3)]))
        sketch.labels.append(label)
        scene.canvas.add(sketch)


def _open_side(scene: Scene, node: str) -> complex:
    """The middle of the widest angle at a node, outside the structure if that can be."""
    point = scene.points[node]
    if scene.structure.kind == "beam":
        return UP if scene.grounds[node] else DOWN

    def openness(side: complex) -> float:
        outward = dot(side, point - scene.box.centre) / 100 + dot(side, turn(100))
        return min(scene.clearance(node, side), 135) - 50 * scene.is_inside(point + 14 * side) + outward

    return max((turn(45 * step) for step in range(8)), key=openness)


# Each release is drawn about a point of the member, which runs on in the direction `along`.
def _moment_release(sketch: Sketch, point: complex, along: complex) -> None:
    sketch.circle(point - 2 * along, HINGE_RADIUS)


def _shear_release(sketch: Sketch, point: complex, along: complex) -> None:
    _gap(sketch, point, along, 2.5)
    for side in (-3, 3):
        sketch.line([point + along * (side - 10j), point + along * (side + 10j)], 1.8)


def _axial_release(sketch: Sketch, point: complex, along: complex) -> None:
    _gap(sketch, point - along, along, 2.5)
    sketch.line([point + along * corner for corner in (10 + 5j, -4 + 5j, -4 - 5j, 10 - 5j)], MEDIUM + 0.3)


def _gap(sketch: Sketch, point: complex, along: complex, half: float) -> None:
    corners = (-half - 3j, half - 3j, half + 3j, -half + 3j)
    sketch.polygon([point + along * corner for corner in corners], "paper", width=0)


_RELEASES: dict[str, Callable[[Sketch, complex, complex], None]] = {
    "moment": _moment_release,
    "shear": _shear_release,
    "axial": _axial_release,
}


def _is_plain(scene: Scene, release: Release) -> bool:
    """Whether nothing else acts at its node, so that it need not show which side of the node it is on."""
    structure = scene.structure
    others = (
        item for item in (*structure.supports, *structure.loads, *structure.releases) if item is not release
    )
    alone = all(getattr(item, "node", None) != release.node for item in others)
    return alone and scene.is_mid_member(release.node) and not is_pinned(scene, release.node)


def _draw_releases(scene: Scene) -> None:
    for release in scene.structure.releases:
        path = scene.path(release.node, release.toward)
        along = path.tangent(0)
        start = 2 if _is_plain(scene, release) else 10
        for index, action in enumerate(action for action in _RELEASES if action in release.frees):
            sketch = Sketch("joint", {"release": f"{release.node}-{release.toward}", "kind": action})
            _RELEASES[action](sketch, path.points[0] + (start + 13 * index) * along, along)
            scene.canvas.add(sketch)
