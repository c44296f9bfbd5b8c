"""A diagram's JSON, read into segments whose values are still formulas."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from analysis.functions.outline import HIGHEST
from analysis.runs import Run
from grader.reading.formulas import Formula
from grader.reading.measures import read_measure
from grader.reading.text import Unreadable, quoted
from grader.tolerance import SHARE_OF_KEY, Tolerance
from problems.checking.variants import SHARE_OF_SCALE
from problems.parts import Form, Part, Sense
from problems.quantities import Curve
from problems.quantities.wording import listed
from problems.units import Kind
from problems.variant import Variant

EXAMPLE = '[{"from": 0, "to": 6, "start": 20, "end": -40, "degree": 1}]'
MAX_SEGMENTS = 100
_KEYS = ("from", "to", "start", "end", "degree", "curvature", "peak")
_CURVATURES = {"+": 1, "1": 1, "+1": 1, "-": -1, "-1": -1}

Position = str | Formula  # a node, or a distance along the run


@dataclass(frozen=True)
class Typed:
    """A value at a place."""

    at: Position
    value: Formula


@dataclass(frozen=True)
class TypedSegment:
    start: Typed
    end: Typed
    degree: int
    curvature: int  # 0 if it is straight
    peak: Typed | None


@dataclass(frozen=True)
class Reading:
    """`segments` are in order. `shares` says how far along the run each node is, as the figure shows it."""

    segments: tuple[TypedSegment, ...]
    shares: tuple[float, ...]


def run_of(variant: Variant, part: Part) -> Run:
    assert isinstance(part.quantity, Curve)
    return part.quantity.line(variant)


def distance(position: Position, run: Run, symbols: Mapping[str, float]) -> float:
    return float(run.distance_to(position) if isinstance(position, str) else position.at(symbols))


def nearness(run: Run) -> Tolerance:
    """How far apart two distances may be, and still mean one place."""
    return Tolerance(SHARE_OF_KEY, SHARE_OF_SCALE * float(run.length))


def distance_field(variant: Variant, part: Part) -> Part:
    unit = variant.units.of(Kind.LENGTH)
    return replace(part, form=Form.PLACE, kind=Kind.LENGTH, unit=unit, sense=Sense.NONE, over="")


class Reader:
    def __init__(self, variant: Variant, part: Part) -> None:
        self._units, self._run = variant.units, run_of(variant.numeric, part)
        self._examples = {name: float(variant.values[name]) for name in part.symbols}
        self._value_field, self._distance_field = (
            replace(part, form=Form.NUMBER),
            distance_field(variant, part),
        )

    def read(self, data: Any) -> Reading:
        if not isinstance(data, list) or not all(isinstance(item, dict) for item in data):
            raise Unreadable(f"A diagram is a list of segments, such as {EXAMPLE}.")
        if len(data) > MAX_SEGMENTS:
            raise Unreadable(f"A diagram may have at most {MAX_SEGMENTS} segments.")
        segments = {}
        for number, item in enumerate(data, 1):
            with _within(f"Segment {number}"):
                segments[number] = self._segment(item)
        spans = sorted((*self._span(segment), number) for number, segment in segments.items())
        spans = [(start, end, number) for start, end, number in spans if start < end]  # the rest are jumps
        if not spans:
            raise Unreadable("No segment of this diagram has any length.")
        for (_, end, one), (start, _, other) in pairwise(spans):
            if start < end and not nearness(self._run).accepts(start, end):
                raise Unreadable(f"Segments {min(one, other)} and {max(one, other)} overlap.")
        shares = tuple(float(at / self._run.length) for at in self._run.distances)
        return Reading(tuple(segments[number] for _, _, number in spans), shares)

    def _segment(self, item: dict[str, Any]) -> TypedSegment:
        _only(item, _KEYS)
        start = self._typed(item, "from", "start", "its start")
        end = self._typed(item, "to", "end", "its end")
        degree = _degree(item.get("degree"))
        curvature = _curvature(item.get("curvature")) if degree > 1 else 0
        segment = TypedSegment(start, end, degree, curvature, self._peak(item.get("peak")))
        first, last = self._span(segment)
        if first > last:
            raise Unreadable("It ends before it starts.")
        if segment.peak:
            x = distance(segment.peak.at, self._run, self._examples)
            if not nearness(self._run).accepts(x, min(max(x, first), last)):
                raise Unreadable("Its peak is not inside it. Measure from the start of the whole diagram.")
        return segment

    def _peak(self, item: Any) -> Typed | None:
        if not item:
            return None
        if not isinstance(item, dict):
            raise Unreadable('Give one peak, like {"at": 2, "value": 25}. Between two, start a new segment.')
        _only(item, ("at", "value"))
        return self._typed(item, "at", "value", "its peak")

    def _typed(self, item: dict[str, Any], place: str, value: str, name: str) -> Typed:
        at, text = (
            _text(item.get(place), f"The place of {name}"),
            _text(item.get(value), f"The value at {name}"),
        )
        with _within(f"The place of {name}"):
            position = self._position(at)
        with _within(f"The value at {name}"):
            return Typed(position, read_measure(text, self._value_field, self._units).formula)

    def _position(self, text: str) -> Position:
        if text in self._run.nodes:
            return text
        formula = read_measure(text, self._distance_field, self._units).formula
        x, length, near = formula.at(self._examples), float(self._run.length), nearness(self._run)
        if not -near.floor <= x <= length + near.around(length):
            raise Unreadable(f"{quoted(text)} is off the diagram. Measure from its start.")
        return formula

    def _span(self, segment: TypedSegment) -> tuple[float, float]:
        start, end = (distance(each.at, self._run, self._examples) for each in (segment.start, segment.end))
        return start, end


@contextmanager
def _within(where: str) -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        raise Unreadable(f"{where}: {error}") from None


def _only(item: dict[str, Any], keys: tuple[str, ...]) -> None:
    if unknown := [key for key in item if key not in keys]:
        name = quoted(ascii(unknown[0])[1:-1])
        raise Unreadable(f"{name} is not one of {listed(list(keys), 'or')}.")


def _text(item: Any, name: str) -> str:
    if item is None or item == "":
        raise Unreadable(f"{name} is missing.")
    if not isinstance(item, str):
        raise Unreadable(f"{name} must be a number or text.")
    return item


def _degree(item: Any) -> int:
    text = _text(item, "Its shape (degree)").removesuffix(".0")
    if len(text) != 1 or text not in "0123456789":
        raise Unreadable("Its degree must be 0, 1, 2 or 3.")
    return min(int(text), HIGHEST)


def _curvature(item: Any) -> int:
    if item is None or item == "":
        raise Unreadable("It is a curve, so choose which way it bends (its curvature).")
    if not isinstance(item, str) or item not in _CURVATURES:
        raise Unreadable('Its curvature must be "+" or "-".')
    return _CURVATURES[item]
