"""Dividing a structure into the members over which work is summed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf

from analysis.layout import Layout
from analysis.paths import Circular
from analysis.runs import Run
from analysis.spans import Spans
from analysis.structure import DistributedLoad
from problems.quantities.reactions import components_of
from problems.quantities.wording import pair_name
from solutions.board import Board
from solutions.energy.arcs import CircleSegment, ParabolaSegment
from solutions.energy.members import Bar, Member, Settlement, Spring
from solutions.energy.redundants import Prop, Tie
from solutions.energy.segments import Segment, step_at
from solutions.errors import Unfit
from solutions.maths import EA, Number, expand, summands, worked
from solutions.statics import Case

_COST_OF_AN_UNKNOWN = 2  # in terms of an equation
_MOTIONS = {"Rx": "ux", "Ry": "uy", "Rm": "rz"}


def members_of(board: Board, cases: Sequence[Case], stretching: bool = False) -> list[Member]:
    """Each segment is measured from the end that makes its forces simplest in all these cases.

    With `stretching`, segments that have no EA are given a bare one.
    """
    segments = list(_segments(board, cases))
    if stretching:
        segments += [replace(segment, letter="N", stiffness=EA) for segment in segments]
    return [*segments, *_bars(board), *_supports(board)]


def _named(start: str, end: str) -> str:
    return pair_name(start.lstrip("_"), end.lstrip("_"))


def _bars(board: Board) -> Iterator[Bar]:
    for index in sorted(Case.own(board).unknowns.bars):
        if stiffness := board.stiffness("EA", index):
            link, name = board.layout.links[index], Case.own(board).unknowns.bar(index).subscript
            yield Bar(name, Tie(link.start, link.end), worked(link.path.length), stiffness)


def _supports(board: Board) -> Iterator[Member]:
    for support in board.structure.supports:
        node = support.node.lstrip("_")
        for component, restraint in zip(components_of(support), support.restraints(), strict=True):
            prop = Prop(support.node, component)
            if restraint.stiffness is not None:
                yield Spring(f"Spring at {node}", prop, Number(restraint.stiffness))
            if restraint.settlement != 0:
                amount = support.move.get(_MOTIONS.get(component, ""), restraint.settlement)
                yield Settlement(f"Movement of support {node}", prop, Number(amount))


def _segments(board: Board, cases: Sequence[Case]) -> Iterator[Segment]:
    finest = max((case.layout for case in cases), key=lambda layout: len(layout.links))
    busy = {node for case in cases for node in _loaded_nodes(case)}
    for line in _lines(board):
        nodes = finest.run(*line.nodes).nodes
        breaks = [node for node in nodes[1:-1] if node in busy or _changes_at(board, node)]
        for ends in pairwise([nodes[0], *breaks, nodes[-1]]):
            ways = [
                list(_between(board, finest, board.layout.run(*order), ends))
                for order in (line.nodes, line.nodes[::-1])
            ]
            yield from min(ways, key=lambda segments: sum(_cost(segments[0], case) for case in cases))


def _lines(board: Board) -> Iterator[Run]:
    """The spans that bend, and the arcs."""
    bars = Case.own(board).unknowns.bars
    yield from (run for run in Spans(board.layout).all() if not run.curved and run.steps[0][0] not in bars)
    yield from (board.layout.run(*arc.nodes) for arc in board.structure.arcs)


def _loaded_nodes(case: Case) -> Iterator[str]:
    for load in (*case.structure.loads, *(load for loads in case.carried.values() for load in loads)):
        yield from (load.run[0], load.run[-1]) if isinstance(load, DistributedLoad) else [load.node]
    yield from (release.node for release in case.structure.releases)


def _changes_at(board: Board, node: str) -> bool:
    """Whether something joins or holds the member there, or its section steps."""
    if node not in board.structure.nodes:
        return False
    ends = board.layout.ends_at(node)
    if len(ends) != 2 or board.structure.support_at(node) or node in board.structure.hinges:
        return True
    pairs = ([board.stiffness(name, link) or 0 for link, _ in ends] for name in ("EI", "EA"))
    return any(expand(one) - other for one, other in pairs)


def _between(board: Board, finest: Layout, run: Run, ends: tuple[str, str]) -> Iterator[Segment]:
    """In bending, and then in stretching if the member does."""
    low, high = sorted(map(finest.run(*run.nodes).distance_to, ends), key=float)
    link = run.steps[step_at(run, float(low + high) / 2)][0]
    curved = CircleSegment if isinstance(run.paths[0], Circular) else ParabolaSegment
    for letter, name in (("M", "EI"), ("N", "EA")):
        if stiffness := board.stiffness(name, link):
            yield (curved if run.curved else Segment)(_named(*ends), letter, run, low, high, stiffness)


def _cost(segment: Segment, case: Case) -> float:
    try:
        force = segment.force(case)
    except Unfit:
        return inf
    if case.plan(missing := case.missing(force)) is None:
        return inf
    return len(summands(force)) + _COST_OF_AN_UNKNOWN * len(missing) + 0.5 * (float(segment.low) > 0)
