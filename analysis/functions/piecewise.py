"""A function along a run: its values, extremes and zeros, all from roots and never from samples."""

from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Literal

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.functions.places import Place
from analysis.functions.polynomial import Polynomial
from analysis.functions.printing import written_pieces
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


def nudge_at(breaks: Array, x: Scalar, side: Side) -> Scalar:
    """How far to step from x to be on that side of it. Refuses an x that is off the run."""
    length = floats(entry(breaks, -1))
    slack = SAME_PLACE * length
    if agree((floats(x) < -slack) | (floats(x) > length + slack)):
        raise StructureError(
            f"{first(x):g} is off the run, which goes from 0 to {first(length):g}. "
            "Measure from the run's first node, or name a longer run."
        )
    return slack if side == "after" else -slack


def piece_at(breaks: Array, x: Scalar, nudge: Scalar) -> Array:
    return np.asarray((floats(breaks)[..., 1:-1] < each(floats(x) + nudge)).sum(axis=-1))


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
        return replace(self, pieces=-self.pieces)

    def __mul__(self, factor: Scalar) -> "Piecewise":
        return replace(self, pieces=self.pieces * factor, noise=self.noise * abs(float(factor)))

    def of_variant(self, index: int) -> "Piecewise":
        """One variant's function, out of a batch."""

        def own(values: Array, axes: int) -> Array:
            return values if values.ndim == axes else values[min(index, len(values) - 1)]

        pieces = Polynomial(own(self.pieces.coefficients, 2))
        return Piecewise(own(self.breaks, 1), pieces, own(np.asarray(self.noise), 0))

    def at(self, x: Scalar, side: Side | None = None) -> Scalar:
        """The value at a distance. At either end of the run, the value inside it."""
        if side:
            return self._value(x, nudge_at(self.breaks, x, side))
        slack = nudge_at(self.breaks, x, "after")
        before, after = self._value(x, -slack), self._value(x, slack)
        if agree(np.abs(floats(before) - floats(after)) > 100 * self.noise):
            raise JumpError(f"It jumps there, from {first(before):.4g} to {first(after):.4g}.")
        return after

    def between(self, start: Scalar, end: Scalar) -> Polynomial:
        """For one variant: the function from one distance to another, which must lie on the same piece."""
        piece = int(piece_at(self.breaks, (float(start) + float(end)) / 2, 0))
        low, width = self.breaks[piece], self.breaks[piece + 1] - self.breaks[piece]
        return Polynomial.of(
            self.pieces.select(piece)(Polynomial.line((start - low) / width, (end - start) / width))
        )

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
        stretches = tuple(self._stretch(group[0], group[-1]) for group in groups)
        return Place(stretches[0][0], stretches)

    def pieces_at_maximum(self) -> list[tuple[int, Array]]:
        """For one variant: each piece that reaches the maximum, with its first and last t there."""
        on_top = self._knot_values >= self._knot_values.max() - self.noise
        return [(i, self._knots[i][on_top[i]][[0, -1]]) for i in np.flatnonzero(on_top.any(axis=-1)).tolist()]

    def where_least(self) -> Place:
        return (-self).where_greatest()

    def zeros(self) -> tuple[Place, ...]:
        """The places inside the run where the sign changes, by a jump or across a stretch of zero too."""
        sign = shared(signs(self._flat(self._knot_values), floats(self.noise)), axes=1)
        changes = [(a, b) for a, b in pairwise(np.flatnonzero(sign).tolist()) if sign[a] != sign[b]]
        stretches = [
            (self._crossing(a),) * 2 if b == a + 1 else self._stretch(a + 1, b - 1) for a, b in changes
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

    def area_above(self) -> Scalar:
        """The integral over the stretches where the function is positive."""
        areas = self.pieces.integral(np.diff(self.breaks, axis=-1))
        knots = monotone_knots(areas, np.asarray(each(self.noise * self.length * 1e-3)))
        area = np.maximum(np.diff(areas.at_each(knots), axis=-1), 0).sum(axis=(-2, -1))
        return cleaned(area, self.noise * self.length)

    def written_pieces(self, figures: int | None = None) -> list[tuple[Scalar, Scalar, str]]:
        """One variant's pieces as (from, to, expression): in a file's syntax, or typeset to `figures`."""
        return written_pieces(self.breaks, self.pieces, self.noise, figures)

    def _value(self, x: Scalar, nudge: Scalar) -> Scalar:
        index = piece_at(self.breaks, x, nudge)
        start, end = pick(self.breaks, index), pick(self.breaks, index + 1)
        piece = Polynomial(pick(self.pieces.coefficients, index, axis=-2))
        return cleaned(piece((x - start) / (end - start)), self.noise)

    @cached_property
    def _numeric(self) -> Polynomial:
        return Polynomial(floats(self.pieces.coefficients)).for_each(self.noise)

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

    def _stretch(self, first_knot: int, last_knot: int) -> tuple[Scalar, Scalar]:
        """Where knots with one value lie. Only whole pieces are level; anything shorter is a single point."""
        per_piece = self._knots.shape[-1]
        start, end = -(-first_knot // per_piece), (last_knot + 1) // per_piece
        if start < end:
            return entry(self.breaks, start), entry(self.breaks, end)
        span = slice(first_knot, last_knot + 1)
        ts = self._flat(self._knots)[..., span]
        slopes = np.abs(self._flat(self._numeric.derivative().at_each(self._knots))[..., span])
        best = np.argmin(np.where((ts == 0) | (ts == 1), -1, slopes), axis=-1)
        point = self._distance((first_knot + best) // per_piece, pick(ts, best))
        return point, point

    def _crossing(self, number: int) -> Scalar:
        """Where the sign changes between this knot and the next."""
        piece, knot = divmod(number, self._knots.shape[-1])
        if knot + 1 == self._knots.shape[-1]:
            return entry(self.breaks, piece + 1)
        low, high = self._knots[..., piece, knot], self._knots[..., piece, knot + 1]
        return self._distance(piece, root_between(self._numeric.select(piece), low, high))

    def _distance(self, piece: Scalar, t: Scalar) -> Scalar:
        return pick(self.breaks, piece) * (1 - t) + pick(self.breaks, piece + 1) * t
