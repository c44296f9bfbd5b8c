"""Where the text in a diagram is plotted. It is read as the marker reads it, and no key is worked out."""

import json
import math
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from grader.answers.diagram.reading import distance_field
from grader.reading.echo import echo
from grader.reading.measures import read_measure
from grader.reading.numerals import settle_commas
from grader.reading.text import Unreadable, clean
from problems.notation import RESULT, show
from problems.parts import Form, Part
from problems.variant import Variant

MOST_TEXTS = 200  # of each kind, in one request


def numbers(
    values: Iterable[str], places: Iterable[str], variant: Variant, part: Part, decimal_mark: str
) -> dict[str, Any]:
    """For each text, its `number` in the unit of its field and its `label`, or else an `error`."""
    value, place = replace(part, form=Form.NUMBER), distance_field(variant, part)
    return {
        name: {text: _number(text, variant, field, decimal_mark) for text in [*texts][:MOST_TEXTS]}
        for name, texts, field in (("values", values, value), ("places", places, place))
    }


def numbers_in(drawing: str, variant: Variant, part: Part, decimal_mark: str) -> dict[str, Any]:
    """Of all the text in a stored answer, which may be anything."""
    values: dict[str, None] = {}
    places: dict[str, None] = {}

    def collect(item: dict[str, Any]) -> None:
        for found, names in ((values, ("start", "end", "value")), (places, ("from", "to", "at"))):
            found |= {item[name]: None for name in names if isinstance(item.get(name), str)}

    try:
        json.loads(drawing, object_hook=collect)
    except (ValueError, RecursionError):
        values.clear()
    return numbers(values, places, variant, part, decimal_mark)


def _number(text: str, variant: Variant, field: Part, decimal_mark: str) -> dict[str, Any]:
    try:
        formula = read_measure(settle_commas(clean(text), decimal_mark), field, variant.units).formula
    except Unreadable as error:
        return {"error": str(error)}
    examples = {name: float(variant.values[name]) for name in field.symbols}
    number = formula.at(examples) / variant.units.per(field.unit)
    if not math.isfinite(number):
        return {"error": "This has no value that can be drawn."}
    label = echo(formula, variant, field) if formula.symbols else show(number, figures=RESULT)
    printed = {name: variant.parameter_text(name, bare=True) for name in field.symbols}
    label = re.sub(r"[A-Za-z][A-Za-z0-9_]*", lambda word: printed.get(word[0], word[0]), label)
    return {"number": number, "label": _compact(label)}


def _compact(label: str) -> str:
    """`(−7)·q·L²` is `−7qL²`."""
    return re.sub(r"·(?![\d.])", "", re.sub(r"^\((−[^ ()]+)\)(?=[·/])", r"\1", label))
