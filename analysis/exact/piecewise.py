"""An exact function along a run."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
import sympy

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.exact.closed_form import ClosedForm, fitted_pieces
from analysis.exact.number import Exact
from analysis.exact.printing import typeset, written
from analysis.exact.roots import root_near
from analysis.exact.simplifying import tidy
from analysis.exact.symbols import Known, T, value_of
from analysis.functions.piecewise import Piecewise, piece_at
from analysis.functions.places import Place
from analysis.functions.polynomial import Polynomial
from analysis.scalars import SAME_PLACE, Array, Scalar

_X = Known("x", 1.0, 10**5)


@dataclass(frozen=True)
class ExactPiecewise(Piecewise):
    """Places are found in a float `_twin`, whose x is the piece's number plus T, then made exact.

    `shares` has the share of each piece's length that lies before T, where that is not T itself.
    """

    shares: Polynomial | None = None

    def sample(self, xs: Array) -> Array:
        steps = np.linspace(0, 1, 2 if self.shares is None else 513)
        pieces = range(self._count)
        distances = [value_of(self._distance_at(i, Exact(T)).expression, {T.name: steps}) for i in pieces]
        return self._twin.sample(
            np.interp(xs, np.concatenate(distances), np.add.outer(pieces, steps).ravel())
        )

    def maximum(self) -> Scalar:
        at = float(self._twin.where_greatest().at)
        sides = [(piece, at - piece) for piece in range(self._count) if -1e-9 <= at - piece <= 1 + 1e-9]
        return max(
            (self._expression(i).substituted(self._exact_t(i, t, 1)) for i, t in sides), key=float
        ).simplified()

    def minimum(self) -> Scalar:
        return (-(-self).maximum()).simplified()

    def where_greatest(self) -> Place:
        return self._exact_place(self._twin.where_greatest(), 1)

    def zeros(self) -> tuple[Place, ...]:
        return tuple(self._exact_place(place, 0) for place in self._twin.zeros())

    def turning_points(self) -> list[tuple[Scalar, Scalar]]:
        points = []
        for at, _ in self._twin.turning_points():
            piece, t = self._split(at)
            exact = self._exact_t(piece, t, 1)
            points.append(
                (self._distance_at(piece, exact), self._expression(piece).substituted(exact).simplified())
            )
        return points

    def area_above(self) -> Scalar:
        areas = self.pieces.integral(np.diff(self.breaks))
        changes = [self._split(place.at) for place in self._twin.zeros()]
        total = Exact.of(0)
        for piece in range(self._count):
            inside = [self._exact_t(piece, t, 0) for changed, t in changes if changed == piece]
            gains = np.diff(np.array([areas.select(piece)(t) for t in (Exact.of(0), *inside, Exact.of(1))]))
            total = sum((gain for gain in gains if float(gain) > 0), total)
        return total.simplified()

    def written_pieces(self, figures: int | None = None) -> list[tuple[Scalar, Scalar, str]]:
        pieces: list[tuple[Scalar, Scalar, str]] = []
        for index, (start, end) in enumerate(pairwise(map(Exact.of, self.breaks))):
            self._refuse_uneven(index, "a function of the distance along it")
            in_x = self._expression(index).substituted((Exact(_X) - start) / (end - start)).expression
            text = (typeset if figures else written)(_by_powers_of_x(in_x))
            joined = pieces.pop()[0] if pieces and pieces[-1][2] == text else start
            pieces.append((joined, end, text))
        return pieces

    def _value(self, x: Scalar, nudge: Scalar) -> Scalar:
        piece = int(piece_at(self.breaks, x, nudge))
        start, end = map(Exact.of, self.breaks[piece : piece + 2])
        t = (x - start) / (end - start)
        if t != 0 and t != 1:
            self._refuse_uneven(piece, "a value between nodes")
        return self._expression(piece).substituted(t.simplified()).simplified()

    @property
    def _count(self) -> int:
        return len(self.breaks) - 1

    def _expression(self, piece: int) -> Exact:
        return Exact.of(self.pieces.select(piece)(Exact(T)))

    @cached_property
    def _twin(self) -> Piecewise:
        if not isinstance(self.pieces, ClosedForm):
            return Piecewise(np.arange(len(self.breaks), dtype=float), self.pieces.numeric(), self.noise)
        fitted = [
            (index + high, piece)
            for index in range(self._count)
            for _, high, piece in fitted_pieces(tidy(self._expression(index).expression))
        ]
        breaks = np.array([0.0, *(end for end, _ in fitted)])
        return Piecewise(breaks, Polynomial.gather([piece for _, piece in fitted]), self.noise)

    def _split(self, at: float) -> tuple[int, float]:
        piece = min(int(at), self._count - 1)
        return piece, float(at) - piece

    def _exact_t(self, piece: int, t: float, order: int) -> Exact:
        """An end of the piece, or else a root of its derivative of that order."""
        if abs(t - round(t)) < SAME_PLACE:
            return Exact.of(round(t))
        return root_near(sympy.diff(self._expression(piece).expression, T, order), t)

    def _exact_place(self, place: Place, order: int) -> Place:
        def distance(at: float) -> Exact:
            piece, t = self._split(at)
            return self._distance_at(piece, self._exact_t(piece, t, order)).simplified()

        stretches = tuple((distance(start), distance(end)) for start, end in place.stretches)
        return replace(place, at=stretches[0][0], stretches=stretches)

    def _distance_at(self, piece: int, t: Exact) -> Exact:
        share = t if self.shares is None or t == 0 or t == 1 else self.shares.select(piece)(t)
        return Exact.of(self.breaks[piece] * (1 - share) + self.breaks[piece + 1] * share)

    def _refuse_uneven(self, piece: int, what: str) -> None:
        if self.shares is not None and Exact.of(self.shares.select(piece)(Exact(T))).expression.has(
            sympy.asinh
        ):
            raise StructureError(f"With symbols, a parabola has no closed form for {what}. Ask at a node.")


def _by_powers_of_x(expression: Any) -> Any:
    if not expression.is_polynomial(_X):
        return tidy(expression)
    powers = sympy.collect(sympy.expand_mul(sympy.expand_multinomial(expression)), _X, evaluate=False)
    return sympy.Add(
        *(sympy.Mul(*sympy.Mul.make_args(tidy(factor)), power) for power, factor in powers.items())
    )
