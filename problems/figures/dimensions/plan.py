"""Which lengths and angles to give, so that they fix every node and are round numbers where they can be."""

from dataclasses import dataclass, field
from itertools import combinations, pairwise
from typing import NamedTuple

from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from analysis.structure import Point
from problems.figures.drawing.geometry import angle_from, is_oblique
from problems.figures.inclination import acute
from problems.figures.scene import Scene
from problems.figures.sections import cuts
from problems.notation import show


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


class Aligned(NamedTuple):
    """A length measured along a sloping member."""

    start: complex
    end: complex
    length: Scalar


class Slope(NamedTuple):
    run: Run
    degrees: Scalar


def is_round(value: Scalar) -> bool:
    return show(value, figures=4) == show(value, figures=9)


@dataclass
class Axis:
    """The stations along x or y, sorted into groups within which every distance is known."""

    slack: float
    stations: list[Station] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)
    _groups: dict[Station, Station] = field(default_factory=dict)

    def station(self, value: Scalar) -> Station:
        for station in self.stations:
            if abs(float(station.value) - float(value)) < self.slack:
                return station
        station = Station(value, [])
        self.stations = sorted([*self.stations, station], key=lambda station: float(station.value))
        self._groups[station] = station
        return station

    def knows(self, a: Station, b: Station) -> bool:
        return self._groups[a] is self._groups[b]

    def tie(self, a: Station, b: Station) -> None:
        old, new = self._groups[b], self._groups[a]
        self._groups = {station: new if group is old else group for station, group in self._groups.items()}

    def take_round_spans(self) -> None:
        pairs = sorted(combinations(range(len(self.stations)), 2), key=lambda pair: pair[1] - pair[0])
        for span in (Span(self.stations[i], self.stations[j]) for i, j in pairs):
            if not self.knows(*span) and is_round(span.length):
                self.spans.append(span)
                self.tie(*span)

    def complete(self) -> None:
        """Where round numbers leave a station open, one plain chain is clearer than a mixture."""
        if len(set(self._groups.values())) > 1:
            self.spans = [Span(*pair) for pair in pairwise(self.stations)]


class Plan:
    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        slack = SAME_PLACE * float(scene.layout.size)
        self.axes = Axis(slack), Axis(slack)
        self.aligned: list[Aligned] = []
        self.slopes: list[Slope] = []
        sloping = [run for run in scene.lines if is_oblique(self._chord(run))]
        wanted = self._inner_nodes(sloping)
        for node, place in scene.structure.nodes.items():
            self._add(place, scene.points[node], wanted.get(node, (0, 1)))
        for cut in cuts(scene):
            if is_oblique(cut.along):
                self.aligned.append(Aligned(scene.points[cut.run[0]], cut.point, cut.distance))
            else:
                self._add(cut.place, cut.point, (0,) if abs(cut.along.real) > 0.5 else (1,))
        for axis in self.axes:
            axis.take_round_spans()
        for run in sloping:
            if run.nodes[0] not in wanted and run.nodes[-1] not in wanted:
                self._measure_along(run)
        for axis in self.axes:
            axis.complete()

    def _chord(self, run: Run) -> complex:
        return self._scene.places[run.nodes[-1]] - self._scene.places[run.nodes[0]]

    def _add(self, place: Point, point: complex, axes: tuple[int, ...]) -> None:
        for axis in axes:
            self.axes[axis].station(place[axis]).points.append(point)

    def _inner_nodes(self, sloping: list[Run]) -> dict[str, tuple[int, ...]]:
        """A node part way along a sloping member needs only one measure: the axes on which each gets it."""
        nodes, points = self._scene.structure.nodes, self._scene.points
        wanted: dict[str, tuple[int, ...]] = {}
        relied_on: set[str] = set()
        for run in sloping:
            relied_on |= {run.nodes[0], run.nodes[-1]}
            for (before, start), (node, end) in pairwise(zip(run.nodes[:-1], run.distances, strict=False)):
                if node in relied_on or node in wanted:
                    continue
                round_axes = [i for i in (0, 1) if is_round(nodes[node][i] - nodes[run.nodes[0]][i])]
                wanted[node] = tuple(round_axes[:1]) or (0,)
                if 0 not in round_axes and is_round(end - start) and is_round(run.length):
                    wanted[node] = ()
                    self.aligned.append(Aligned(points[before], points[node], end - start))
        return wanted

    def _measure_along(self, run: Run) -> None:
        """Give a sloping member's length or angle, or both, where they stand in for awkward projections."""
        start, end = (self._scene.structure.nodes[run.nodes[i]] for i in (0, -1))
        ends = [(axis, axis.station(start[i]), axis.station(end[i])) for i, axis in enumerate(self.axes)]
        unknown = [(axis, a, b) for axis, a, b in ends if not axis.knows(a, b)]
        degrees = round(acute(angle_from(1, self._chord(run))), 7)
        has_length, has_angle = is_round(run.length), is_round(degrees)
        if not unknown or has_length + has_angle < len(unknown):
            return
        if has_length:
            points = self._scene.points
            given = [a for a in self.aligned if a.end in [points[node] for node in run.nodes[1:-1]]]
            if given and given[-1].end == points[run.nodes[-2]] and len(given) == len(run.nodes) - 2:
                self.aligned.append(
                    Aligned(given[-1].end, points[run.nodes[-1]], run.length - run.distances[-2])
                )
            else:
                self.aligned.append(Aligned(points[run.nodes[0]], points[run.nodes[-1]], run.length))
        if has_angle:
            self.slopes.append(Slope(run, degrees))
        for axis, a, b in unknown:
            axis.tie(a, b)
