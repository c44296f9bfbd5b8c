"""A typed function as values along its run, and on which stretches between nodes they agree with a key."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import comb

import numpy as np

from analysis.caching import cached_property
from analysis.functions.piecewise import Piecewise
from analysis.runs import Run
from analysis.scalars import Array
from grader.reading.pieces import Piece
from grader.reading.stretches import stretches
from grader.tolerance import Tolerance

_SHARES = (1 - np.cos(np.linspace(0.05, np.pi - 0.05, 12))) / 2  # of each stretch, where values are compared
_MOST_DOUBT = 0.1  # of the function's largest value: what rounding in any form may excuse
_THIRD_FIGURE = 0.005  # the most that rounding to three figures moves a number

_POWERS = np.arange(6)  # up to the elastic curve under a triangular load
_BASIS = _SHARES[:, None] ** _POWERS
_FIT = np.linalg.pinv(_BASIS)
_BINOMIALS = np.array([[comb(n, k) for n in _POWERS] for k in _POWERS])


@dataclass(frozen=True)
class Samples:
    """Each array has a row for each stretch. The values are NaN where no piece holds."""

    nodes: Array  # their distances
    xs: Array
    values: Array
    doubts: Array
    single: bool  # whether it is one expression for the whole run

    @classmethod
    def of(cls, pieces: Sequence[Piece], run: Run, symbols: Mapping[str, float]) -> "Samples":
        nodes = np.array(run.distances, dtype=float)
        xs = nodes[:-1, None] + np.diff(nodes)[:, None] * _SHARES
        values, doubts, free = np.full(xs.shape, np.nan), np.zeros(xs.shape), np.ones(xs.shape, bool)
        for start, end, formula in stretches(pieces, run, symbols):
            if (here := free & (start <= xs) & (xs <= end)).any():
                at = {**symbols, "x": xs[here]}
                values[here], doubts[here] = formula.at(at), formula.doubt(at)
                free &= ~here
        return cls(nodes, xs, values, doubts, len(pieces) == 1)

    def hits(self, key: Piecewise, tolerance: Tolerance) -> tuple[bool, ...]:
        keys = key.sample(self.xs.ravel()).reshape(self.xs.shape)
        largest = np.abs(keys).max(axis=1, keepdims=True)
        allowed = np.maximum(tolerance.share * largest, tolerance.floor)
        allowed = np.maximum(allowed, np.minimum(self.doubts, _MOST_DOUBT * largest.max()))
        near = (np.abs(self.values - keys) <= allowed).all(axis=1)
        return tuple((near | self._is_rounded(keys, tolerance)).tolist())

    def _is_rounded(self, keys: Array, tolerance: Tolerance) -> Array:
        """Whether it is the key in powers of x, term by term to three figures, however they cancel."""
        errors = self.values - keys
        fits = np.abs(errors @ (_BASIS @ _FIT).T - errors).max(axis=1) <= tolerance.floor
        misses, terms = (np.abs(np.einsum("skp,sp->sk", self._to_terms, each)) for each in (errors, keys))
        unexplained = misses * (misses > min(_THIRD_FIGURE, tolerance.share) * terms)
        return fits & (unexplained.sum(axis=1) <= tolerance.floor)

    @cached_property
    def _to_terms(self) -> Array:
        """From a stretch's values to the terms of their polynomial in x, each at the stretch's end."""
        start, end = self.nodes[:-1, None, None], self.nodes[1:, None, None]
        k, n = _POWERS[:, None], _POWERS
        return _BINOMIALS * (-start) ** np.maximum(n - k, 0) * end**k / (end - start) ** n @ _FIT
