"""Polynomials in t, which runs from 0 to 1 along an element, held many at a time."""

from collections.abc import Sequence
from functools import cache
from math import comb
from typing import Any

import numpy as np

from analysis.scalars import Array, Scalar, each, entry, floats, stack, zeros_for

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
        if Polynomial not in map(type, items):
            return cls(each(stack(items)))
        rows = [_terms(item) for item in items]
        terms = zeros_for(rows, 1, len(rows), max(row.shape[-1] for row in rows))
        for index, row in enumerate(rows):
            terms[..., index, : row.shape[-1]] = row
        return cls(terms)

    @classmethod
    def concatenated(cls, stacks: Sequence["Polynomial"]) -> "Polynomial":
        size = max(polynomials.size for polynomials in stacks)
        return cls(
            np.concatenate([_padded(polynomials.coefficients, size) for polynomials in stacks], axis=-2)
        )

    @property
    def size(self) -> int:
        return int(self.coefficients.shape[-1])

    @property
    def start(self) -> Scalar:
        return entry(self.coefficients, 0)

    @property
    def end(self) -> Scalar:
        terms = self.coefficients
        if terms.ndim <= 2 and not terms.dtype.hasobject:
            return terms @ _ones(terms.shape[-1])
        value = entry(terms, 0)
        for power in range(1, terms.shape[-1]):  # in a batch, quicker than `sum` over so short an axis
            value = value + entry(terms, power)
        return value

    def bound(self) -> Array:
        """A quick limit that the magnitude never passes."""
        return np.asarray(np.abs(floats(self.coefficients)) @ _ones(self.size))

    def numeric(self) -> "Polynomial":
        return Polynomial(floats(self.coefficients))

    def for_each(self, variants: Scalar) -> "Polynomial":
        """Repeated for each variant, where a value differs between them and this does not."""
        terms = self.coefficients
        if not np.asarray(variants).ndim:
            return self
        batch = np.broadcast_shapes(terms.shape[:-2], np.shape(variants))
        return Polynomial(np.broadcast_to(terms, batch + terms.shape[-2:]))

    def __call__(self, t: Scalar) -> Scalar:
        """The value at t. Given a polynomial for t, the two composed."""
        terms = self.coefficients
        value = entry(terms, -1) + (Polynomial.of(0 * t.start) if isinstance(t, Polynomial) else 0 * t)
        for power in range(terms.shape[-1] - 2, -1, -1):
            value = value * t + entry(terms, power)
        return value

    def at_each(self, ts: Array) -> Array:
        """Values at several places of each polynomial, which `ts` has on its last axis."""
        terms = self.coefficients
        values = terms[..., -1:] if terms.shape[-1] > 1 else terms + 0 * ts
        for power in range(terms.shape[-1] - 2, -1, -1):
            values = values * ts + terms[..., power : power + 1]
        return values

    def select(self, elements: Any) -> "Polynomial":
        return Polynomial(self.coefficients[..., elements, :])

    def leading(self, indices: Array) -> "Polynomial":
        """A choice along the first axis."""
        return Polynomial(self.coefficients[indices])

    def mirrored(self, which: Array) -> "Polynomial":
        """The elements flagged in `which` as seen from their other end."""
        if not which.any():
            return self
        return Polynomial(np.where(which[:, None], self.coefficients @ _mirror(self.size), self.coefficients))

    def derivative(self) -> "Polynomial":
        if self.size == 1:
            return self * 0
        return Polynomial(self.coefficients[..., 1:] * np.arange(1, self.size))

    def integral(self, length: Scalar, start: Scalar = None) -> "Polynomial":
        """The integral from zero or from the value `start`, along an element of that length."""
        rest = self._integrated_terms(length)
        terms = zeros_for([rest] if start is None else [rest, each(start)], 1, rest.shape[-1] + 1)
        terms[..., 1:] = rest
        if start is not None:
            terms[..., 0] = start
        return Polynomial(terms)

    def total(self, length: Scalar) -> Scalar:
        """The integral over the whole element."""
        return Polynomial(self._integrated_terms(length)).end

    def _integrated_terms(self, length: Scalar) -> Array:
        terms = self.coefficients * each(length)
        return terms if terms.shape[-1] == 1 else terms / _counting(terms.shape[-1], terms.dtype)

    def economized(self) -> "Polynomial":
        """Without the tiny high powers that products of fitted polynomials pile up. End values are kept."""
        if self.size <= _MOST_TERMS or self.coefficients.dtype == object:
            return self
        return Polynomial(self.coefficients @ _economy(self.size))

    def terms_beside(self, other: Any) -> tuple[Array, Array]:
        """The coefficients of both, as many of each."""
        a, b = self.coefficients, _terms(other)
        if a.shape[-1] == b.shape[-1]:
            return a, b
        size = max(a.shape[-1], b.shape[-1])
        return _padded(a, size), _padded(b, size)

    def __add__(self, other: Any) -> "Polynomial":
        a, b = self.terms_beside(other)
        return Polynomial(a + b)

    def __mul__(self, other: Any) -> "Polynomial":
        a, b = self.coefficients, _terms(other)
        if a.shape[-1] > b.shape[-1]:
            a, b = b, a
        if a.shape[-1] == 1:
            return Polynomial(a * b)
        product = _padded(a[..., :1] * b, a.shape[-1] + b.shape[-1] - 1)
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


def _terms(value: Any) -> Array:
    return value.coefficients if isinstance(value, Polynomial) else np.asarray(value)[..., None]


def _padded(terms: Array, size: int) -> Array:
    if size == terms.shape[-1]:
        return terms
    padded = np.zeros((*terms.shape[:-1], size), terms.dtype)
    padded[..., : terms.shape[-1]] = terms
    return padded


@cache
def _ones(size: int) -> Array:
    return np.ones(size)


@cache
def _counting(size: int, kind: np.dtype[Any]) -> Array:
    return np.arange(1, size + 1).astype(kind if kind.hasobject else float)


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
