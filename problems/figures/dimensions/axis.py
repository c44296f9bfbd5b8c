"""The values of x or of y that need dimensions, and the spans between them."""

from dataclasses import dataclass, field
from itertools import combinations, pairwise
from typing import NamedTuple

from analysis.scalars import Scalar, has_symbols
from problems.figures.dimensions.roundness import is_round, terms
from problems.figures.drawing.text import Text


@dataclass(eq=False)
class Station:
    """One value of x or of y, and the points on the page that have it."""

    value: Scalar
    points: list[complex]


class Span(NamedTuple):
    start: Station
    end: Station

    @property
    def length(self) -> Scalar:
        return self.end.value - self.start.value


@dataclass
class Axis:
    """The stations along x or y, sorted into groups within which every distance is known."""

    slack: float
    stations: list[Station] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)
    marks: list[Span] = field(default_factory=list)  # from a station to a section that is asked about
    texts: dict[Span, Text] = field(default_factory=dict)  # for those that are not given by their length
    _groups: dict[Station, Station] = field(default_factory=dict)

    def station(self, value: Scalar) -> Station:
        if known := self._find(value):
            return known
        station = Station(value, [])
        self.stations = sorted([*self.stations, station], key=lambda station: float(station.value))
        self._groups[station] = station
        return station

    def mark(self, value: Scalar, point: complex, start: Scalar) -> None:
        """Measure a section from the nearest station toward `start` that gives a plain length."""
        if not (station := self._find(value)):
            way = 1 if float(value) > float(start) else -1
            before = [other for other in self.stations if way * float(value - other.value) > 0]
            origin = min(
                before[::-way], key=lambda s: (not is_round(value - s.value), terms(value - s.value))
            )
            ends = origin, (station := self.station(value))
            self.marks.append(Span(*ends[::way]))
        station.points.append(point)

    def letter(self, a: Station, b: Station, text: Text) -> None:
        """A span that is written as `text`, such as x. It goes inside one that holds it, or else outside."""
        span = Span(*sorted((a, b), key=lambda station: float(station.value)))
        low, high = float(span.start.value) + self.slack, float(span.end.value) - self.slack
        held = any(float(start.value) < low and high < float(end.value) for start, end in self.spans)
        (self.marks if held else self.spans).append(span)
        self.texts[span] = text

    def _find(self, value: Scalar) -> Station | None:
        return next((s for s in self.stations if abs(float(s.value) - float(value)) < self.slack), None)

    def knows(self, a: Station, b: Station) -> bool:
        return self._groups[a] is self._groups[b]

    def tie(self, a: Station, b: Station) -> None:
        old, new = self._groups[b], self._groups[a]
        self._groups = {station: new if group is old else group for station, group in self._groups.items()}

    def take_round_spans(self) -> None:
        pairs = sorted(combinations(range(len(self.stations)), 2), key=lambda pair: pair[1] - pair[0])
        spans = [Span(self.stations[i], self.stations[j]) for i, j in pairs]
        if any(has_symbols(station.value) for station in self.stations):
            spans.sort(key=lambda span: terms(span.length))  # a and L, rather than a and L − a
        for span in spans:
            if not self.knows(*span) and is_round(span.length):
                self.spans.append(span)
                self.tie(*span)

    def complete(self) -> None:
        """Where round numbers leave a station open, one plain chain is clearer than a mixture."""
        if len(set(self._groups.values())) > 1:
            self.spans = [Span(*pair) for pair in pairwise(self.stations)]
