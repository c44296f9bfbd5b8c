"""The solver's arithmetic, done exactly."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np
import sympy

from analysis.arithmetic import Arithmetic, Solver
from analysis.errors import StructureError
from analysis.exact import linear
from analysis.exact.closed_form import ClosedForm
from analysis.exact.number import Exact
from analysis.exact.piecewise import ExactPiecewise
from analysis.exact.symbols import Known, T
from analysis.functions.fitting import Sampler
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.linear import null_space
from analysis.scalars import Array, Scalar, floats

_PROBES = [Fraction(n, 20) for n in (10, 1, 19, 6, 15, 3, 12)]


class ExactArithmetic(Arithmetic):
    exact = True
    pi = Exact(sympy.pi)
    general = ClosedForm

    def number(self, value: Fraction | float) -> Scalar:
        return Exact.of(value)

    def symbol(self, name: str, example: float, rank: int) -> Scalar:
        return Exact(Known(name, example, rank))

    def settled(self, value: Scalar, noise: Callable[[], Scalar]) -> Scalar:
        return Exact.of(value).simplified()

    def cuts(self, function: Sampler) -> list[float]:
        return []

    def function(self, function: Sampler) -> Any:
        return function(Exact(T))  # type: ignore[arg-type]

    def polynomial(self, function: Callable[[Scalar], Scalar]) -> Polynomial:
        """Raises the degree until one more value confirms it."""
        found, through_all = Polynomial.of(Exact.of(0)), Polynomial.of(Exact.of(1))
        for count, t in enumerate(map(Exact.of, _PROBES)):  # Newton's divided differences
            miss = (function(t) - found(t)).simplified()
            if miss == 0 and count > 2:
                return found
            found, through_all = (
                found + through_all * (miss / through_all(t)),
                through_all * Polynomial.line(-t, 1),
            )
        raise StructureError("The uniform load's effect has no closed form in these symbols.")

    def piecewise(
        self, breaks: Array, pieces: Polynomial, noise: Scalar, shares: Polynomial | None = None
    ) -> Piecewise:
        return ExactPiecewise(breaks, pieces, noise, shares)

    def null_space(self, matrix: Array) -> Array:
        return (
            linear.null_space(matrix) if null_space(floats(matrix)).size else np.zeros((matrix.shape[1], 0))
        )

    def solver(self, matrix: Array) -> Solver:
        return lambda right, transpose=False: linear.solve(matrix.T if transpose else matrix, right)


EXACT = ExactArithmetic()
