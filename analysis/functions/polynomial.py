"""Polynomials in t, which runs from 0 to 1 along an element, held many at a time."""

from collections.abc import Sequence
from functools import cache
from math import comb
from typing import Any

import numpy as np

from analysis.scalars import Array, Scalar, each, entry, floats, stack

# Higher powers lose digits in this basis, so a load that has them is fitted piece by piece.
MAX_POWER = 8
_MOST_TERMS = MAX_POWER + 5  # of the deflection under such a load


class Polynomial:
    """`coefficients` rise in power along the last axis; the axes before it are variants and elements.

    An operation whose result is no polynomial raises TypeError.
    """

    __array_ufunc__ = None  # arrays leave arithmetic to this class

    def __init__(self, coefficients: Array) -> None:
        self.coefficients = coefficients

    @classmethod
    def of(cls, value: Any) -> "Polynomial":
        return value if isinstance(value, Polynomial) else cls(each(value))

    @classmethod
    def line(cls, start: Scalar, rise: Scalar) -> "Polynomial":
        return cls(stack([start, rise]))

    @classmethod
    def gather(cls, items: Sequence[Any]) -> "Polynomial":
        """One polynomial or constant for each element, side by side."""
        polynomials = [cls.of(item) for item in items]
        size = max(polynomial.size for polynomial in polynomials)
        return cls(np.stack(np.broadcast_arrays(*(p._padded(size) for p in polynomials)), axis=-2))

    @classmethod
    def concatenated(cls, stacks: Sequence["Polynomial"]) -> "Polynomial":
        size = max(polynomials.size for polynomials in stacks)
        return cls(np.concatenate([polynomials._padded(size) for polynomials in stacks], axis=-2))

    @property
    def size(self) -> int:
        return int(self.coefficients.shape[-1])

    @property
    def start(self) -> Scalar:
        return entry(self.coefficients, 0)

    @property
    def end(self) -> Scalar:
        return self.coefficients.sum(axis=-1)

    def bound(self) -> Array:
        """A quick limit that the magnitude never passes."""
        return np.abs(floats(self.coefficients)).sum(axis=-1)

    def numeric(self) -> "Polynomial":
        return Polynomial(floats(self.coefficients))

    def __call__(self, t: Scalar) -> Scalar:
        """The value at t. Given a polynomial for t, the two composed."""
        terms = self.coefficients
        value = entry(terms, -1) + (Polynomial.of(0 * t.start) if isinstance(t, Polynomial) else 0 * t)
        for power in range(terms.shape[-1] - 2, -1, -1):
            value = value * t + entry(terms, power)
        return value

    def at_each(self, ts: Array) -> Array:
        """Values at several places of each polynomial, which `ts` has on its last axis."""
        return np.asarray(Polynomial(self.coefficients[..., None, :])(ts))

    def select(self, elements: Any) -> "Polynomial":
        return Polynomial(self.coefficients[..., elements, :])

    def mirrored(self, which: Array) -> "Polynomial":
        """The elements flagged in `which` as seen from their other end."""
        if not which.any():
            return self
        return Polynomial(np.where(which[:, None], self.coefficients @ _mirror(self.size), self.coefficients))

    def derivative(self) -> "Polynomial":
        if self.size == 1:
            return self * 0
        return Polynomial(self.coefficients[..., 1:] * np.arange(1, self.size))

    def integral(self, length: Scalar) -> "Polynomial":
        """The integral from the start, along an element of that length."""
        rest = self.coefficients * each(length) / np.arange(1, self.size + 1)
        terms = np.zeros((*rest.shape[:-1], rest.shape[-1] + 1), rest.dtype)
        terms[..., 1:] = rest
        return Polynomial(terms)

    def total(self, length: Scalar) -> Scalar:
        """The integral over the whole element."""
        return self.integral(length).end

    def economized(self) -> "Polynomial":
        """Without the tiny high powers that products of fitted polynomials pile up. End values are kept."""
        if self.size <= _MOST_TERMS or self.coefficients.dtype == object:
            return self
        return Polynomial(self.coefficients @ _economy(self.size))

    def __add__(self, other: Any) -> "Polynomial":
        other = Polynomial.of(other)
        size = max(self.size, other.size)
        return Polynomial(self._padded(size) + other._padded(size))

    def __mul__(self, other: Any) -> "Polynomial":
        a, b = self.coefficients, other.coefficients if isinstance(other, Polynomial) else each(other)
        if a.shape[-1] > b.shape[-1]:
            a, b = b, a
        lowest = a[..., :1] * b
        if a.shape[-1] == 1:
            return Polynomial(lowest)
        product = Polynomial(lowest)._padded(a.shape[-1] + b.shape[-1] - 1)
        for power in range(1, a.shape[-1]):
            product[..., power : power + b.shape[-1]] += a[..., power : power + 1] * b
        return Polynomial(product)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Polynomial":
        return Polynomial(-self.coefficients)

    def __sub__(self, other: Any) -> "Polynomial":
        return self + -other

    def __rsub__(self, other: Any) -> "Polynomial":
        return -self + other

    def __truediv__(self, other: Any) -> "Polynomial":
        if isinstance(other, Polynomial) or not floats(other).all():
            return NotImplemented
        return Polynomial(self.coefficients / each(other))

    def __pow__(self, other: Any) -> "Polynomial":
        if isinstance(other, Polynomial):
            return NotImplemented
        powers = np.unique(floats(other))
        if len(powers) > 1 or powers[0] not in range(MAX_POWER // max(self.size - 1, 1) + 1):
            return NotImplemented
        result = Polynomial.of(1)
        for _ in range(int(powers[0])):
            result = result * self
        return result

    def _padded(self, size: int) -> Array:
        terms = self.coefficients
        if size == terms.shape[-1]:
            return terms
        padded = np.zeros((*terms.shape[:-1], size), terms.dtype)
        padded[..., : terms.shape[-1]] = terms
        return padded


@cache
def _mirror(size: int) -> Array:
    """Takes the coefficients of p(t) to those of p(1 − t)."""
    return np.array([[(-1) ** j * comb(i, j) for j in range(size)] for i in range(size)])


@cache
def _economy(size: int) -> Array:
    """Takes a polynomial to the shorter one that has the same values at the Lobatto points."""
    points = (1 - np.cos(np.linspace(0, np.pi, _MOST_TERMS))) / 2
    divisor = np.polynomial.polynomial.polyfromroots(points)
    rows = list(np.eye(_MOST_TERMS))
    while len(rows) < size:
        rows.append(np.append(0, rows[-1][:-1]) - rows[-1][-1] * divisor[:-1])
    return np.array(rows)
