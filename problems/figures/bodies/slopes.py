"""The directions of a body's members and forces, as the working writes them."""

import math
from collections.abc import Iterator
from fractions import Fraction

from analysis.scalars import Scalar, has_symbols, simplified
from analysis.structure import Direction
from problems.figures.bodies.drawing import Arrow
from problems.figures.bodies.scene import BodyScene
from problems.figures.dimensions.roundness import is_round, round_angle
from problems.figures.drawing.geometry import TINY, is_oblique
from problems.figures.drawing.sketch import Sketch
from problems.figures.inclination import mark_angle, mark_slope
from problems.figures.loads.clipping import Stub
from problems.figures.scene import vector

_LONGEST_LEG = 40  # of a slope triangle in whole numbers
_LEFT_OUT = 14  # the cost of not marking a slope that the dimensions give too


def direction_of(scene: BodyScene, arrow: Arrow) -> Direction:
    """As the file or the member has it, if it follows a support or a member."""
    way = arrow.way / abs(arrow.way)
    if not is_oblique(way):
        return Direction(round(way.real), round(way.imag))
    node = arrow.at if isinstance(arrow.at, str) else arrow.at.nodes(scene.layout)[0]
    support = scene.variant.structure.support_at(node)
    known = [support.direction] if support and support.direction else []
    paths = (scene.layout.links[link].path for link in scene.arms.get(node, ()))
    known += [_along(scene, path.dx, path.dy) for path in paths if abs(_across(way, path.dx, path.dy)) < TINY]
    found = next((d for d in known if abs((vector(d) / way).imag) < TINY), _along(scene, way.real, way.imag))
    return Direction(way.real, way.imag, found.angle, found.slope)


def draw_slopes(scene: BodyScene) -> None:
    """On the straight stubs that no dimension fixes. A section has its dimensions, and gets what fits."""
    links = scene.layout.links
    sloping = [
        stub
        for stub, path in scene.stubs.items()
        if is_oblique(path.tangent(0)) and not links[stub.link].path.curved
    ]
    joints = [stub.nodes(scene.layout)[0] for stub in sloping]
    for stub, joint in zip(sloping, joints, strict=True):
        crowded = scene.is_section and joints.count(joint) > 1
        if (scene.is_token(stub) or scene.general) and not crowded:
            path = links[stub.link].path
            options = list(_marks(scene, stub, _along(scene, path.dx, path.dy)))
            scene.canvas.add_clearest(options + [(_LEFT_OUT, Sketch("dimension"))] * scene.is_section)


def _across(way: complex, dx: Scalar, dy: Scalar) -> float:
    chord = complex(float(dx), float(dy))
    return (chord / way).imag / abs(chord)


def _along(scene: BodyScene, dx: Scalar, dy: Scalar) -> Direction:
    """By the smallest whole legs if there are any, by round legs, or else by its angle."""
    x, y = float(dx), float(dy)
    ratio = simplified(dy / dx) if has_symbols(dx) or has_symbols(dy) else y / x
    if not has_symbols(ratio):
        slope = Fraction(abs(y / x)).limit_denominator(_LONGEST_LEG)
        if slope.numerator <= _LONGEST_LEG and math.isclose(slope, abs(y / x), rel_tol=1e-9):
            return Direction(x, y, slope=(slope.denominator, slope.numerator))
    if (angle := round_angle(scene.variant, dx, dy)) is not None:
        return Direction(x, y, angle)
    if has_symbols(ratio) or (is_round(dx) and is_round(dy)):
        return Direction(x, y, slope=(dx, dy))
    return Direction(x, y, round(math.degrees(math.atan(abs(y / x))), 2))


def _marks(scene: BodyScene, stub: Stub, direction: Direction) -> Iterator[tuple[float, Sketch]]:
    path, node = scene.stubs[stub], stub.nodes(scene.layout)[0]
    start, along = path.points[0], path.tangent(0)
    for share in (0.62, 0.74, 0.5, 0.35) if direction.slope else ():
        for above in True, False:
            sketch = Sketch("dimension", {"slope": "-".join(stub.nodes(scene.layout))})
            assert direction.slope
            mark_slope(sketch, start + share * path.pixels * along, along, direction.slope, above)
            yield 3 * abs(share - 0.62), sketch
    for offset in (0, 0.5 * path.pixels) if direction.angle is not None else ():
        sketch = Sketch("dimension", {"angle": "-".join(stub.nodes(scene.layout))})
        on_member = not offset and scene.clearance(node, math.copysign(1, along.real)) < 1
        mark_angle(sketch, start + offset * along, along, direction.angle, reference=not on_member)
        yield offset / 3, sketch
