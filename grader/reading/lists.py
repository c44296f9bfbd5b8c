"""Distances along a run, singly or as a list."""

import re

from grader.reading.formulas import Formula
from grader.reading.measures import Measure, read_measure
from grader.reading.text import Unreadable
from problems.parts import Part
from problems.units import Units

_NONE = re.compile(
    r"(?:(?:there (?:are|is) )?(?:none|no(?: zeros?| zeroes| places?)?)|nowhere|nil|∅|)\.?", re.I
)
_BRACKETED = re.compile(r"\[([^][]*)\]|\{([^{}]*)\}|\(([^()]*)\)")
_SEPARATOR = re.compile(r"[;,]? ?(?:\band\b|&)|;|, |(?<=[a-z)]),", re.IGNORECASE)
_GROUPED = re.compile(r",\d{3}\.|\.\d{3},")
_RANGE = re.compile(r"([\d.]+) ?(?:-|to) ?([\d.]+)[a-z ]*", re.IGNORECASE)


def read_distance(text: str, part: Part, units: Units) -> Measure:
    if match := _RANGE.fullmatch(text):
        raise Unreadable(
            f"{match[1]} to {match[2]} looks like a stretch. Type one distance: any point of it will do."
        )
    return read_measure(text, part, units)


def read_distances(text: str, part: Part, units: Units, longest: float) -> tuple[Formula, ...]:
    """No distance in the figure exceeds `longest`, which tells 4,53 from a list of two."""
    if bracketed := _BRACKETED.fullmatch(text):
        text = "".join(bracketed.groups("")).strip()
    if _NONE.fullmatch(text):
        return ()
    items = _split(text, longest / units.per(part.unit))
    measures = [read_distance(item, part, units) for item in items]
    sizes = {measure.unit.size if measure.unit else None for measure in measures}
    if None in sizes and sizes - {None, part.unit.size}:
        raise Unreadable("Only some of these have a unit. Give every distance its unit, or none of them.")
    return tuple(measure.formula for measure in measures)


def _split(text: str, longest: float) -> list[str]:
    pair = re.fullmatch(r"([1-9]\d*),([1-9]\d*)[a-z ]*", text, re.IGNORECASE)
    if pair and float(pair[2]) <= longest:
        first, second = pair.groups()
        raise Unreadable(
            f"{first},{second} can be read two ways. "
            f"Type {first}.{second} for one place, or {first}; {second} for two."
        )
    items = [item.strip() for item in _SEPARATOR.split(text) if item.strip()]
    if not items:
        raise Unreadable('Type the distances with ; between them, or "none".')
    if len(items) == 1 and "." in text.rstrip(".") and not (longest >= 1000 and _GROUPED.search(text)):
        items = [item for item in items[0].split(",") if item]  # beside decimal points, commas separate
    if any(re.search(r"\d (?!\d{3}(?!\d)|\d+ ?/)\d|\d,\d+,\d", item) for item in items):
        raise Unreadable("Type the distances with ; between them, like 1.5; 4.")
    return items
