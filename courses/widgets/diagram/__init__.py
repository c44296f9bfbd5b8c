"""What the diagram editor is given: where its run lies, a scale to start from, and at last the key."""

from typing import Any

from analysis.scalars import Scalar, has_symbols
from courses.widgets.base import Drawing
from courses.widgets.diagram.numbers import numbers_in
from courses.widgets.diagram.placing import placing
from courses.widgets.diagram.scales import length_scale, value_scale
from grader.answers.diagram import exact_diagram
from problems.figures.scene import is_named
from problems.notation import RESULT, show
from problems.quantities.base import Curve
from problems.units import Kind


class DiagramDrawing(Drawing):
    def given(self) -> dict[str, Any]:
        """The structure is not solved for this."""
        variant, part, conventions = self.variant, self.part, self.conventions
        assert isinstance(part.quantity, Curve)
        run = part.quantity.line(variant)
        return {
            "title": part.description,
            "decimalMark": conventions.decimal_mark,
            "nodes": [
                {"name": node if is_named(node) else "", "at": _typed(distance), **_reading(distance)}
                for node, distance in zip(run.nodes, run.distances, strict=True)
            ],
            "values": {**value_scale(variant, part, run), "unit": part.unit_text},
            "places": {
                **length_scale(variant, run),
                "unit": "" if part.symbols else variant.units.of(Kind.LENGTH).name,
            },
            **placing(variant, part.quantity, conventions),
        }

    def key(self) -> dict[str, Any]:
        """The right segments, in text for which `numbers` has the readings."""
        variant, part = self.variant, self.part
        readings: dict[str, Any] = {}

        def write(value: Scalar) -> str:
            name = f"#{float(value):.12g} {show(value)}"
            readings[name] = _reading(value)
            return name

        segments = exact_diagram(variant, part, write=write)
        return {"segments": segments, "numbers": {"values": readings, "places": readings}}

    def numbers(self) -> dict[str, Any]:
        """Where the text in the drawing is plotted."""
        return numbers_in(self.text, self.variant, self.part, self.decimal_mark)


def _reading(value: Scalar) -> dict[str, Any]:
    return {"number": float(value), "label": show(value, figures=RESULT)}


def _typed(distance: Scalar) -> str:
    return distance.written() if has_symbols(distance) else f"{float(distance):.6g}"
