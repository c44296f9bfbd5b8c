"""A sketch against the true shape, feature by feature."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.scalars import Array
from analysis.shapes import Deflection, Sketch
from analysis.shapes.truth import NOTHING
from grader.answers.shape.leeway import Lobe, Span, reversals, runs_of

CURVATURE, DETAIL = 2, 1  # the weights of a length of one curvature, and of any other feature
SLIGHT_KINK = 0.1  # of the largest rotation
SLIGHT_SWAY = 0.2  # of the largest displacement


@dataclass(frozen=True)
class Feature:
    """`earned` is from 0 to 1. A fault has its `rule`, and a `place`: a node, or a line and a share of it."""

    weight: int
    earned: float = 0
    rule: str = ""
    place: str | tuple[int, float] = ""
    curved: bool = False  # it is a length that truly bends


class Standard:
    """What is required of any sketch of one deflection."""

    def __init__(self, deflection: Deflection) -> None:
        self.deflection, self.outline = deflection, deflection.outline
        self.spans = [
            Span(deflection, index, run)
            for index, line in enumerate(self.outline.lines)
            for run in self.outline.spans(line)
        ]

    def features(self, sketch: Sketch) -> list[Feature]:
        """One for all that the true shape has, and one for all that the sketch has wrongly besides."""
        found: list[Feature] = []
        for span in self.spans:
            drawn = sketch.curves[span.line].at(span.shares)
            found += [*self._curvatures(span, drawn), *_inflections(span, drawn)]
        return [*found, *self._kinks(sketch), *self._sway(sketch)]

    def is_reversed(self, sketch: Sketch) -> bool:
        return all(
            (sketch.curves[span.line].at(span.shares[lobe.core]) == -lobe.sign).all()
            for span in self.spans
            for lobe in span.lobes
        )

    def _curvatures(self, span: Span, drawn: Array) -> Iterator[Feature]:
        for lobe in span.lobes:
            missed = drawn[lobe.core] != lobe.sign
            faults = [lobe.core[part] for part in runs_of(missed) if missed[part[0]]]
            faults = [fault for fault in faults if _overrun(span, drawn, lobe, fault) is None]
            if not faults:
                yield Feature(CURVATURE, 1, curved=bool(lobe.sign))
                continue
            worst = max(faults, key=lambda fault: np.ptp(span.x[fault]))
            wrong = sum(np.ptp(span.x[fault]) for fault in faults)
            earned = 0.5 if wrong < 0.6 * np.ptp(span.x[lobe.core]) else 0
            middle = int(worst[len(worst) // 2])
            rule = self._rule(span, drawn, lobe, middle)
            yield Feature(CURVATURE, earned, rule, _place(span, middle), bool(lobe.sign))

    def _rule(self, span: Span, drawn: Array, lobe: Lobe, at: int) -> str:
        """Why a lobe is not as it is drawn at a sample."""
        outline = self.outline
        ends = [span.run.nodes[end] for end in (0, -1) if lobe.samples[end] == range(len(drawn))[end]]
        if not lobe.sign:
            return "shape-free-end" if any(map(outline.is_tip, ends)) else "shape-no-moment"
        if not drawn[at]:
            return "shape-straight"
        if (drawn[lobe.core] == lobe.sign).any():
            return "shape-inflection-extra"
        if not any(
            other.sign == drawn[at] and (drawn[other.core] == other.sign).any() for other in span.lobes
        ):
            return "shape-curvature"
        for node in (node for node in ends if span.has_moment_at(node)):
            if outline.is_clamped(node):
                return "shape-fixed-end"
            if self._is_corner(node):
                return "shape-corner"
            if outline.structure.support_at(node) and len(outline.ends_at(node)) > 1:
                return "shape-over-support"
        return "shape-inflection-missing"

    def _is_corner(self, node: str) -> bool:
        links = {link for link, _ in self.outline.ends_at(node)}
        return len(links) > 1 and not any(links <= dict(line.steps).keys() for line in self.outline.lines)

    def _kinks(self, sketch: Sketch) -> Iterator[Feature]:
        outline = self.outline
        for node in outline.nodes:
            hinged = [outline.is_hinged(*end) for end in outline.ends_at(node)]
            drawn = node in sketch.kinks
            if any(hinged):
                # It is open to either reading if members also run on through it, or only one is sketched.
                plain = (
                    hinged.count(False) < 2
                    and sum(end[0] in outline.links for end in outline.ends_at(node)) > 1
                )
                if plain and self.deflection.kink(node) > SLIGHT_KINK:
                    yield Feature(DETAIL, 1) if drawn else Feature(DETAIL, 0, "shape-kink-missing", node)
            elif drawn and len(hinged) > 1:
                rule = "shape-kink-corner" if self._is_corner(node) else "shape-kink-extra"
                yield Feature(DETAIL, 0, rule, node)
            elif drawn and outline.is_clamped(node):
                yield Feature(DETAIL, 0, "shape-kink-support", node)

    def _sway(self, sketch: Sketch) -> Iterator[Feature]:
        node, sway = self.outline.sway_node, self.deflection.sway
        if node and not NOTHING < abs(sway) < SLIGHT_SWAY:
            right = (sketch.sway or 0) == np.sign(sway)
            yield Feature(DETAIL, 1) if right else Feature(DETAIL, 0, "shape-sway", node)


def _place(span: Span, sample: int) -> tuple[int, float]:
    return span.line, float(span.shares[sample])


def _overrun(span: Span, drawn: Array, lobe: Lobe, fault: Array) -> int | None:
    """Where the sketch does reverse, if a fault is only a neighbour's curvature carried on too far."""
    if not lobe.sign or (drawn[fault] != -lobe.sign).any():
        return None
    piece = next(part for part in runs_of(drawn) if part[0] <= fault[0] <= part[-1])
    before, after = piece[0] < lobe.samples[0], piece[-1] > lobe.samples[-1]
    if before == after or not (drawn[lobe.core] == lobe.sign).any():
        return None
    return int(piece[-1] if before else piece[0])


def _inflections(span: Span, drawn: Array) -> Iterator[Feature]:
    """What happens before, between and after the cores. A fault of a core itself is not noted again."""
    lobes: list[Lobe | None] = [None, *span.lobes, None]
    for left, right in pairwise(lobes):
        first, last = left.core[-1] if left else 0, right.core[0] if right else len(drawn) - 1
        missed = [
            (lobe, at) for lobe, at in ((left, first), (right, last)) if lobe and drawn[at] != lobe.sign
        ]
        inflects = bool(left and right and left.sign * right.sign < 0)
        overruns = [_overrun(span, drawn, lobe, np.array([at])) for lobe, at in missed]
        if overrun := next(filter(None, overruns), None):
            yield Feature(DETAIL, 0, "shape-inflection-place", _place(span, overrun))
        elif not missed and _wavers(span, drawn, first, last):
            yield Feature(DETAIL, 0, "shape-inflection-extra", _place(span, (first + last) // 2))
        elif inflects:
            yield Feature(DETAIL, not missed)


def _wavers(span: Span, drawn: Array, first: int, last: int) -> bool:
    allowed = span.changes_allowed(first, last) if span.lobes else 2
    inner = [sample for sample in range(first, last + 1) if not span.at_end[sample]]
    return reversals(drawn[inner]) > allowed
