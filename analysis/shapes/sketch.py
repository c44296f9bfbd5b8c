"""A qualitative deflected shape."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from analysis.scalars import Array

Piece = tuple[float, float, int]  # from and to, as shares of a line, and the sign of M between them


@dataclass(frozen=True)
class Curve:
    """How one line bends. `bends` are signs of M, which change at the shares `changes` of its length."""

    bends: tuple[int, ...] = (0,)
    changes: tuple[float, ...] = field(default=(), compare=False)

    @classmethod
    def of(cls, pieces: Iterable[Piece]) -> "Curve":
        """From pieces that do not overlap. It is straight where there is none."""
        starts: list[tuple[float, int]] = []
        reached = 0.0
        for start, end, bend in sorted(piece for piece in pieces if piece[0] < piece[1]):
            starts += [(reached, 0)] * (start > reached) + [(start, bend)]
            reached = end
        starts += [(reached, 0)] * (reached < 1)
        merged = [next(alike) for _, alike in groupby(starts, lambda start: start[1])]
        return cls(tuple(bend for _, bend in merged), tuple(start for start, _ in merged[1:]))

    @property
    def pieces(self) -> list[Piece]:
        return list(zip((0.0, *self.changes), (*self.changes, 1.0), self.bends, strict=True))

    def at(self, shares: Array) -> Array:
        return np.array(self.bends)[np.searchsorted(self.changes, shares)]


@dataclass(frozen=True)
class Sketch:
    """A curve for each line of an outline. `sway` is 1 to the right, and None if nothing is said of it."""

    curves: tuple[Curve, ...]
    kinks: frozenset[str] = frozenset()
    sway: int | None = None

    @property
    def curved(self) -> bool:
        return any(any(curve.bends) for curve in self.curves)
