"""The centre of a circular arc, and the resultants of loads on arcs."""

from collections.abc import Iterator

from analysis.layout import Layout
from analysis.paths import Circular
from analysis.runs import Run
from analysis.scalars import Scalar, simplified
from analysis.structure import Direction, DistributedLoad, Linear
from problems.units import Kind
from solutions.board import Board, words
from solutions.errors import Unfit
from solutions.maths import (
    Call,
    Expansion,
    Number,
    Term,
    number,
    worked,
)
from solutions.maths.algebra import Values
from solutions.statics.actions import Action, Point, sized
from solutions.statics.marks import Mark, described
from solutions.statics.ways import RIGHT, UP, Way, sign
from solutions.steps import Words


def signed_radius(path: Circular) -> Scalar:
    """Positive where the path turns to the left."""
    return path.radius if float(path.sweep) > 0 else -path.radius


def centre_of(path: Circular, start: Point) -> tuple[Scalar, Scalar]:
    radius, (x, y) = signed_radius(path), path.tangent(0)
    return simplified(start[0] - radius * y), simplified(start[1] + radius * x)


def _weight_of_an_arc(
    board: Board, layout: Layout, run: Run, size: Term, start: Mark, end: Mark
) -> tuple[Term, Point, Words]:
    """A uniform load per length of a circular arc acts at the arc's centroid."""
    (link, forward), path = run.steps[0], run.paths[0]
    assert isinstance(path, Circular)
    x, y = centre_of(path, layout.structure.nodes[layout.links[link].start])
    dx, dy = (number(Expansion.of(end.point[axis]) - start.point[axis]) for axis in (0, 1))
    length, radius = end.distance - start.distance, signed_radius(path) * (1 if forward else -1)
    reach = Number(path.radius) * worked(Call("sqrt", worked(dx * dx + dy * dy))) / Number(length)
    spread = words(
        "the load on the arc, at radius × chord/arc = ", reach, " = ", board.amount(reach, Kind.LENGTH)
    )
    at = x + radius * dy / length, y - radius * dx / length
    return size * Number(length), at, words(spread, " from the centre")


def on_an_arc(
    board: Board, layout: Layout, load: DistributedLoad, run: Run, start: Mark, end: Mark, sample: Values
) -> Iterator[Action]:
    """A uniform projected load, or a pressure, acts on an arc as it would on the chord."""
    q = load.intensity
    if not isinstance(q, Linear) or q.start != q.end or load.direction == "axial":
        raise Unfit("A load that varies along an arc, or follows it, has no simple resultant.")
    if isinstance(load.direction, Direction) and not load.projected:
        if not isinstance(run.paths[0], Circular):
            raise Unfit("A load per length of a parabola has no simple resultant.")
        size, at, spread = _weight_of_an_arc(board, layout, run, Number(abs(q.start)), start, end)
        way = Way.of(load.direction)
        yield Action(size, at, way if sign(q.start) > 0 else -way, spread=spread)
        return
    dx, dy = (Expansion.of(end.point[axis]) - start.point[axis] for axis in (0, 1))
    middle = dx / 2 + start.point[0], dy / 2 + start.point[1]
    if isinstance(load.direction, Direction):
        way = Way.of(load.direction)
        across = dx * way.y - dy * way.x
        widths = [(across * sign(across.at(sample).number), way)]
    else:
        widths = [(dy, RIGHT), (dx, -UP)]
    for width, way in widths:
        if width and q.start != 0:
            sense = sign(width.at(sample).number)
            spread = described(board, "uniform load", start, width * sense / 2, projected=True)
            area = Number(abs(q.start)) * sized(width * sense, sample)
            yield Action(area, middle, way if sense * sign(q.start) > 0 else -way, spread=spread)
