"""One variant's function as a sketch shows it: where it breaks, and its degree, curvature and peaks."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import groupby, pairwise
from math import factorial, perm
from typing import NamedTuple

from analysis.caching import cached_property
from analysis.functions.piecewise import Piecewise, Side
from analysis.scalars import SAME_PLACE

HIGHEST = 3  # the degree that stands for cubic or higher
_SHARES = (0.05, 0.2, 0.35, 0.5, 0.65, 0.8, 0.95)  # of a stretch, where its shape is read


class Peak(NamedTuple):
    at: float
    value: float
    sign: int  # 1 for a crest, and −1 for a trough


class Outline:
    """In floats. It may break only at `marks`: other breaks part the pieces of one fitted curve."""

    def __init__(self, function: Piecewise, marks: Sequence[float] = ()) -> None:
        self._function = function
        self.breaks: list[float] = function.breaks.tolist()
        self.marks = list(marks) or self.breaks
        self.noise = 100 * float(function.noise)
        self._slack = SAME_PLACE * self.breaks[-1]
        self._terms: list[list[float]] = self._function.pieces.coefficients.tolist()
        self._degrees = [
            max((power for power, term in enumerate(terms) if abs(term) > self.noise), default=0)
            for terms in self._terms
        ]

    def at(self, x: float, side: Side = "after") -> float:
        value = self._derivative(self._piece(x, side), x, 0)
        return value if abs(value) > self.noise else 0.0

    def continued(self, x: float, beyond: float) -> float:
        """The value at `beyond`, if the piece that ends at x went on."""
        return self._derivative(self._piece(x, "before"), beyond, 0)

    def jump(self, x: float) -> float:
        step = self.at(x, "after") - self.at(x, "before")
        return step if abs(step) > self.noise else 0.0

    def degree(self, start: float, end: float) -> int:
        """Over most of that stretch."""
        if (piece := self._piece(start)) == self._piece(end, "before"):
            return min(self._degrees[piece], HIGHEST)
        degrees = sorted(self._degrees[self._piece(start + share * (end - start))] for share in _SHARES)
        return min(degrees[len(degrees) // 2], HIGHEST)

    def curvatures(self, start: float, end: float) -> list[int]:
        """The signs that the second derivative takes there, in order."""
        if max(self._degrees) < 2:
            return []
        signs = (self.curvature(start + share * (end - start)) for share in _SHARES)
        return [sign for sign, _ in groupby(filter(None, signs))]

    def curvature(self, x: float) -> int:
        piece = self._piece(x)
        bend = self._derivative(piece, x, 2) * self._width(piece) ** 2
        return 0 if self._degrees[piece] < 2 or not bend else 1 if bend > 0 else -1

    def peaks(self, start: float, end: float) -> list[Peak]:
        """Where it turns smoothly, inside that stretch."""
        return [peak for peak in self._peaks if start + self._slack < peak.at < end - self._slack]

    def changes(self) -> list[int]:
        """By their index, the two ends and the marks at which another polynomial takes over."""
        last = len(self.marks) - 1
        return [0, *(index for index in range(1, last) if not self._goes_on(self.marks[index])), last]

    def has_form_of(self, other: "Outline") -> bool:
        """Whether it has the other's peaks between each two marks, and bends as that does."""
        return len(self.marks) == len(other.marks) and all(
            len(self.peaks(*own)) == len(other.peaks(*theirs))
            and other.curvatures(*theirs) in ([], self.curvatures(*own))
            for own, theirs in zip(pairwise(self.marks), pairwise(other.marks), strict=True)
        )

    @cached_property
    def _peaks(self) -> list[Peak]:
        turns = self._function.turning_points() if max(self._degrees) > 1 else []
        step = 1e-4 * self.breaks[-1]
        return [Peak(float(x), float(value), -self.curvature(float(x) - step)) for x, value in turns]

    def _goes_on(self, x: float) -> bool:
        before, after = self._piece(x, "before"), self._piece(x, "after")
        width = min(self._width(before), self._width(after))
        return all(
            abs(self._derivative(after, x, order) - self._derivative(before, x, order)) * width**order
            <= self.noise * factorial(order)
            for order in range(HIGHEST + 2)
        )

    def _piece(self, x: float, side: Side = "after") -> int:
        nudged = x + (self._slack if side == "after" else -self._slack)
        return bisect_right(self.breaks, nudged, 1, len(self.breaks) - 1) - 1

    def _width(self, piece: int) -> float:
        return self.breaks[piece + 1] - self.breaks[piece]

    def _derivative(self, piece: int, x: float, order: int) -> float:
        width, terms = self._width(piece), self._terms[piece]
        t, value = (x - self.breaks[piece]) / width, 0.0
        for power in range(len(terms) - 1, order - 1, -1):
            value = value * t + terms[power] * perm(power, order)
        return value / width**order
