"""A straight member between two joints, seen from one of them."""

from dataclasses import dataclass, field
from typing import Any

from analysis.caching import cached_property
from analysis.runs import Run
from analysis.spans import End
from analysis.structure import Couple
from problems.quantities.wording import pair_name
from solutions.board import Board
from solutions.maths import Expansion, Name, Number, Term
from solutions.statics import Body, Case, Way
from solutions.statics.unknowns import leaving


def same(one: Any, other: Any) -> bool:
    """Exactly, or in floats to their rounding."""
    return not Expansion.of(one) - other


@dataclass(frozen=True)
class Span:
    """It stands for its `near` end too. `back` is the same member from the other one."""

    board: Board = field(compare=False)
    nodes: tuple[str, ...]

    @cached_property
    def run(self) -> Run:
        return self.board.layout.run(*self.nodes)

    @cached_property
    def back(self) -> "Span":
        return Span(self.board, self.nodes[::-1])

    @property
    def near(self) -> str:
        return self.nodes[0]

    @property
    def far(self) -> str:
        return self.nodes[-1]

    @property
    def name(self) -> str:
        return pair_name(self.near.lstrip("_"), self.far.lstrip("_"))

    @property
    def forward(self) -> "Span":
        """The way round in which its nodes are listed."""
        return self if self.name <= self.back.name else self.back

    @property
    def end(self) -> End:
        link, forward = self.run.steps[0]
        return link, int(not forward)

    @property
    def body(self) -> Body:
        return Body(frozenset(self.nodes[1:-1]), frozenset(link for link, _ in self.run.steps))

    @cached_property
    def way(self) -> Way:
        return leaving(self.board.layout, self.end)

    @property
    def length(self) -> Term:
        return Number(self.run.length)

    @cached_property
    def rigidity(self) -> Term:
        """Its EI, at the near end."""
        found = self.board.stiffness("EI", self.end[0])
        assert found
        return found

    @property
    def prismatic(self) -> bool:
        """Whether it is straight and unbroken, with one EI all along, as the tables of formulas assume."""
        board, links = self.board, self.body.links
        inner = (end for node in self.nodes[1:-1] for end in board.layout.ends_at(node))
        return (
            not self.run.curved
            and not any(board.layout.released(*end) for end in inner)
            and all(same(board.stiffness("EI", link), self.rigidity) for link in links)
        )

    @property
    def hinged(self) -> bool:
        return "moment" in self.board.layout.released(*self.end)

    @property
    def end_couples(self) -> list[Couple]:
        """Those that are applied to the member's own end, and not to the joint."""
        layout = self.board.layout
        return [
            load
            for load in layout.structure.loads
            if isinstance(load, Couple) and load.toward and layout.end_at(load.node, load.toward) == self.end
        ]

    @property
    def moment(self) -> Name:
        """What the joint applies to this end, clockwise. Statics shares the name, except at a hinge."""
        board = self.board
        if self.hinged:
            return board.kept(("hinged end", self), lambda: Name("M", self.name))
        return Case.own(board).end(self.end)["M"]
