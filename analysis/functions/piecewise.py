"""A function along a run: its values, extremes and zeros, all from roots and never from samples."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from typing import Literal

import numpy as np

from analysis.errors import StructureError
from analysis.functions.places import Place
from analysis.functions.polynomial import Polynomial
from analysis.functions.roots import monotone_knots, root_between, signs
from analysis.scalars import (
    SAME_PLACE,
    Array,
    Scalar,
    agree,
    cleaned,
    each,
    entry,
    first,
    floats,
    pick,
    shared,
)

Side = Literal["before", "after"]


class JumpError(StructureError):
    """A value was asked where the function has two."""


@dataclass(frozen=True)
class Piecewise:
    """`pieces[i]` holds from `breaks[i]` to `breaks[i + 1]`. Values within `noise` of zero are zero."""

    breaks: Array
    pieces: Polynomial
    noise: Scalar

    @property
    def length(self) -> Scalar:
        return entry(self.breaks, -1)

    def __neg__(self) -> "Piecewise":
        return Piecewise(self.breaks, -self.pieces, self.noise)

    def __mul__(self, factor: Scalar) -> "Piecewise":
        return Piecewise(self.breaks, self.pieces * factor, self.noise * abs(float(factor)))

    def of_variant(self, index: int) -> "Piecewise":
        """One variant's function, out of a batch."""

        def own(values: Array, axes: int) -> Array:
            return values if values.ndim == axes else values[min(index, len(values) - 1)]

        pieces = Polynomial(own(self.pieces.coefficients, 2))
        return Piecewise(own(self.breaks, 1), pieces, own(np.asarray(self.noise), 0))

    def at(self, x: Scalar, side: Side | None = None) -> Scalar:
        """The value at a distance. At either end of the run, the value inside it."""
        slack = SAME_PLACE * floats(self.length)
        if agree((floats(x) < -slack) | (floats(x) > floats(self.length) + slack)):
            raise StructureError(f"{first(x):g} is off the run, which goes from 0 to {first(self.length):g}.")
        if side:
            return self._value(x, slack if side == "after" else -slack)
        before, after = self._value(x, -slack), self._value(x, slack)
        if agree(np.abs(floats(before) - floats(after)) > 100 * self.noise):
            raise JumpError(f"It jumps there, from {first(before):.4g} to {first(after):.4g}.")
        return after

    def sample(self, xs: Array) -> Array:
        """One variant's values at many distances, as floats, for drawing."""
        breaks = floats(self.breaks)
        index = np.searchsorted(breaks[1:-1], xs, side="right")
        values = self._numeric.select(index)((xs - breaks[index]) / np.diff(breaks)[index])
        return np.asarray(cleaned(values, self.noise))

    def maximum(self) -> Scalar:
        return cleaned(self._knot_values.max(axis=(-2, -1)), self.noise)

    def minimum(self) -> Scalar:
        return cleaned(self._knot_values.min(axis=(-2, -1)), self.noise)

    def largest_magnitude(self) -> Scalar:
        return np.maximum(self.maximum(), -self.minimum()) + 0

    def where_greatest(self) -> Place:
        values = self._flat(self._knot_values)
        on_top = shared(values >= each(values.max(axis=-1) - self.noise), axes=1)
        groups = [list(knots) for top, knots in groupby(range(len(on_top)), on_top.__getitem__) if top]
        stretches = tuple((self._knot(group[0]), self._knot(group[-1])) for group in groups)
        return Place(stretches[0][0], stretches)

    def where_least(self) -> Place:
        return (-self).where_greatest()

    def zeros(self) -> tuple[Place, ...]:
        """The places inside the run where the sign changes, by a jump or across a stretch of zero too."""
        sign = shared(signs(self._flat(self._knot_values), floats(self.noise)), axes=1)
        changes = [(a, b) for a, b in pairwise(np.flatnonzero(sign).tolist()) if sign[a] != sign[b]]
        stretches = [
            (self._crossing(a),) * 2 if b == a + 1 else (self._knot(a + 1), self._knot(b - 1))
            for a, b in changes
        ]
        return tuple(Place(start, ((start, end),)) for start, end in stretches)

    def turning_points(self) -> list[tuple[Scalar, Scalar]]:
        """The smooth peaks and troughs, as (distance, value)."""
        slope = Piecewise(self.breaks, self.pieces.derivative(), self.noise)
        sides: tuple[Side, Side] = ("before", "after")
        return [
            (place.at, self.at(place.at, "before"))
            for place in slope.zeros()
            if all(agree(np.abs(floats(slope.at(place.at, side))) <= 100 * self.noise) for side in sides)
        ]

    def _value(self, x: Scalar, nudge: Scalar) -> Scalar:
        index = (floats(self.breaks)[..., 1:-1] < each(floats(x) + nudge)).sum(axis=-1)
        start, end = pick(self.breaks, index), pick(self.breaks, index + 1)
        piece = Polynomial(pick(self.pieces.coefficients, index, axis=-2))
        return cleaned(piece((x - start) / (end - start)), self.noise)

    @cached_property
    def _numeric(self) -> Polynomial:
        coefficients = floats(self.pieces.coefficients)
        batch = np.broadcast_shapes(coefficients.shape[:-2], np.shape(self.noise))
        return Polynomial(np.broadcast_to(coefficients, batch + coefficients.shape[-2:]))

    @cached_property
    def _knots(self) -> Array:
        """The function is monotone between these. They are numbered on through the pieces."""
        return monotone_knots(self._numeric, each(self.noise))

    @cached_property
    def _knot_values(self) -> Array:
        return self._numeric.at_each(self._knots)

    @staticmethod
    def _flat(at_knots: Array) -> Array:
        return at_knots.reshape(*at_knots.shape[:-2], -1)

    def _knot(self, number: int) -> Scalar:
        piece, knot = divmod(number, self._knots.shape[-1])
        return self._distance(piece, self._knots[..., piece, knot])

    def _crossing(self, number: int) -> Scalar:
        """Where the sign changes between this knot and the next."""
        piece, knot = divmod(number, self._knots.shape[-1])
        if knot + 1 == self._knots.shape[-1]:
            return entry(self.breaks, piece + 1)
        low, high = self._knots[..., piece, knot], self._knots[..., piece, knot + 1]
        return self._distance(piece, root_between(self._numeric.select(piece), low, high))

    def _distance(self, piece: int, t: Scalar) -> Scalar:
        return entry(self.breaks, piece) * (1 - t) + entry(self.breaks, piece + 1) * t
