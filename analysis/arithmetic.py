"""The few steps in which solving in floats differs from solving exactly, as `analysis.exact` does."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any, Protocol

import numpy as np

from analysis.bordered import CONDENSE_FROM, Condensed, bordered
from analysis.functions.fitting import Sampler, fit, fitting_cuts
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.linear import Factors, null_space, solve_each
from analysis.scalars import Array, Scalar, cleaned


class Solver(Protocol):
    def __call__(self, right: Array, transpose: bool = False) -> Array: ...


class Arithmetic:
    exact = False
    pi: Scalar = np.float64(math.pi)
    general: type[Polynomial] = Polynomial  # holds what `function` gives

    def number(self, value: Fraction | float) -> Scalar:
        return np.float64(value)

    def symbol(self, name: str, example: float, rank: int) -> Scalar:
        """In floats, a symbol is its example."""
        return np.float64(example)

    def settled(self, value: Scalar, noise: Callable[[], Scalar]) -> Scalar:
        """A result in its final form."""
        return cleaned(value, noise())

    def cuts(self, function: Sampler) -> list[float]:
        """Where to cut an element so that `function` can be held on each piece."""
        return fitting_cuts(function)

    def function(self, function: Sampler) -> Any:
        """A function of t that is not a polynomial, in a form that can be integrated."""
        return fit(function)

    def polynomial(self, function: Callable[[Scalar], Scalar]) -> Polynomial:
        """The polynomial in t that `function` is, between the `cuts`. It is called with values of t."""
        return fit(lambda t: function(t[:, 0])[:, None])

    def piecewise(
        self, breaks: Array, pieces: Polynomial, noise: Scalar, shares: Polynomial | None = None
    ) -> Piecewise:
        return Piecewise(breaks, pieces, noise)

    def null_space(self, matrix: Array) -> Array:
        return null_space(matrix)

    def solver(self, matrix: Array) -> Solver:
        """Solves with a matrix of full column rank, for any number of right-hand sides."""
        if matrix.ndim > 2 and matrix.shape[-1] == matrix.shape[-2]:
            return partial(solve_each, matrix)
        return Factors(matrix).solve

    def bordered_solver(self, corner: Array, border: Array, blocks: Array) -> Callable[[Array], Array]:
        """Solves with the matrix that `analysis.bordered` describes."""
        if self.exact or corner.shape[-1] < CONDENSE_FROM:
            return self.solver(bordered(corner, border))
        return Condensed(corner, border, blocks).solve


FLOATS = Arithmetic()
