"""An influence line that has been found: its ordinates and its areas."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.functions.piecewise import Side
from analysis.scalars import Scalar
from solutions.maths import HALF, Expansion, Integral, Number, Term, X, signed, term, total, worked
from solutions.methods.influence.deck import Deck, plus, value_at
from solutions.methods.influence.effects import Subject
from solutions.steps import Piece


@dataclass(frozen=True, eq=False)
class Line:
    """Each piece has a formula of its own. `step` is where it was found."""

    subject: Subject
    deck: Deck
    pieces: tuple[Piece, ...]
    step: int

    @property
    def breaks(self) -> list[Scalar]:
        return [*(piece.start for piece in self.pieces), self.pieces[-1].end]

    @property
    def is_straight(self) -> bool:
        return all(piece.function.degree() < 2 for piece in self.pieces)

    def formula(self, x: Scalar, side: Side | None = None) -> Expansion:
        slack = self.deck.slack * (1 if side == "after" else -1)
        return self.pieces[sum(float(piece.start) < float(x) + slack for piece in self.pieces[1:])].function

    def at(self, x: Scalar, side: Side | None = None) -> Scalar:
        return value_at(self.formula(x, side), x)

    def jumps(self, x: Scalar) -> bool:
        return plus(self.at(x, "after"), -self.at(x, "before")) != 0

    def area(self, start: Scalar, end: Scalar, sign: int = 0) -> Term:
        """As a sum of shapes, with their signs. With a `sign`, only of the parts that have it."""
        shapes = []
        for piece in self.pieces:
            low, high = max(piece.start, start, key=float), min(piece.end, end, key=float)
            if float(high) - float(low) > self.deck.slack and piece.function:
                for a, b in pairwise([low, *roots(piece.function, low, high), high]):
                    if sign * float(value_at(piece.function, (a + b) / 2)) >= 0:
                        shapes.append(_shape(piece.function, a, b))
        return total(shapes)


def roots(function: Expansion, low: Scalar, high: Scalar) -> list[Scalar]:
    """Those strictly between two places. They are exact where the function is straight."""
    factors = [function.coefficient(X, power).number for power in range(function.degree(), -1, -1)]
    if len(factors) == 2:
        found = [-factors[1] / factors[0]]
    else:
        found = sorted(
            root.real for root in np.roots(np.array(factors, dtype=float)) if abs(root.imag) < 1e-9
        )
    slack = 1e-6 * (float(high) - float(low))
    return [root for root in found if float(low) + slack < float(root) < float(high) - slack]


def merged(pieces: list[Piece]) -> Iterator[Piece]:
    """With neighbours that have one formula made one."""
    last = pieces[0]
    for piece in pieces[1:]:
        if piece.function - last.function:
            yield last
            last = piece
        else:
            last = last._replace(end=piece.end)
    yield last


def _shape(function: Expansion, start: Scalar, end: Scalar) -> Term:
    if function.degree() > 1:
        return Integral(function.term(), X, worked(start), worked(end))
    base, heights = Number(plus(end, -start)), [value_at(function, x) for x in (start, end)]
    if not function.degree():
        return base * signed(heights[0])
    return HALF * base * term(total(signed(height) for height in heights))
