"""The right diagram, as segments in the form of an answer."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.scalars import Scalar, has_symbols
from grader.outlines import marks_of, true_outline
from grader.trials import trials
from problems.parts import Part
from problems.variant import Variant

_SHORTEST = 0.02  # of the run: an inflection nearer than this to a break gets no cut


def written(value: Scalar) -> float | str:
    return value.written() if has_symbols(value) else float(f"{float(value):.12g}") + 0


def exact_diagram(
    variant: Variant, part: Part, write: Callable[[Scalar], Any] = written
) -> list[dict[str, Any]]:
    """Cut where the polynomial changes and at inflections. Values are in the field's unit.

    Each distance and value goes through `write`, which by default gives a number, or text if it has symbols.
    """
    function: Piecewise = variant.answer(part)
    per = variant.units.per(part.unit)
    function = function if per == 1 else function * (1 / per)
    general = trials(variant)[0].variant  # in which nothing vanishes by a coincidence of the examples
    outline, shape = true_outline(variant, part), true_outline(general, part)
    marks, segments = marks_of(variant, part), []
    for first, last in pairwise(shape.changes()):
        degree = shape.degree(shape.marks[first], shape.marks[last])
        low, high = marks[first], marks[last]
        bends = len(outline.curvatures(float(low), float(high)))
        for start, end in pairwise([low, *(_inflections(function, low, high) if bends > 1 else ()), high]):
            ends = {"from": start, "to": end, "start": function.at(start, "after")}
            ends["end"] = function.at(end, "before")
            segment = {name: write(value) for name, value in ends.items()} | {"degree": degree}
            if degree > 1:
                middle = (float(start) + float(end)) / 2
                sign = outline.curvature(middle) or shape.curvature(sum(shape.marks[first : first + 2]) / 2)
                segment["curvature"] = "+" if sign > 0 else "-"
            for peak in outline.peaks(float(start), float(end)):
                at, value = min(function.turning_points(), key=lambda turn: abs(float(turn[0]) - peak.at))
                segment["peak"] = {"at": write(at), "value": write(value)}
            segments.append(segment)
    return segments


def _inflections(function: Piecewise, low: Scalar, high: Scalar) -> list[Scalar]:
    margin = _SHORTEST * float(function.length)
    bending = Piecewise(function.breaks, function.pieces.derivative().derivative(), function.noise)
    try:
        return [z.at for z in bending.zeros() if float(low) + margin < float(z.at) < float(high) - margin]
    except StructureError:  # they have no closed form, and a curve need not be cut there
        return []
