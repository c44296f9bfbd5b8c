"""The run that the unit load travels, and the places on it that statics must tell apart."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.figures.diagrams.curves import node_at, stations
from problems.quantities.wording import listed, pair_name
from problems.units import Kind
from solutions.board import Board, in_a_list, words
from solutions.maths import Expansion, X, number, worked
from solutions.statics import Body, Way
from solutions.statics.actions import Point
from solutions.steps import Words


def plus(*values: Scalar) -> Scalar:
    """Their sum, with no rounding error left where they cancel."""
    return Expansion((frozenset(), value) for value in values).number


@dataclass(frozen=True, eq=False)
class Stand:
    """A stretch of a `link`, or one place on it, or a `joint`.

    Its middle is `along` the deck's run, and a `share` of the way along the link.
    """

    start: Scalar
    end: Scalar
    along: float
    link: int = -1
    share: float = 0
    joint: str = ""

    @property
    def middle(self) -> float:
        return (float(self.start) + float(self.end)) / 2

    @property
    def is_point(self) -> bool:
        return self.start is self.end

    def is_on(self, body: Body) -> bool:
        if self.joint:
            return self.joint in body.nodes
        if body.reach and (stub := body.reach.stub).link == self.link:
            return (1 - self.share if stub.end else self.share) < stub.share
        return self.link in body.links


class Deck:
    """x runs from its first node: along it, or if it is an arc, horizontally. `sections` part its stands."""

    def __init__(self, board: Board, run: Run, sections: Sequence[Scalar] = ()) -> None:
        self.board, self.run = board, run
        self._origin = board.structure.nodes[run.nodes[0]]
        chord = board.layout.chord(run.nodes[0], run.nodes[-1])
        self.way = Way.along(chord.dx, 0 if run.curved else chord.dy)
        self.nodes = {node: self.x_of(run.distance_to(node)) for node in run.nodes}
        self.length = self.nodes[run.nodes[-1]]
        self.slack = SAME_PLACE * float(self.length)
        self.stands = list(self._stands(stations(run, sections)))

    def x_of(self, distance: Scalar) -> Scalar:
        if not self.run.curved:
            return distance
        if node := node_at(self.run, distance):
            return abs(plus(self.board.structure.nodes[node].x, -self._origin.x))
        return abs(self.run.trace(distance)[0].real)

    def point(self, x: Scalar | Expansion) -> Point:
        """On the line of the load when it stands there."""
        return self._origin.x + x * self.way.x, self._origin.y + x * self.way.y

    def same(self, a: Scalar, b: Scalar) -> bool:
        return abs(float(a) - float(b)) <= self.slack

    def node(self, x: Scalar) -> str:
        """The named node that is there, if there is one."""
        here = (node for node, at in self.nodes.items() if self.same(at, x))
        return next((node for node in here if not node.startswith("_")), "")

    def place(self, x: Scalar) -> Words:
        return words(self.node(x) or (X, " = ", self.board.amount(x, Kind.LENGTH)))

    def side(self, after: bool) -> str:
        """left or right, as the figure shows it."""
        if not self.way.x:
            return "above" if after == (float(self.way.y) > 0) else "below"
        return "right" if after == (float(self.way.x) > 0) else "left"

    def stretch(self, start: Scalar, end: Scalar) -> Words:
        limits = words(worked(start), " < ", X, " < ", worked(end))
        first, last = self.node(start), self.node(end)
        return words(pair_name(first, last), " (", limits, ")") if first and last else limits

    def where(self, stands: Sequence[Stand]) -> Words:
        """Such as "on AB (0 < x < 6)", or "at C or E"."""
        if all(stand.joint for stand in stands):
            return words("at ", listed([stand.joint.lstrip("_") for stand in stands], "or"))
        if len(stands) == 1 and stands[0].is_point:
            return words("at ", self.place(stands[0].start))
        rows = [list(row) for chosen, row in groupby(self.stands, stands.__contains__) if chosen]
        spans = (
            self.stretch(row[0].start, row[-1].end) if len(row) > 1 or not row[0].joint else row[0].joint
            for row in rows
        )
        return words("on ", in_a_list(spans, "or"))

    def at(self, stands: Sequence[Stand]) -> Expansion:
        """Where a load on these stands is: at x, unless that leaves it only one place."""
        return Expansion.of(stands[0].start if len(stands) == 1 and stands[0].is_point else X)

    def _stands(self, marks: Iterable[Scalar]) -> Iterator[Stand]:
        """A bar takes the load at its joints only."""
        run, joints = self.run, set[str]()
        for start, end in pairwise(marks):
            middle = (float(start) + float(end)) / 2
            step = sum(float(mark) < middle for mark in run.distances[1:])
            link, forward = run.steps[step]
            if not self.board.layout.links[link].bar:
                share = (middle - float(run.distances[step])) / float(run.paths[step].length)
                yield Stand(self.x_of(start), self.x_of(end), middle, link, share if forward else 1 - share)
                continue
            for joint in (node for node in run.nodes[step : step + 2] if node not in joints):
                joints.add(joint)
                yield Stand(self.nodes[joint], self.nodes[joint], float(run.distance_to(joint)), joint=joint)


def value_at(function: Expansion, x: Scalar) -> Scalar:
    return number(function, {X: x})
