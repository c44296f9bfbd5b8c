"""The dimensions of a free body, which give the lever arms of all that acts on it."""

from collections.abc import Iterator

from analysis.scalars import SAME_PLACE
from analysis.structure import DistributedLoad, Point
from problems.figures.bodies.general import General
from problems.figures.bodies.scene import BodyScene
from problems.figures.bodies.travelling import UnitLoad
from problems.figures.dimensions.axis import Axis, Station
from problems.figures.dimensions.chains import draw_chains
from problems.figures.dimensions.plan import Aligned
from problems.figures.dimensions.roundness import is_round
from problems.figures.dimensions.sloping import draw_aligned
from problems.figures.drawing.geometry import is_oblique
from problems.figures.loads.clipping import Stub


def draw_lengths(scene: BodyScene) -> None:
    """Along a sloping member, to its cut."""
    for stub, path in scene.stubs.items():
        if scene.layout.links[stub.link].path.curved or not is_oblique(path.tangent(0)):
            continue
        if (general := scene.general) and stub == general.stub:
            draw_aligned(scene, Aligned(scene.points[general.datum()], path.points[-1], general.distance()))
        elif not scene.is_token(stub) and is_round(length := stub.reach(scene.layout)):
            draw_aligned(scene, Aligned(path.points[0], path.points[-1], length))


def draw_measures(scene: BodyScene, unit_load: UnitLoad | None) -> None:
    slack = SAME_PLACE * float(scene.layout.size)
    axes = Axis(slack), Axis(slack)
    for place, point in _places(scene):
        for axis, value in zip(axes, place, strict=True):
            axis.station(value).points.append(point)
    for axis in axes:
        axis.take_round_spans()
        axis.complete()
    if scene.general and not is_oblique(scene.general.way):
        _measure_x(scene, scene.general, axes)
    if unit_load:
        unit_load.measure(axes[0])
    draw_chains(scene, *axes)


def _places(scene: BodyScene) -> Iterator[tuple[Point, complex]]:
    """Where something acts, ends or turns a corner, in truth and on the page."""
    acting = {arrow.at for arrow in scene.body.arrows}
    for load in scene.structure.loads:
        acting |= {load.run[0], load.run[-1]} if isinstance(load, DistributedLoad) else {load.node}
    acting |= {stub.nodes(scene.layout)[0] for stub in scene.stubs if scene.is_token(stub)}
    for node in scene.shown:
        if node in acting or not scene.is_mid_member(node) or node in scene.structure.hinges:
            yield scene.structure.nodes[node], scene.points[node]
    for stub in scene.stubs:
        if not scene.is_token(stub) and not (scene.general and stub == scene.general.stub):
            yield _cut_place(scene, stub), scene.point_of(stub)
    if scene.centre_place and scene.centre is not None:
        yield scene.centre_place, scene.centre


def _cut_place(scene: BodyScene, stub: Stub) -> Point:
    link = scene.layout.links[stub.link]
    if stub.is_full:
        return scene.structure.nodes[stub.nodes(scene.layout)[1]]
    share = stub.reach(scene.layout) / link.path.length
    (x, y), (dx, dy) = scene.structure.nodes[link.start], link.path.offset(1 - share if stub.end else share)
    return Point(x + dx, y + dy)


def _measure_x(scene: BodyScene, general: General, axes: tuple[Axis, Axis]) -> None:
    index, datum = int(abs(general.way.imag) > 0.5), general.datum()
    axis, cut = axes[index], scene.point_of(general.stub)
    start = axis.station(scene.structure.nodes[datum][index])
    start.points.append(scene.points[datum])
    stub, layout = general.stub, scene.variant.numeric.layout
    run = layout.run_along(stub.link, stub.end)
    place = scene.places[run.nodes[0]] + run.trace(stub.reach(layout))[0]
    axis.letter(start, Station((place.real, place.imag)[index], [cut]), general.distance())
