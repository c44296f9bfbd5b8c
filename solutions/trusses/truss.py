"""A truss as its joints and its cuts, with the equations that each offers."""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations

import numpy as np

from analysis.caching import cached_property
from problems.figures.bodies import Centre
from problems.quantities.wording import capitalised, listed
from solutions.maths import Name
from solutions.statics import SUM_X, SUM_Y, Action, Body, Case, ForceSum, MomentSum
from solutions.statics.actions import Balance
from solutions.statics.bodies import of_nodes, whole
from solutions.statics.planning import Move, Option, crossing, options_on, plan

_TINY = 1e-9
_MOST_NAMED = 4  # joints by which a part is called
_CLEARLY = 0.2  # of the truss's size: how far a part must lie to one side, to be called by that side


def is_truss(case: Case) -> bool:
    """Whether it is all bars, which are loaded only at the joints."""
    return len(case.unknowns.bars) == len(case.layout.links)


def in_line(*forces: Action) -> bool:
    """Whether they are all parallel, which at one joint puts them on one line."""
    ways = [complex(force.way) for force in forces if force.way]
    return all(abs((way / ways[0]).imag) < _TINY for way in ways)


class Truss:
    def __init__(self, case: Case) -> None:
        self.case, self.board, self.layout = case, case.board, case.layout
        self.nodes = case.structure.nodes
        self.bars = {case.unknowns.bar(index): link for index, link in enumerate(case.layout.links)}
        self.joints = {node: of_nodes(case.layout, [node]) for node in self.nodes}
        self._held: dict[Body, dict[Name, Action]] = {}
        self._loads: dict[Body, list[Action]] = {}
        self._options: dict[Body, list[Option]] = {}
        self._sides: dict[int, list[Body]] = {}

    @classmethod
    def of(cls, case: Case) -> "Truss":
        return case.board.kept((cls, case), lambda: cls(case))

    @cached_property
    def whole(self) -> Body:
        return whole(self.layout)

    @property
    def known(self) -> set[Name]:
        return {name for name in self.case.unknowns.names if name.value is not None}

    def held(self, body: Body) -> dict[Name, Action]:
        """The bar forces and the reactions on a body."""
        if body not in self._held:
            self._held[body] = {a.size: a for a in self.case.unknowns.on(body) if isinstance(a.size, Name)}
        return self._held[body]

    def loads(self, body: Body) -> list[Action]:
        if body not in self._loads:
            self._loads[body] = self.case.loads(body)
        return self._loads[body]

    def cut(self, body: Body) -> list[Name]:
        """The bars that are cut to set it free."""
        return [name for name in self.held(body) if name in self.bars]

    def options(self, body: Body) -> list[Option]:
        if body not in self._options:
            held = list(self.held(body).values())
            balances = [] if body == self.whole else list(self._balances(body))
            self._options[body] = list(options_on(self.layout, body, held, self.loads(body), balances))
        return self._options[body]

    def reaction_moves(self, wanted: Iterable[Name]) -> list[Move] | None:
        """From the whole truss if that is enough, as it is on three reactions."""
        wanted = self.case.missing(*wanted)
        moves = plan(self.options(self.whole), wanted, self.known)
        return self.case.plan(wanted) if moves is None else moves

    def sides(self, most: int) -> list[Body]:
        """The parts that a section through at most so many bars sets free. A single joint is not one."""
        if most not in self._sides:
            order = list(self.nodes)
            seeds = ((frozenset({node}), frozenset(order[:index])) for index, node in enumerate(order))
            parts = (part for inside, outside in seeds for part in self._grown(inside, outside, most))
            kept = (part for part in parts if len(part) > 1 and self._hang_together(self.nodes.keys() - part))
            self._sides[most] = [of_nodes(self.layout, part) for part in kept]
        return self._sides[most]

    def side(self, body: Body) -> str:
        """Which side of its section a part is, in words."""
        inside, outside = (
            np.mean([complex(*map(float, self.nodes[node])) for node in nodes])
            for nodes in (body.nodes, self.nodes.keys() - body.nodes)
        )
        way = inside - outside
        if len(body.nodes) <= _MOST_NAMED or abs(way) < _CLEARLY * float(self.layout.size):
            return body.name(self.layout)
        if abs(way.real) > abs(way.imag):
            return f"the {'right' if way.real > 0 else 'left'}-hand part"
        return f"the {'upper' if way.imag > 0 else 'lower'} part"

    def draw(self, body: Body, centre: Centre | None = None) -> None:
        self.case.draw(body, caption=capitalised(self.side(body)), centre=centre)

    def named(self, bars: Iterable[Name]) -> str:
        """AB, BC and CD."""
        return listed([bar.subscript.partition(",")[0] for bar in bars])

    @cached_property
    def neighbours(self) -> dict[str, list[str]]:
        links, ends_at = self.layout.links, self.layout.ends_at
        return {node: [links[link].far_from(node) for link, _ in ends_at(node)] for node in self.nodes}

    def _grown(self, inside: frozenset[str], outside: frozenset[str], most: int) -> Iterator[frozenset[str]]:
        beside = [other for node in self.nodes if node in inside for other in self.neighbours[node]]
        if sum(node in outside for node in beside) > most:
            return
        node = next((node for node in beside if node not in inside and node not in outside), None)
        if node is None:
            yield inside
        else:
            yield from self._grown(inside, outside | {node}, most)
            yield from self._grown(inside | {node}, outside, most)

    def _hang_together(self, nodes: Collection[str]) -> bool:
        """Through their bars, or through the ground. One joint alone is better taken as a joint."""
        grounded = [support.node for support in self.case.structure.supports]
        reached = list(nodes)[:1]
        for node in reached:
            beside = {*self.neighbours[node], *(grounded if node in grounded else ())}
            reached += [other for other in beside if other in nodes and other not in reached]
        return 1 < len(reached) == len(nodes)

    def _balances(self, body: Body) -> Iterator[tuple[Balance, float]]:
        """Each with how much more awkward it is than a sum of x or y forces."""
        yield from ((SUM_Y, 0), (SUM_X, 0))
        bars = {name: self.held(body)[name] for name in self.cut(body)}
        for one, other in combinations(bars.values(), 2):
            if in_line(one, other) and one.way and one.way.oblique:
                yield ForceSum(one.way.left, "⊥"), 1.5
        if not body.links:
            return
        ends = {name: {self.bars[name].start, self.bars[name].end} for name in bars}
        named = set().union(*ends.values())
        centres = [
            crossing(bars[one], bars[other])
            for one, other in combinations(bars, 2)
            if not ends[one] & ends[other]
        ]
        for centre in filter(None, centres):
            if node := self._node_at(complex(*map(float, centre))):
                named.add(node)
            else:
                yield MomentSum(centre, ""), 1.5
        yield from ((MomentSum(at, node), 0.3) for node, at in self.nodes.items() if node in named)

    def _node_at(self, point: complex) -> str:
        near = _TINY * float(self.layout.size)
        return next(
            (node for node, at in self.nodes.items() if abs(complex(*map(float, at)) - point) < near), ""
        )
