"""A structure as spans between joints, with its overhangs set apart."""

from collections.abc import Iterator
from itertools import pairwise

from analysis.caching import cached_property
from analysis.spans import Spans
from analysis.structure import Couple
from problems.parts import Sense
from problems.units import Kind
from solutions.board import Board
from solutions.maths import ZERO, Name, Term, signed, total
from solutions.spans.factors import is_clamped, starts_on_a_pin
from solutions.spans.span import Span, same
from solutions.statics import Body
from solutions.statics.bodies import spread, whole


class Skeleton:
    """If `modified`, an end that is alone on a pin or roller is left free to turn, as a hinged end is."""

    def __init__(self, board: Board, modified: bool = True) -> None:
        self.board, self.modified = board, modified
        found = Spans(board.layout)
        members = [Span(board, run.nodes).forward for run in found.all()]
        ends = (end for member in members for end in (member, member.back))
        hanging = {
            end: spread(board.layout, end.end[0], {end.end})
            for end in ends
            if found.hangs_from_start(end.run)
        }
        self.overhangs: dict[Span, Body] = {
            end: body
            for end, body in hanging.items()
            if not any(end.near in b.nodes for b in hanging.values())
        }
        hung = {link for body in hanging.values() for link in body.links}
        held = (member for member in members if member.end[0] not in hung)
        self.spans = sorted((piece for span in held for piece in _pieces(span)), key=lambda span: span.name)
        self.ends = [end for span in self.spans for end in (span, span.back)]
        self.nodes = sorted({end.near for end in self.ends})
        self._turns = {
            node: Name("φ", node.lstrip("_"), Kind.ROTATION, Sense.CLOCKWISE)
            for node in board.structure.nodes
        }

    @cached_property
    def released(self) -> list[Span]:
        """The ends whose moment statics gives. A lone span on two pins keeps one of them as its joint."""
        pinned = [end for end in self.ends if self.modified and starts_on_a_pin(end)]
        kept = [end for end in pinned if end.back in pinned and end == end.forward]
        return [end for end in self.ends if end.hinged or (end in pinned and end not in kept)]

    @cached_property
    def joints(self) -> list[str]:
        """Those whose rotation is unknown."""
        turning = {end.near for end in self.ends if end not in self.released}
        return [node for node in self.nodes if node in turning and not is_clamped(self.board, node)]

    def at(self, node: str) -> list[Span]:
        """The spans that are rigidly joined there."""
        return [end for end in self.ends if end.near == node and not end.hinged]

    def hanging_at(self, node: str) -> list[Span]:
        return [end for end in self.overhangs if end.near == node]

    def is_plain(self, body: Body) -> bool:
        """Once the end moments are known, statics takes a span or a joint at a time, or else the whole."""
        spans = [span for span in self.spans if span.end[0] in body.links]
        if body == whole(self.board.layout) or not spans:
            return True
        return len(spans) == 1 and not any(
            end.near in body.nodes for end in self.ends if end.forward not in spans
        )

    def turn(self, node: str) -> Name:
        """A node's rotation, clockwise."""
        return self._turns[node]

    def imposed_turn(self, node: str) -> Term:
        """Clockwise, by the node's support."""
        support = self.board.structure.support_at(node)
        return signed(-support.move.get("rz", 0)) if support else ZERO

    def couple(self, node: str) -> Term:
        """What is applied to the joint itself, clockwise."""
        couples = (load for load in self.board.structure.loads if isinstance(load, Couple))
        return total(signed(-load.moment) for load in couples if load.node == node and not load.toward)


def _pieces(span: Span) -> Iterator[Span]:
    """Where EI changes, a span is taken as two, with a joint between them."""
    rigidities = [span.board.stiffness("EI", link) for link, _ in span.run.steps]
    changes = [at for at, pair in enumerate(pairwise(rigidities), 1) if not same(*pair)]
    if not changes:
        yield span
        return
    for first, last in pairwise([0, *changes, len(rigidities)]):
        piece = Span(span.board, span.nodes[first : last + 1])
        yield piece.forward
