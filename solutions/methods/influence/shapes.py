"""The deflected shape of a released beam, by integrating its bending moment twice."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from analysis.solver.stiffness import link_stiffnesses
from problems.figures.diagrams.curves import node_at
from solutions.board import words
from solutions.curves.curve import bounds
from solutions.diagrams.cutting import pieces_of
from solutions.maths import ZERO, Expansion, Label, Name, Number, Term, X, expand, worked
from solutions.methods.influence.deck import Deck
from solutions.solving import solve_together
from solutions.statics import Case
from solutions.steps import Piece, Words


@dataclass(frozen=True)
class Shape:
    """`pieces` are the upward deflection. `bending` has the same stretches' sagging M, each with its EI."""

    run: Run
    pieces: tuple[Piece, ...]
    bending: tuple[tuple[Piece, Scalar], ...]

    def function(self, x: Scalar, side: Side | None = None) -> Expansion:
        slack = SAME_PLACE * float(self.run.length) * (1 if side == "after" else -1)
        return self.pieces[sum(float(piece.start) < float(x) + slack for piece in self.pieces[1:])].function


def whole_beam(deck: Deck) -> Run:
    """In the deck's direction."""
    nodes = deck.board.structure.nodes
    order = sorted(nodes, key=lambda node: float(nodes[node].x * deck.way.x))
    return deck.board.layout.run(order[0], order[-1])


def deflected(case: Case, deck: Deck) -> Shape:
    board, run, mark = case.board, whole_beam(deck), case.unknowns.mark
    with board.in_this_step():
        bending = tuple(_by_stiffness(case, run, pieces_of(case, run, "M", deck.way.x)))
    even = all(ratio == 1 for _, ratio in bending)
    stiffness = "EI cancels in the end, so take it" if even else "Only ratios of EI matter, so take the least"
    board.step("Its deflected shape", f"{stiffness} as 1. Integrate twice in each segment, with y upward.")
    constants, pieces = list[Name](), []
    for (start, end, moment), ratio in bending:
        slope, level = (Name("C", str(len(constants) + count)) for count in (1, 2))
        constants += slope, level
        curvature = moment.term() if ratio == 1 else moment.term() / Number(ratio)
        twice = expand(curvature).integral().integral().term() + slope * X + level
        board.show(Label("y″", mark), curvature, lead=bounds(board, start, end))
        board.show(Label("y", mark), twice)
        pieces.append(Piece(start, end, expand(twice)))
    board.say("The constants come from the supports, and from where the segments meet.")
    conditions = list(_conditions(case, run, pieces))
    for lead, left, right in conditions:
        board.show(left, right, lead=lead)
    solve_together(board, constants, [left - right for _, left, right in conditions], show=False)
    pieces = [piece._replace(function=piece.function.at({})) for piece in pieces]
    for start, end, function in pieces:
        board.show(Label("y", mark), function.term(), lead=bounds(board, start, end))
    return Shape(run, tuple(pieces), bending)


def _by_stiffness(case: Case, run: Run, pieces: tuple[Piece, ...]) -> Iterator[tuple[Piece, Scalar]]:
    """The pieces, parted where EI changes, each with its EI as a multiple of the least."""
    stiffnesses: list[Scalar] = [link_stiffnesses(case.layout, "EI")[link] for link, _ in run.steps]
    least = min(stiffnesses, key=float)
    for piece in pieces:
        first, last = (run.nodes.index(node_at(run, x) or "") for x in piece[:2])
        changes = [step for step in range(first + 1, last) if stiffnesses[step] != stiffnesses[step - 1]]
        for a, b in pairwise([first, *changes, last]):
            yield Piece(run.distances[a], run.distances[b], piece.function), stiffnesses[a] / least


def _conditions(case: Case, run: Run, pieces: list[Piece]) -> Iterator[tuple[Words, Term, Term]]:
    for node, x in zip(run.nodes, run.distances, strict=True):
        meeting = [piece.function for piece in pieces if node in (node_at(run, end) for end in piece[:2])]
        levels = [worked(function, {X: x}) for function in meeting]
        slopes = [worked(function.derivative(), {X: x}) for function in meeting]
        support, name = case.structure.support_at(node), node.lstrip("_")
        if support:
            yield from ((words(f"No deflection at {name}"), level, ZERO) for level in levels)
        elif len(meeting) == 2:
            yield words(f"One deflection at {name}"), levels[0], levels[1]
        if support and support.holds_rotation:
            yield from ((words(f"No slope at {name}"), slope, ZERO) for slope in slopes)
        elif len(meeting) == 2 and node not in case.structure.hinges:
            yield words(f"One slope at {name}"), slopes[0], slopes[1]
