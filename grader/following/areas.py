"""M from the area under a student's own V, whether they drew that or typed it."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array
from grader.answers.diagram.drawing import Drawing, Segment
from grader.answers.samples import Samples
from grader.tolerance import Tolerance


def own_shear(value: Drawing | Samples, true: Piecewise, tolerance: Tolerance) -> Piecewise:
    """Their V as a function. It is the true one wherever they have given none."""
    if isinstance(value, Samples):
        pieces = [_typed(value, true, *span, tolerance) for span in pairwise(true.breaks)]
        return Piecewise(true.breaks, Polynomial.gather(pieces), true.noise)
    cuts = [point.x for segment in value.segments for point in (segment.start, segment.end)]
    breaks = np.union1d(true.breaks, [x for x in cuts if np.abs(true.breaks - x).min() > 1e-6 * true.length])
    pieces = []
    for start, end in pairwise(breaks):
        over = [each for each in value.segments if each.start.x < (start + end) / 2 < each.end.x]
        pieces.append(_drawn(over[0], true, start, end, tolerance) if over else true.between(start, end))
    return Piecewise(breaks, Polynomial.gather(pieces), true.noise)


def moments(shear: Piecewise, moment: Piecewise, sign: int) -> Iterator[Piecewise]:
    """Marching from the start and from the end, with the value there and the jumps that `moment` has."""
    spans = list(pairwise(shear.breaks))
    base = Polynomial.gather([moment.between(*span) for span in spans])
    areas = (shear.pieces * sign).integral(np.diff(shear.breaks))
    extra = areas - (base - Polynomial.of(base.start))
    reached: Array = np.cumsum(extra.end)
    before = reached - extra.end
    for offset in (before, before - reached[-1]):
        yield Piecewise(shear.breaks, base + extra + Polynomial.of(offset), moment.noise)


def _drawn(segment: Segment, true: Piecewise, start: float, end: float, tolerance: Tolerance) -> Polynomial:
    """A curve is not fixed by its ends, so it is the true curve, moved to meet them."""
    first, last = segment.start, segment.end
    if segment.degree > 1:
        shift = segment._replace(
            start=first._replace(value=first.value - true.at(first.x, "after")),
            end=last._replace(value=last.value - true.at(last.x, "before")),
        )
        return true.between(start, end) + _chord(shift, start, end)
    if tolerance.accepts(first.value, mean := (first.value + last.value) / 2):
        return Polynomial.of(mean)
    return _chord(segment, start, end)


def _chord(segment: Segment, start: float, end: float) -> Polynomial:
    return Polynomial.line(segment.chord(start), segment.chord(end) - segment.chord(start))


def _typed(samples: Samples, true: Piecewise, start: float, end: float, tolerance: Tolerance) -> Polynomial:
    """The true function, with the lowest polynomial that makes up the difference."""
    row = int(np.searchsorted(samples.nodes, (start + end) / 2)) - 1
    xs, piece = samples.xs[row], true.between(start, end)
    errors = samples.values[row] - true.sample(xs)
    if not np.isfinite(errors).all():
        return piece
    for degree in range(4):
        fit = Polynomial(np.polynomial.polynomial.polyfit((xs - start) / (end - start), errors, degree))
        if np.abs(fit((xs - start) / (end - start)) - errors).max() <= tolerance.floor:
            break
    return piece + fit
