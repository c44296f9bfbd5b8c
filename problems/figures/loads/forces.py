"""Point forces: an arrow to the node or from it, whichever is clear."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product

import numpy as np

from analysis.structure import PointForce
from problems.figures.drawing.geometry import LEFT, RIGHT, UP, is_oblique
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.text import Text, amount
from problems.figures.inclination import acute, direction_words, mark_angle, mark_slope, slope_of
from problems.figures.members import HINGE_RADIUS, is_pinned
from problems.figures.scene import Scene, magnitude, sign, vector
from problems.notation import show
from problems.units import Kind

_LENGTH, _OBLIQUE_LENGTH = 44, 62
FORCE_WIDTH = 2.2
_ASIDE = 11  # how far an arrow stands off a member that lies along it


def draw_forces(scene: Scene, loads: dict[int, PointForce]) -> None:
    for index, load in sorted(loads.items(), key=lambda item: is_oblique(vector(item[1].direction))):
        text = amount(*scene.given(magnitude(load.force), Kind.FORCE))
        blank = partial(Sketch, "load", {"load": str(index), "kind": "force"})
        options = force_options(scene, load, [text], blank, _is_shared(scene, load))
        scene.canvas.add_clearest(options, touching=scene.points[load.node])


def force_options(
    scene: Scene, load: PointForce, text: Sequence[Text], blank: Callable[[], Sketch], shared: bool
) -> Iterator[tuple[float, Sketch]]:
    """The ways to draw a force, each on a `blank` sketch. One at a `shared` node may stand aside."""
    way, point = sign(load.force) * vector(load.direction), scene.points[load.node]
    oblique = is_oblique(way)
    gap = HINGE_RADIUS + 0.5 if is_pinned(scene, load.node) else 2.5
    shifts = [0j]
    if max(scene.clearance(load.node, side) for side in (way, -way)) < 30 or shared:
        shifts += [_ASIDE * 1j * way, -_ASIDE * 1j * way]
    for side, shift, extra, above in product((-way, way), shifts, (0, 22), (True, False)[: 1 + oblique]):
        band = scene.depth_of_loads(point + shift, side)
        length = max(_OBLIQUE_LENGTH if oblique else _LENGTH, band + (44 if oblique else 24)) + extra
        near, far = point + shift + (0 if shift else gap) * side, point + shift + length * side
        sketch = blank()
        sketch.arrow([near, far] if side == way else [far, near], FORCE_WIDTH)
        cost = 4 * (side == way) + 8 * scene.is_inside(point + 25 * side) + extra / 8
        if shift:
            sketch.line([point, point + shift * 1.3], THIN)
            cost += 11 - np.sign(shift.imag) + (sketch.role == "reaction") * min(band, 12)
        elif scene.clearance(load.node, side) < 12:
            cost += 20
        if oblique:
            _mark_direction(scene, sketch, load, (near, far), side, at_node=above and not band and not shift)
        toward = side if oblique or abs(side.imag) > 0.5 or _is_outermost(scene, far) else UP
        sketch.labels.append(around(text, far, toward, gap=4, insist=2))
        yield cost + (not above) * (0.5 if load.direction.angle is None else 2.5), sketch


def _is_shared(scene: Scene, load: PointForce) -> bool:
    return (
        sum(isinstance(other, PointForce) and other.node == load.node for other in scene.structure.loads) > 1
    )


def _is_outermost(scene: Scene, point: complex) -> bool:
    return not scene.box.left < point.real < scene.box.right


def _mark_direction(
    scene: Scene,
    sketch: Sketch,
    load: PointForce,
    ends: tuple[complex, complex],
    side: complex,
    at_node: bool,
) -> None:
    far, angle = ends[1], load.direction.angle
    if angle is None:
        mark_slope(sketch, far - 26 * side, side, slope_of(load.direction), above=at_node)
    elif at_node:
        on_member = scene.clearance(load.node, RIGHT if side.real > 0 else LEFT) < 1
        mark_angle(sketch, scene.points[load.node], side, acute(angle), reference=not on_member)
    else:
        mark_angle(sketch, far, -side, acute(angle))


def describe_force(scene: Scene, load: PointForce) -> str:
    size = show(*scene.given(magnitude(load.force), Kind.FORCE))
    way = direction_words(load.direction, sign(load.force))
    return f"A force of {size} at {scene.spoken(load.node)} acts {way}."
