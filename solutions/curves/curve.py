"""A function along a run, with what the board already shows of it."""

from dataclasses import dataclass, field

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.parts import Sense
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.board import Board, words
from solutions.maths import Expansion, Name, Term, X, worked
from solutions.steps import Piece, Words

_SHAPES = ("constant", "a straight line", "a parabola", "a cubic")


def shape_of(function: Expansion) -> str:
    degree = function.degree()
    return "zero" if not function else _SHAPES[degree] if degree < 4 else f"a curve of degree {degree}"


def bounds(board: Board, start: Scalar, end: Scalar) -> Words:
    """2 < x < 5 m."""
    return words(worked(start), " < ", X, " < ", board.amount(end, Kind.LENGTH))


@dataclass(eq=False)
class Curve:
    """`pieces` are polynomials in x from the start of `run`, signed as the questions have them.

    `step` is the one that found them, and `slope` what their derivative is called, such as V for M.
    """

    run: Run
    pieces: tuple[Piece, ...]
    letter: str
    kind: Kind | None
    sense: Sense = Sense.NONE
    step: int | None = None
    slope: Term | None = None
    values: dict[tuple[int, int], Name] = field(default_factory=dict)  # those found, by `key`
    turns: dict[int, list[Name]] = field(
        default_factory=dict
    )  # by piece, where the slope was found to be zero
    written_in: dict[int, int] = field(default_factory=dict)  # by piece, a step before `step` that found it
    factored: dict[int, Term] = field(default_factory=dict)  # by piece, a shorter form that the board shows

    def formula(self, board: Board, index: int) -> Term:
        """A piece's formula, to be used in the current step."""
        return self.factored.get(index) or self.pieces[index].function.term()

    def name(self, subscript: str = "") -> Name:
        return Name(self.letter, subscript, self.kind, self.sense)

    def title(self, board: Board, run: Run | None = None) -> str:
        """M, or M along BC."""
        run = run or self.run
        return self.letter + ("" if len(run.steps) == len(board.layout.links) else f" along {run_name(run)}")

    def key(self, index: int, place: Scalar) -> tuple[int, int]:
        return index, round(1e7 * float(place) / float(self.run.length))

    def same(self, a: Scalar, b: Scalar) -> bool:
        return abs(float(a) - float(b)) <= 100 * SAME_PLACE * float(self.run.length)

    def holding(self, place: Scalar, side: Side | None = None) -> list[int]:
        """The pieces that reach a place: two where they meet there, unless a side is given."""
        found = [
            index
            for index, (start, end, _) in enumerate(self.pieces)
            if float(start) < float(place) < float(end) or self.same(place, start) or self.same(place, end)
        ]
        return found[:1] if side == "before" else found[-1:] if side else found

    def at(self, index: int, place: Scalar) -> Expansion:
        return self.pieces[index].function.at({X: place})

    def node_at(self, place: Scalar) -> str:
        """Nothing where there is none, or it has no name in the figure."""
        nodes = zip(self.run.nodes, self.run.distances, strict=True)
        return next((node for node, at in nodes if self.same(at, place) and not node.startswith("_")), "")

    def where(self, board: Board, place: Scalar) -> Words:
        """B, or x = 2.5 m."""
        return words(self.node_at(place) or (X, " = ", board.amount(place, Kind.LENGTH)))

    def stretch(self, board: Board, index: int) -> Words:
        start, end, _ = self.pieces[index]
        return words("from ", self.where(board, start), " to ", self.where(board, end))
