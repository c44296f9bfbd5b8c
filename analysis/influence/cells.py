"""Where a polynomial in t and u can be greatest, over cells whose sides are straight."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array, Scalar, floats

_STARTS = (0.1, 0.5, 0.9)
_NEWTON_STEPS = 20


@dataclass(frozen=True)
class Paths:
    """Polynomials along straight paths, on which the section moves from `starts` to `ends`.

    An `inner` path is a single stationary point, found in floats.
    """

    values: Polynomial
    starts: Array
    ends: Array
    inner: Array
    noise: Scalar

    @classmethod
    def joined(cls, parts: list["Paths"]) -> "Paths":
        starts, ends, inner = (
            np.concatenate([getattr(part, name) for part in parts]) for name in ("starts", "ends", "inner")
        )
        values = Polynomial.concatenated([part.values for part in parts])
        return cls(values, starts, ends, inner, max(part.noise for part in parts))


@dataclass(frozen=True)
class Cells:
    """In cell c the value is standing(t) + Σ functions[k](t) · moving[k][c](u).

    u goes from 0 to 1, and t from a lower limit to an upper one, each given at u = 0 and at u = 1.
    """

    standing: Polynomial
    functions: list[Polynomial]
    moving: list[Polynomial]
    noise: Scalar
    lower_0: Array
    lower_1: Array
    upper_0: Array
    upper_1: Array

    def paths(self, start: Scalar, end: Scalar) -> Iterator[Paths]:
        """All edges and inner peaks. `start` and `end` are the distances at t = 0 and 1."""

        def paths(values: Polynomial, t0: Array, t1: Array, inner: bool) -> Paths:
            starts, ends = (t * (end - start) + start for t in (t0, t1))
            return Paths(values, starts, ends, np.full(len(starts), inner), self.noise)

        for t0, t1, moving in (
            (self.lower_0, self.lower_1, self.moving),
            (self.upper_0, self.upper_1, self.moving),
            (self.lower_0, self.upper_0, [effect.start for effect in self.moving]),
            (self.lower_1, self.upper_1, [effect.end for effect in self.moving]),
        ):
            t = Polynomial.line(t0, t1 - t0)
            terms = (function(t) * effect for function, effect in zip(self.functions, moving, strict=True))
            yield paths(sum(terms, self.standing(t)).economized(), t0, t1, False)
        if self._curves(self.standing, *self.functions) and self._curves(*self.moving):
            places, values = self._stationary_points()
            yield paths(Polynomial.of(values), places, places, True)

    @staticmethod
    def _curves(*polynomials: Polynomial) -> bool:
        """Whether any is more than linear. What is linear in t or in u is greatest on an edge."""
        return any(np.any(p.derivative().derivative().bound() > 1e-10 * p.bound().max()) for p in polynomials)

    def _stationary_points(self) -> tuple[Array, Array]:
        """t and the value at each peak strictly inside a cell, by Newton's method from nine starts in it."""
        lower_0, lower_1, upper_0, upper_1 = map(
            floats, (self.lower_0, self.lower_1, self.upper_0, self.upper_1)
        )

        def limits(u: Array) -> tuple[Array, Array]:
            return lower_0 + (lower_1 - lower_0) * u, upper_0 + (upper_1 - upper_0) * u

        of_t = [_with_derivatives(function) for function in (self.standing, *self.functions)]
        of_u = [_with_derivatives(effect) for effect in (Polynomial.of(np.ones(len(lower_0))), *self.moving)]

        def partials(t: Array, u: Array, orders: list[tuple[int, int]]) -> list[Array]:
            at_t, at_u = ([[part(at) for part in row] for row in rows] for rows, at in ((of_t, t), (of_u, u)))
            return [sum(f[i] * g[j] for f, g in zip(at_t, at_u, strict=True)) for i, j in orders]

        across, u = (
            np.array(column)[:, None] + 0 * lower_0 for column in zip(*product(_STARTS, _STARTS), strict=True)
        )
        t = limits(u)[0] * (1 - across) + limits(u)[1] * across
        with np.errstate(all="ignore"):
            for _ in range(_NEWTON_STEPS):
                ft, fu, ftt, ftu, fuu = partials(t, u, [(1, 0), (0, 1), (2, 0), (1, 1), (0, 2)])
                determinant = ftt * fuu - ftu * ftu
                step_t, step_u = (fuu * ft - ftu * fu) / determinant, (ftt * fu - ftu * ft) / determinant
                t, u = np.clip(t - step_t, -0.5, 1.5), np.clip(u - step_u, -0.5, 1.5)
            settled = (np.abs(step_t) + np.abs(step_u) < 1e-9) & (ftt < 0) & (determinant > 0)
            peak = settled & (u > 0) & (u < 1) & (t > limits(u)[0]) & (t < limits(u)[1])
        return t[peak], partials(t, u, [(0, 0)])[0][peak]


def _with_derivatives(polynomial: Polynomial) -> list[Polynomial]:
    numeric = polynomial.numeric()
    return [numeric, numeric.derivative(), numeric.derivative().derivative()]
