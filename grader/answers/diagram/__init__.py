"""A function along a run, drawn as segments: N, V, M or an influence line. It is marked feature by feature."""

import json
from dataclasses import replace
from typing import Any

from analysis.functions.outline import Outline
from analysis.functions.piecewise import Piecewise
from grader.answers.diagram.comparing import Comparison
from grader.answers.diagram.drawing import Drawing
from grader.answers.diagram.exact import exact_diagram
from grader.answers.diagram.features import Features
from grader.answers.diagram.reading import (
    EXAMPLE,
    Position,
    Reader,
    Reading,
    distance_field,
    nearness,
    run_of,
)
from grader.answers.drawn import DrawnAnswer
from grader.reading.echo import echo
from grader.results import CORRECT, Judgement, Verdict
from grader.tolerance import Tolerance
from grader.trials import Trial
from problems.parts import Part
from problems.variant import Variant

__all__ = ["DiagramAnswer", "exact_diagram"]

_SHAPES = ("constant", "straight", "a parabola", "cubic or higher")
_BENDS = {0: "", 1: " with positive curvature", -1: " with negative curvature"}


class DiagramAnswer(DrawnAnswer):
    widget = "diagram"
    example = EXAMPLE

    def read_drawing(self, data: Any, variant: Variant, part: Part) -> Reading:
        return Reader(variant, part).read(data)

    def shown(self, reading: Reading, variant: Variant, part: Part) -> str:
        def place(at: Position) -> str:
            return at if isinstance(at, str) else echo(at, variant, distance_field(variant, part))

        lines = []
        for each in reading.segments:
            start, end = (echo(typed.value, variant, part) for typed in (each.start, each.end))
            peak = each.peak and f", peak {echo(each.peak.value, variant, part)} at {place(each.peak.at)}"
            shape = _SHAPES[each.degree] + _BENDS[each.curvature]
            lines.append(
                f"From {place(each.start.at)} to {place(each.end.at)}: {start} to {end}, {shape}{peak or ''}"
            )
        return "\n".join(lines)

    def value(self, reading: Reading, trial: Trial, part: Part) -> Drawing:
        return Drawing.of(reading, trial, part)

    def mark(self, value: Drawing, key: Piecewise, variant: Variant, part: Part) -> Judgement:
        features, comparison = Features.of(variant, part), _comparison(value, key, variant, part)
        hits = features.hits([comparison.stretch(span.start, span.end) for span in features.spans])
        if all(hits):
            return CORRECT
        if all(abs(point.value) <= comparison.values.floor for point in value.points()):
            hits = (False,) * len(hits)  # zero all along earns nothing unless it is right
        if not any(hits):
            return Judgement(
                Verdict.WRONG, 0, "This diagram is not right.", pieces=hits, weights=features.weights
            )
        feedback = "Some of this diagram is not right."
        return Judgement(
            Verdict.PARTIAL, features.score(hits), feedback, pieces=hits, weights=features.weights
        )

    def right(self, variant: Variant, part: Part) -> str:
        return json.dumps(exact_diagram(variant, part))

    def wrong(self, variant: Variant, part: Part) -> str:
        value = 4 * float(part.quantity.scale(variant.numeric)) / variant.units.per(part.unit) or 1
        off = {"start": f"{value:.6g}", "end": f"{value:.6g}", "curvature": "+", "peak": None}
        segments = exact_diagram(variant, part)
        return json.dumps([each | off | {"degree": 0 if each["degree"] > 1 else 2} for each in segments])


def _comparison(drawing: Drawing, key: Piecewise, variant: Variant, part: Part) -> Comparison:
    values = Tolerance.of(variant, part)
    places = replace(nearness(run_of(variant, part)), share=values.share)
    return Comparison(drawing, Outline(key), values, places)
