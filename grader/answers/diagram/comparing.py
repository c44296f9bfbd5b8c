"""A drawing held against a key, on each stretch of the true diagram."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from analysis.functions.outline import Outline, Peak
from analysis.functions.piecewise import Side
from analysis.scalars import SAME_PLACE
from grader.answers.diagram.drawing import Drawing, Point, Segment
from grader.tolerance import Tolerance

THIRD_FIGURE = 0.005  # the most that rounding moves a cut


class Ordinate(NamedTuple):
    """A value that the drawing has on one side of a place. It is `stated` if a segment ends there."""

    x: float
    side: Side
    value: float
    key: float
    right: bool
    stated: bool = True


class Turn(NamedTuple):
    """What was drawn for one of the key's peaks."""

    drawn: Point | None
    place: bool
    value: bool


@dataclass(frozen=True)
class Stretch:
    """`first` and `last` are missing where nothing is drawn, or where a curve passes without a value."""

    start: float
    end: float
    first: Ordinate | None
    last: Ordinate | None
    cuts: list[Ordinate]  # inside it
    turns: list[Turn]
    false_peaks: list[Point]
    gaps: list[tuple[float, float]]
    wrong_degree: list[Segment]
    wrong_curvature: list[Segment]
    crooked: bool  # whether what should be one straight line is several

    @property
    def ends(self) -> tuple[bool, bool]:
        return bool(self.first and self.first.right), bool(self.last and self.last.right)

    @property
    def run_over(self) -> bool:
        """Whether one line or curve is carried on through an end of it, where another should take over."""
        return not self.gaps and any(
            not each or not (each.stated or each.right) for each in (self.first, self.last)
        )

    def is_peak(self, x: float) -> bool:
        """Whether a cut there stands for a peak, with one value on its two sides."""
        values = {cut.value for cut in self.cuts if cut.x == x}
        return len(values) == 1 and any(turn.drawn and turn.drawn.x == x for turn in self.turns)

    @property
    def ordinates(self) -> list[Ordinate]:
        return [each for each in (self.first, *self.cuts, self.last) if each]


