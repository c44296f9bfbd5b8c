"""A building frame with its assumed hinges in place, as a case that shares its names with the real one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, simplified
from analysis.spans import End
from analysis.structure import Point, Structure, Support
from problems.figures import draw_structure
from problems.figures.bodies import Stub
from solutions.board import Board
from solutions.maths import Name
from solutions.statics import SUM_X, SUM_Y, Action, Body, Case, MomentSum
from solutions.statics.actions import Balance
from solutions.statics.bodies import node_at, spread
from solutions.statics.planning import Option, options_on
from solutions.statics.unknowns import Unknowns, leaving
from solutions.trusses.equations import is_idle


class Hinge(NamedTuple):
    """It is so many `tenths` along a member. `node` is its name, unless the member has a node there."""

    member: Run
    tenths: int
    node: str

    def placed(self) -> "Hinge":
        distance = float(self.member.length) * self.tenths / 10
        marks = zip(self.member.nodes, map(float, self.member.distances), strict=True)
        near = SAME_PLACE * float(self.member.length)
        return self._replace(node=next((node for node, at in marks if abs(at - distance) < near), self.node))

    def point(self, structure: Structure) -> Point:
        start, end = (structure.nodes[self.member.nodes[index]] for index in (0, -1))
        return Point(*(simplified(a + (b - a) * self.tenths / 10) for a, b in zip(start, end, strict=True)))


class Hinged(Case):
    """A hinge stays with the piece on its member's start side, together with any load on it."""

    def __init__(
        self, board: Board, members: Sequence[Run], hinges: Mapping[Hinge, Mapping[str, Name]]
    ) -> None:
        """Each hinge comes with the names of the forces that it passes on: N, V or both."""
        real = board.structure
        nodes = {hinge.node: hinge.point(real) for hinge in hinges if hinge.node not in real.nodes}
        placed = tuple(hinge.node for hinge in hinges if hinge.tenths)
        super().__init__(
            board, replace(real, nodes={**real.nodes, **nodes}, hinges=placed, approximation=None)
        )
        passed = {self.beyond(hinge): names for hinge, names in hinges.items()}
        self.unknowns = _SharedUnknowns(Case.own(board), self.layout, members, passed)
        self.cuts = set(passed)

    def beyond(self, hinge: Hinge) -> End:
        """The end that is cut at a hinge."""
        return self.layout.end_at(hinge.node, hinge.member.nodes[-1])

    def ends(self, member: Run) -> tuple[End, End]:
        first, last = member.nodes[0], member.nodes[-1]
        return self.layout.end_at(first, last), self.layout.end_at(last, first)

    def piece(self, seed: str | int, *more: End) -> Body:
        """What holds a node or a link, when the frame is cut at its hinges and at some `more` ends."""
        return spread(self.layout, seed, {*self.cuts, *more})

    def about(self, node: str) -> MomentSum:
        return MomentSum(self.structure.nodes[node], node.lstrip("_"))

    def equations(self, body: Body, *balances: Balance) -> list[Option]:
        held = list(self.unknowns.on(body))
        return list(options_on(self.layout, body, held, self.loads(body), [(each, 0) for each in balances]))

    def three(self, body: Body, centre: str) -> list[Option]:
        return self.equations(body, SUM_X, SUM_Y, self.about(centre))

    def show(self) -> None:
        self.board.picture(partial(draw_structure, self.variant), "The frame with its assumed hinges")


class _SharedUnknowns(Unknowns):
    def __init__(
        self, own: Case, layout: Layout, members: Sequence[Run], passed: Mapping[End, Mapping[str, Name]]
    ) -> None:
        self._own, self._members, self._passed = own, members, passed
        super().__init__(own.board, layout)
        self.names = own.unknowns.names

    def _of_support(self, support: Support) -> dict[str, Action]:
        return self._own.unknowns.reactions(support.node)

    def _of_end(self, end: End) -> dict[str, Action]:
        node, way = node_at(self._layout, end), leaving(self._layout, end)
        if end in self._passed:
            at, ways = self._layout.structure.nodes[node], {"N": -way, "V": way.left}
            return {key: Action(name, at, ways[key], site=node) for key, name in self._passed[end].items()}
        [toward] = self._far_ends(node, end)
        actions = self._own.unknowns.on_end(self._own.layout.end_at(node, toward))
        live = {key: a for key, a in actions.items() if not (isinstance(a.size, Name) and is_idle(a.size))}
        return {key: replace(action, site=Stub(*end, 0)) for key, action in live.items()}

    def _far_ends(self, node: str, end: End) -> Iterator[str]:
        for member in self._members:
            for near, far in (member.nodes[:: len(member.nodes) - 1], member.nodes[:: 1 - len(member.nodes)]):
                if near == node and self._layout.end_at(near, far) == end:
                    yield far
