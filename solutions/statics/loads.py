"""The loads on a free body, with each distributed one as its resultants."""

from collections.abc import Iterator
from typing import Any

from analysis.layout import Layout
from analysis.runs import Run
from analysis.structure import Couple, Direction, DistributedLoad, Linear, Load, PointForce
from solutions.board import Board
from solutions.maths import (
    HALF,
    ONE,
    Expansion,
    Number,
    Term,
    signed,
    summands,
)
from solutions.maths.algebra import Values
from solutions.statics.actions import Action, sized
from solutions.statics.bodies import Body
from solutions.statics.curved import on_an_arc
from solutions.statics.formulas import by_integrals, intensity_of
from solutions.statics.marks import Mark, described
from solutions.statics.ways import Way, sign


def loads_on(board: Board, layout: Layout, body: Body, load: Load, sample: Values) -> Iterator[Action]:
    """As much of one load as the body holds. Each force points the way that it really acts."""
    if isinstance(load, DistributedLoad):
        run = layout.run(*load.run)
        for start, end in _stretches(layout, body, run):
            if Expansion.of(end.distance) - start.distance:
                yield from _resultants(board, layout, load, run, start, end, sample)
        return
    at = layout.structure.nodes[load.node]
    if isinstance(load, PointForce):
        if load.node in body.nodes and load.force != 0:
            way = Way.of(load.direction)
            yield Action(Number(abs(load.force)), at, way if sign(load.force) > 0 else -way)
    elif isinstance(load, Couple) and load.moment != 0:
        held = body.holds(layout.end_at(load.node, load.toward)) if load.toward else load.node in body.nodes
        if held:
            yield Action(Number(abs(load.moment)), at, turn=sign(load.moment))


def _stretches(layout: Layout, body: Body, run: Run) -> list[tuple[Mark, Mark]]:
    marks = [Mark(d, layout.structure.nodes[n], n) for d, n in zip(run.distances, run.nodes, strict=True)]
    found: list[tuple[Mark, Mark]] = []
    for (link, forward), start, end in zip(run.steps, marks, marks[1:], strict=False):
        if (reach := body.reach) and reach.stub.link == link:
            if forward == (reach.stub.end == 0):
                end = Mark(start.distance + reach.length, reach.point)
            else:
                start = Mark(end.distance - reach.length, reach.point)
        elif link not in body.links:
            continue
        found.append((found.pop()[0] if found and found[-1][1] is start else start, end))
    return found


def _resultants(
    board: Board, layout: Layout, load: DistributedLoad, run: Run, start: Mark, end: Mark, sample: Values
) -> Iterator[Action]:
    q = load.intensity
    if run.curved:
        yield from on_an_arc(board, layout, load, run, start, end, sample)
        return
    chord = layout.chord(run.nodes[0], run.nodes[-1])
    along = Way.along(chord.dx, chord.dy)
    way = Way.of(load.direction) if isinstance(load.direction, Direction) else along
    way = -way.left if load.direction == "normal" else way
    scale = abs(along.x * way.y - along.y * way.x) if load.projected else 1
    if not isinstance(q, Linear):
        yield from by_integrals(board, layout, run, intensity_of(q, run.length) * scale, way, start, end)
        return
    length = sized((Expansion.of(end.distance) - start.distance) * scale, sample)
    base, tip = _base_first(q, run, start, end)
    toward = 1 if base is start else -1
    level = Expansion.of(base.distance) * ((q.end - q.start) / run.length) + q.start
    rise = toward * (q.end - q.start)
    blocks: list[tuple[str, int, Term, Any]] = []  # each shape's name, sign, area and centroid from the base
    if level:
        blocks.append(("rectangle", sign(level.number), _level(q, run, base) * length, Expansion.of(1) / 2))
    if rise != 0 and scale != 0:
        whole = start.node == run.nodes[0] and end.node == run.nodes[-1]
        height = _difference(q)
        area = height * length if whole else height * (length / Number(run.length * scale)) * length
        blocks.append(("triangle", sign(rise), HALF * area, Expansion.of(2) / 3))
    for shape, sense, area, share in blocks:
        x, y = (
            (Expansion.of(tip.point[axis]) - base.point[axis]) * share + base.point[axis] for axis in (0, 1)
        )
        offset = (Expansion.of(end.distance) - start.distance) * share * scale
        spread = described(board, shape if rise != 0 else "uniform load", base, offset, bool(scale != 1))
        yield Action(area, (x, y), way if sense > 0 else -way, spread=spread)


def _base_first(q: Linear, run: Run, start: Mark, end: Mark) -> tuple[Mark, Mark]:
    """The rectangle has the height of the end that is not cut, or else of the lower one."""
    if bool(start.node) != bool(end.node):
        return (start, end) if start.node else (end, start)
    lower = abs(float(q.at(end.distance, run.length))) < abs(float(q.at(start.distance, run.length)))
    return (end, start) if lower else (start, end)


def _difference(q: Linear) -> Term:
    """The size of the change in intensity along the whole run."""
    low, high = sorted((q.start, q.end), key=float)
    return signed(high) - signed(low) if float(high) > 0 else Number(-low) - signed(-high)


def _level(q: Linear, run: Run, mark: Mark) -> Term:
    """The size of the intensity at a node, found in proportion where it is not given."""
    value = q.at(mark.distance, run.length)
    if q.start == q.end or mark.node in (run.nodes[0], run.nodes[-1]):
        return Number(abs(value))
    from_start = abs(float(q.start)) <= abs(float(q.end))
    low, high, far = (
        (q.start, q.end, mark.distance) if from_start else (q.end, q.start, run.length - mark.distance)
    )
    grown = sign(high - low) * _difference(q) * (Number(far) / Number(run.length))
    return sum((sign(value) * each for each in (signed(low), *summands(grown))), 0 * ONE)
