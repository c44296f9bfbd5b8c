"""A diagram that was found by areas, whose formulas are written only where something needs them."""

from dataclasses import dataclass, field
from math import factorial

from analysis.scalars import Scalar
from solutions.board import Board
from solutions.curves import Curve
from solutions.maths import Expansion, Name, Term, X, number, signed, total
from solutions.steps import Piece


@dataclass(eq=False)
class Marched(Curve):
    origins: dict[int, Scalar] = field(default_factory=dict)  # of the pieces whose formula is not shown yet

    def extend(self, piece: Piece, value: Name) -> None:
        """By a piece that starts with a value that has been found."""
        index = len(self.pieces)
        self.pieces += (piece,)
        self.origins[index], self.values[self.key(index, piece.start)] = piece.start, value

    def formula(self, board: Board, index: int) -> Term:
        """The value at the segment's start, and the areas from there to x."""
        function = self.pieces[index].function
        if index in self.origins:
            start = self.origins.pop(index)
            length, rate, terms = (Expansion.of(X) - start).term(), function, []
            for power in range(function.degree() + 1):
                terms.append(signed(number(rate, {X: start})) * length**power / factorial(power))
                rate = rate.derivative()
            board.find(
                self.name(), total(terms), lead=("Adding areas from ", self.where(board, start), " up to ", X)
            )
        return function.term()
