"""A student's diagram in numbers, with its segments joined up and their ends moved onto the breaks."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from grader.answers.diagram.reading import Reading, Typed, distance, nearness, run_of
from grader.answers.number import rounding_doubt
from grader.outlines import true_outline
from grader.tolerance import Tolerance
from grader.trials import Trial
from problems.parts import Part


class Point(NamedTuple):
    x: float
    value: float
    doubt: float = 0  # how far rounded coefficients may have moved the value

    def flipped(self) -> "Point":
        return self._replace(value=-self.value)


class Segment(NamedTuple):
    start: Point
    end: Point
    degree: int
    curvature: int
    peak: Point | None

    def chord(self, x: float) -> float:
        """The value on the straight line between its ends."""
        share = (x - self.start.x) / (self.end.x - self.start.x)
        return self.start.value + share * (self.end.value - self.start.value)

    def spanning(self, start: float, end: float) -> "Segment":
        return self._replace(start=self.start._replace(x=start), end=self.end._replace(x=end))


@dataclass(frozen=True)
class Drawing:
    """`nodes` has their distances in this trial, and `shares` their places in the figure."""

    segments: tuple[Segment, ...]
    nodes: tuple[float, ...]
    shares: tuple[float, ...]

    @classmethod
    def of(cls, reading: Reading, trial: Trial, part: Part) -> "Drawing":
        run = run_of(trial.variant, part)

        def point(typed: Typed) -> Point:
            x, value = distance(typed.at, run, trial.symbols), typed.value.at(trial.symbols)
            return Point(x, value, rounding_doubt(typed.value, trial, part))

        segments = [
            Segment(point(s.start), point(s.end), s.degree, s.curvature, point(s.peak) if s.peak else None)
            for s in reading.segments
        ]
        true = true_outline(trial.variant, part)
        settled = _settled(segments, [true.marks[index] for index in true.changes()], nearness(run))
        return cls(settled, tuple(map(float, run.distances)), reading.shares)

    def largest(self) -> float:
        return max((abs(p.value) for s in self.segments for p in (s.start, s.peak, s.end) if p), default=0)

    def flipped(self) -> "Drawing":
        """As if it had been drawn on the other side."""
        segments = (
            Segment(s.start.flipped(), s.end.flipped(), s.degree, -s.curvature, s.peak and s.peak.flipped())
            for s in self.segments
        )
        return replace(self, segments=tuple(segments))

    def share(self, x: float) -> float:
        return round(float(np.interp(x, self.nodes, self.shares)), 6)


def _settled(segments: list[Segment], marks: list[float], near: Tolerance) -> tuple[Segment, ...]:
    """A segment that has no value or no length with this trial's symbols is left out."""
    kept: list[Segment] = []
    for segment in segments:
        start, end = segment.start.x, segment.end.x
        if kept and (start < kept[-1].end.x or near.accepts(start, kept[-1].end.x)):
            start = kept[-1].end.x
        numbers = (number for point in (segment.start, segment.end, segment.peak) for number in point or ())
        if start < end and all(map(math.isfinite, numbers)):
            kept.append(segment.spanning(start, end))
    cuts = {point.x for segment in kept for point in (segment.start, segment.end)}
    moved = {cut: min(max(cut, 0), max(marks)) for cut in cuts}
    for mark in marks if cuts else ():
        cut = min(cuts, key=lambda x: abs(x - mark))
        if near.accepts(cut, mark) and mark == min(marks, key=lambda x: abs(x - cut)):
            moved[cut] = mark
    settled = (segment.spanning(moved[segment.start.x], moved[segment.end.x]) for segment in kept)
    return tuple(segment for segment in settled if segment.start.x < segment.end.x)
