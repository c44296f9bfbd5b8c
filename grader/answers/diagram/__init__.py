"""N, V, M or an influence line, drawn as segments and marked feature by feature."""

import json
from collections.abc import Mapping
from typing import Any, ClassVar

from analysis.functions.piecewise import Piecewise
from grader.answers.diagram.drawing import Drawing
from grader.answers.diagram.exact import exact_diagram
from grader.answers.diagram.judging import is_right, judge
from grader.answers.diagram.reading import EXAMPLE, Position, Reader, Reading, distance_field
from grader.answers.diagram.rules import RULES
from grader.answers.drawn import DrawnAnswer
from grader.reading.echo import echo
from grader.results import Judgement
from grader.trials import Trial
from problems.parts import Part
from problems.variant import Variant

__all__ = ["DiagramAnswer", "exact_diagram"]

_SHAPES = ("constant", "straight", "a parabola", "cubic or higher")
_BENDS = {0: "", 1: " with positive curvature", -1: " with negative curvature"}


class DiagramAnswer(DrawnAnswer):
    widget = "diagram"
    example = EXAMPLE
    rules: ClassVar[Mapping[str, str]] = {slug: rule.title for slug, rule in RULES.items()}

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
        return judge(value, key, variant, part)

    def accepts(self, value: Drawing, key: Piecewise, variant: Variant, part: Part) -> bool:
        return is_right(value, key, variant, part)

    def slips(self, value: Drawing, variant: Variant, part: Part) -> list[str]:
        notes = judge(value, variant.answer(part), variant, part).notes
        return ["sign"] if [note.rule for note in notes] == ["flipped"] else []

    def right(self, variant: Variant, part: Part) -> str:
        return json.dumps(exact_diagram(variant, part))

    def wrong(self, variant: Variant, part: Part) -> str:
        value = 4 * float(part.quantity.scale(variant.numeric)) / variant.units.per(part.unit) or 1
        off = {"start": f"{value:.6g}", "end": f"{value:.6g}", "curvature": "+", "peak": None}
        segments = exact_diagram(variant, part)
        return json.dumps([each | off | {"degree": 0 if each["degree"] > 1 else 2} for each in segments])
