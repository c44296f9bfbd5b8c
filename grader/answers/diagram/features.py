"""What a diagram's marks are given for. The true diagram fixes the features, so cuts add none."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from analysis.functions.outline import Outline
from grader.answers.diagram.comparing import Stretch
from grader.outlines import true_outline
from problems.parts import Part
from problems.variant import Variant

ORDINATES = 0.6  # of the mark, with jumps and peaks; the rest is for shape and curvature


class Span(NamedTuple):
    """A stretch of the true diagram that is one polynomial."""

    start: float
    end: float
    peaks: int
    curved: bool


@dataclass(frozen=True)
class Features:
    """In order: each span's two ends and the place and value of each peak; then each span's two of shape."""

    spans: tuple[Span, ...]
    weights: tuple[float, ...]

    @classmethod
    def of(cls, variant: Variant, part: Part) -> "Features":
        return variant.remembered(("features", part.quantity), lambda: cls._of(true_outline(variant, part)))

    @classmethod
    def _of(cls, true: Outline) -> "Features":
        places = [true.marks[index] for index in true.changes()]
        spans = [Span(a, b, len(true.peaks(a, b)), true.degree(a, b) > 1) for a, b in pairwise(places)]
        # Where there is no jump, the two sides of a break share one ordinate.
        side = {x: 1 if x in (places[0], places[-1]) or true.jump(x) else 0.5 for x in places}
        values = [w for span in spans for w in (side[span.start], side[span.end], *[0.5] * 2 * span.peaks)]
        shapes = [(1 - ORDINATES) / (2 * len(spans))] * 2 * len(spans)
        return cls(tuple(spans), (*(ORDINATES * weight / sum(values) for weight in values), *shapes))

    def hits(self, stretches: list[Stretch]) -> tuple[bool, ...]:
        pairs = list(zip(self.spans, stretches, strict=True))
        values = [hit for span, stretch in pairs for hit in _values(span, stretch)]
        worked = any(each.right and each.key for stretch in stretches for each in stretch.ordinates)
        worked |= any(turn.value for stretch in stretches for turn in stretch.turns)
        if not worked and any(stretch.run_over for stretch in stretches):  # its zero ends show nothing
            values = [False] * len(values)
        return *values, *(hit for span, stretch in pairs for hit in _shapes(span, stretch))

    def score(self, hits: tuple[bool, ...]) -> float:
        return round(sum(weight for weight, hit in zip(self.weights, hits, strict=True) if hit), 12)

    def share_of_values(self, hits: tuple[bool, ...]) -> float:
        shapes = 2 * len(self.spans)
        return self.score((*hits[:-shapes], *[False] * shapes)) / ORDINATES


def _values(span: Span, stretch: Stretch) -> list[bool]:
    turns = [hit for turn in stretch.turns for hit in (turn.place, turn.value)]
    sound = all(turns) and not stretch.false_peaks and all(cut.right for cut in stretch.cuts)
    if len(stretch.turns) != span.peaks:  # a key that follows from other answers may turn elsewhere
        turns = [sound and all(stretch.ends)] * 2 * span.peaks
    hits = [*stretch.ends, *turns]
    if all(hits) and not sound:  # a wrong value in between costs one feature, unless it comes of another
        hits[-1] = False
    return hits


def _shapes(span: Span, stretch: Stretch) -> tuple[bool, bool]:
    """A curve has its degree and its curvature. A straight line has its degree twice."""
    degree = not (stretch.gaps or stretch.wrong_degree or stretch.crooked or stretch.run_over)
    curvature = not (stretch.gaps or stretch.wrong_curvature)
    return (degree, curvature) if span.curved else (degree and curvature,) * 2