class Comparison:
    """`values` is the tolerance of ordinates, and `places` that of the place of a peak."""

    def __init__(self, drawing: Drawing, key: Outline, values: Tolerance, places: Tolerance) -> None:
        self.drawing, self.key, self.values, self.places = drawing, key, values, places
        self._slack = SAME_PLACE * key.breaks[-1]

    def same(self, one: float, other: float) -> bool:
        """Whether two drawn values could both be right for one key."""
        return abs(one - other) <= self.values.around(one) + self.values.around(other)

    def stretch(self, start: float, end: float) -> Stretch:
        low, high = start + self._slack, end - self._slack
        segments = [s for s in self.drawing.segments if s.start.x < high and s.end.x > low]
        spans = [(max(s.start.x, start), min(s.end.x, end)) for s in segments]
        edges = [start, *(x for span in spans for x in span), end]
        first = self._end(segments[0], start, "after") if segments else None
        last = self._end(segments[-1], end, "before") if segments else None
        sided: list[tuple[Point, Side]] = [
            each
            for s in segments
            for each in ((s.start, "after"), (s.end, "before"))
            if low < each[0].x < high
        ]
        cuts = [self._cut(point, side, start, end) for point, side in sided]
        marked = [s.peak for s in self.drawing.segments if s.peak and low - 2 * self._slack <= s.peak.x]
        marked = [peak for peak in marked if peak.x < high or end == self.key.breaks[-1]]
        peaks = self.key.peaks(start, end)
        false_peaks = [point for point in marked if not self._is_peak(point, peaks, start, end)]
        sound = not false_peaks and all(cut.right for cut in cuts)
        points = [point for point, _ in sided]
        return Stretch(
            start,
            end,
            first,
            last,
            cuts,
            [self._turn(peak, peaks, marked, points, (start, end), sound) for peak in peaks],
            false_peaks,
            [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if b - a > self._slack],
            [s for s, span in zip(segments, spans, strict=True) if not self._has_degree(s, *span)],
            [s for s, span in zip(segments, spans, strict=True) if not self._has_curvature(s, *span)],
            self.key.degree(start, end) < 2 and self._is_crooked(first, cuts, last),
        )

    def _fits(self, point: Point, key: float) -> bool:
        return self.values.accepts(point.value, key) or abs(point.value - key) <= point.doubt

    def _end(self, segment: Segment, x: float, side: Side) -> Ordinate | None:
        key, point = self.key.at(x, side), segment.start if side == "after" else segment.end
        if abs(point.x - x) <= self._slack:
            return Ordinate(x, side, point.value, key, self._fits(point, key))
        if not segment.start.x < x < segment.end.x:
            return None
        if segment.degree < 2:
            return Ordinate(x, side, segment.chord(x), key, self.values.accepts(segment.chord(x), key), False)
        if segment.peak and self.places.accepts(segment.peak.x, x):
            smooth = segment.degree > 2 and self._fits(segment.peak, key)  # two parabolas are never one
            return Ordinate(x, side, segment.peak.value, key, smooth, False)
        return None

    def _cut(self, point: Point, side: Side, start: float, end: float) -> Ordinate:
        """Its distance may be rounded, so its value may be that of a place beside it."""
        reach, key = THIRD_FIGURE * point.x, self.key.at(point.x, side)
        keys = key, self.key.at(max(point.x - reach, start)), self.key.at(min(point.x + reach, end), "before")
        nearest = min(max(point.value, min(keys)), max(keys))
        return Ordinate(point.x, side, point.value, key, self._fits(point, nearest))

    def _is_peak(self, point: Point, peaks: list[Peak], start: float, end: float) -> bool:
        """A value at a break may be marked as a peak too, and so may a peak just beyond the break."""
        others = self.key.peaks(start - self.places.around(start), end + self.places.around(end))
        places = [(peak.at, peak.value) for peak in (*peaks, *others)]
        places += [(x, self.key.at(x, side)) for x in (start, end) for side in ("before", "after")]
        return any(self.places.accepts(point.x, x) and self._fits(point, value) for x, value in places)

    def _turn(
        self,
        peak: Peak,
        peaks: list[Peak],
        marked: list[Point],
        cuts: list[Point],
        ends: tuple[float, float],
        sound: bool,
    ) -> Turn:
        """A cut may stand for a peak. Unless all are right only one is tried, so guesses gain nothing."""
        if any(self.places.accepts(x, peak.at) for x in ends) and not marked:
            return Turn(None, sound, sound)  # the value at the break is as good

        def judged(point: Point) -> Turn:
            return Turn(point, self.places.accepts(point.x, peak.at), self._fits(point, peak.value))

        def own(points: list[Point]) -> list[Point]:
            return [p for p in points if peak is min(peaks, key=lambda each: abs(each.at - p.x))]

        for turn in map(judged, marked + cuts) if sound else ():
            if turn.place and turn.value:
                return turn
        drawn = max(own(marked) or own(cuts), key=lambda point: peak.sign * point.value, default=None)
        if drawn:
            turn = judged(drawn)
            if drawn in marked or turn.place or turn.value:
                return turn
        return Turn(None, False, False)

    def _has_degree(self, segment: Segment, start: float, end: float) -> bool:
        degree = self.key.degree(start, end)
        if max(degree, segment.degree) > 1:
            return segment.degree == degree
        level = self.same(segment.start.value, segment.end.value)
        if degree == 0:
            return level or segment.degree == 0
        if segment.degree == 1 and segment.start.value != segment.end.value:
            return True
        # Drawn level, which will do where the slope is too slight to show in the values.
        keys = self.key.at(start), self.key.at(end, "before")
        return level and all(self._fits(segment.start, key) for key in keys)

    def _has_curvature(self, segment: Segment, start: float, end: float) -> bool:
        """Either sign will do where the key has both."""
        return segment.curvature in (self.key.curvatures(start, end) or [0])

    def _is_crooked(self, first: Ordinate | None, cuts: list[Ordinate], last: Ordinate | None) -> bool:
        drawn = [each for each in (first, *cuts, last) if each]
        if not cuts or all(each.right for each in drawn) or drawn[0].x == drawn[-1].x:
            return False
        line = Segment(Point(drawn[0].x, drawn[0].value), Point(drawn[-1].x, drawn[-1].value), 1, 0, None)
        allowed = 2 * max(self.values.around(each.value) for each in drawn)
        steps = (abs(a.value - b.value) for a, b in pairwise(cuts) if a.x == b.x)
        return max([*steps, *(abs(cut.value - line.chord(cut.x)) for cut in cuts)]) > allowed
