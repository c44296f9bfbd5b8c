"""Choosing redundants as a person does: the handiest whose release leaves the structure stable."""

from collections.abc import Iterable, Iterator, Sequence

from analysis.errors import StructureError
from analysis.solver import Model
from analysis.spans import Spans
from problems.quantities import Function, Reaction
from solutions.board import Board
from solutions.energy.redundants import (
    Kink,
    Prop,
    Redundant,
    Tie,
    can_stand_alone,
    props,
    released,
    spare_holds,
)
from solutions.errors import Unfit
from solutions.needs import degree
from solutions.statics import Case

Group = Sequence[Redundant]  # released together or not at all


def choose_redundants(board: Board) -> list[Redundant]:
    """Those that the questions start with, where that is handy. A long beam is hinged over its supports."""
    return board.kept(choose_redundants, lambda: _chosen(board, _Candidates(board).to_solve_for()))


def release_about(board: Board, node: str) -> list[Redundant]:
    """Those whose release lets a load at a node reach the ground through the fewest members."""
    return _chosen(board, _Candidates(board).around(node))


def _chosen(board: Board, groups: Iterable[Group]) -> list[Redundant]:
    chosen, count = list[Redundant](), max(degree(board), 0)
    for group in groups if count else ():
        more = [*chosen, *(each for each in group if each not in chosen)]
        if len(chosen) < len(more) <= count and _leaves_it_stable(board, more):
            chosen = more
        if len(chosen) == count:
            break
    if len(chosen) < count:
        raise Unfit("No release of supports, moments or bars leaves it stable and determinate.")
    return chosen


def _leaves_it_stable(board: Board, redundants: Group) -> bool:
    before = board.variant.numeric.model
    for support in before.structure.supports:
        gone = [r.component for r in redundants if isinstance(r, Prop) and r.node == support.node]
        if not can_stand_alone(support, gone):
            return False
    try:
        after = Model(released(before.structure, redundants, cut=True))
    except StructureError:
        return False
    slides = after.classification == "unstable" and before.classification != "unstable"
    return not slides and not after.free_motions.size and after.degree == before.degree - len(redundants)


class _Candidates:
    def __init__(self, board: Board) -> None:
        self.board, self.structure, self.layout = board, board.structure, board.layout
        self.bars = Case.own(board).unknowns.bars
        self.beam = self.structure.kind == "beam"
        along = spare_holds(board) or (
            self.beam and sum(p.component == "Rx" for p in props(self.structure)) < 2
        )
        self.props = [prop for prop in props(self.structure) if not (along and prop.component == "Rx")]

    def to_solve_for(self) -> Iterator[Group]:
        count = degree(self.board)
        fixed = [prop for prop in self.props if prop.component == "Rm"]
        inner = [support for support in self.structure.supports if len(self.layout.ends_at(support.node)) > 1]
        if self.beam and (count > 2 or (count == 2 and inner and len(fixed) != 1)):
            yield from self._hinges()
        forces = [prop for prop in self._asked_first() if prop.component != "Rm" and not self._hangs(prop)]
        for prop in forces:
            if self._is_awkward(prop):
                continue
            yield self._whole(prop.node) if Prop(prop.node, "Rm") in fixed else [prop]
        yield from self._ties()
        yield from ([prop] for prop in self._asked_first() if prop.component == "Rm")
        yield from self._last_resorts()

    def around(self, node: str) -> Iterator[Group]:
        if self.beam:
            yield from self._hinges()
        nodes = [support.node for support in self.structure.supports]
        nodes.sort(key=lambda other: -float(self.layout.distance(node, other)))
        yield from map(self._whole, nodes)
        yield from self._ties()
        held = [prop for other in nodes for prop in self._whole(other) if not self._is_awkward(prop)]
        yield from ([prop] for prop in sorted(held, key=lambda prop: prop.component != "Rm"))
        yield from self._last_resorts()

    def _whole(self, node: str) -> list[Prop]:
        return [prop for prop in self.props if prop.node == node]

    def _is_awkward(self, prop: Prop) -> bool:
        """A frame stands on a pin that is made a level roller, and not on one that is stood on its side."""
        return not self.beam and prop.component == "Ry" and prop.support(self.structure).kind == "pin"

    def _hangs(self, prop: Prop) -> bool:
        """Whether the support holds only a bar, which is then the thing to cut."""
        ends = self.layout.ends_at(prop.node)
        return len(ends) == 1 and ends[0][0] in self.bars

    def _asked_first(self) -> list[Prop]:
        """Then the springs, the inner supports of a beam, and the rollers."""
        quantities = (part.quantity for part in self.board.variant.parts)
        asked = [Prop(each.node, each.component) for each in quantities if isinstance(each, Reaction)]

        def rank(prop: Prop) -> tuple[int, bool, bool, int]:
            support, outer = prop.support(self.structure), len(self.layout.ends_at(prop.node)) < 2
            place = asked.index(prop) if prop in asked else len(asked)
            return place, not support.springs, self.beam and outer, len(self._whole(prop.node))

        from_last = self.props[::-1]
        return sorted(from_last, key=rank)

    def _ties(self) -> Iterator[Group]:
        """The asked ones first, and then the longest, which are the diagonals."""
        quantities = (part.quantity for part in self.board.variant.parts)
        asked = [set(each.run) for each in quantities if isinstance(each, Function) and each.name == "N"]
        links = [self.layout.links[bar] for bar in sorted(self.bars, reverse=True)]
        links.sort(key=lambda link: [*asked, {link.start, link.end}].index({link.start, link.end}))
        links.sort(key=lambda link: -round(float(link.path.length / self.layout.size), 6))
        return ([Tie(link.start, link.end)] for link in links)

    def _hinges(self) -> Iterator[Group]:
        """These make a beam a row of simple spans."""
        spans = Spans(self.layout)
        for support in self.structure.supports:
            if support.holds_rotation:
                yield [Prop(support.node, "Rm")]
            ends = self.layout.ends_at(support.node)
            if len(ends) > 1 and not any(spans.overhangs(spans.starting(end)) for end in ends):
                yield from self._kinks(support.node)

    def _kinks(self, node: str) -> Iterator[Group]:
        ends = [end for end in self.layout.ends_at(node) if "moment" not in self.layout.released(*end)]
        return ([Kink(node, self.layout.links[link].far_from(node))] for link, _ in ends[:0:-1])

    def _last_resorts(self) -> Iterator[Group]:
        yield from ([prop] for prop in self.props if prop.component == "Rm")
        for node in sorted(self.structure.nodes, key=lambda node: not Spans(self.layout).is_joint(node)):
            yield from self._kinks(node)
        yield from ([prop] for prop in self.props)
