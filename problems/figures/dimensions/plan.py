"""Which lengths and angles to give, so that they fix every node and are round numbers where they can be."""

from itertools import pairwise
from typing import NamedTuple

from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from analysis.structure import Point
from problems.figures.dimensions.arcs import Circle, circle_of
from problems.figures.dimensions.axis import Axis
from problems.figures.dimensions.roundness import is_round, round_angle, round_length
from problems.figures.drawing.geometry import is_oblique
from problems.figures.drawing.text import Text
from problems.figures.scene import Scene
from problems.figures.sections import Cut, cuts


class Aligned(NamedTuple):
    """A length measured along a sloping member."""

    start: complex
    end: complex
    length: Scalar | Text


class Slope(NamedTuple):
    run: Run
    degrees: Scalar


class Plan:
    def __init__(self, scene: Scene, with_cuts: bool = True) -> None:
        self._scene = scene
        slack = SAME_PLACE * float(scene.layout.size)
        self.axes = Axis(slack), Axis(slack)
        self.aligned: list[Aligned] = []
        self.slopes: list[Slope] = []
        self.circles: list[Circle] = []
        sloping = [run for run in scene.lines if not run.curved and is_oblique(self._chord(run))]
        wanted = self._inner_nodes(sloping)
        for run in scene.lines:
            if run.curved:
                wanted |= self._arc_nodes(run)
        for node, place in scene.structure.nodes.items():
            self._add(place, scene.points[node], wanted.get(node, (0, 1)))
        for axis in self.axes:
            axis.take_round_spans()
        for run in sloping:
            if run.nodes[0] not in wanted and run.nodes[-1] not in wanted:
                self._measure_along(run)
        for axis in self.axes:
            axis.complete()
        for cut in sorted(cuts(scene) if with_cuts else [], key=lambda cut: float(cut.distance)):
            self._measure_to(cut)

    def _measure_to(self, cut: Cut) -> None:
        if cut.place is None:
            return
        if is_oblique(cut.along):
            self.aligned.append(Aligned(self._scene.points[cut.run[0]], cut.point, cut.distance))
        else:
            i = 0 if abs(cut.along.real) > 0.5 else 1
            self.axes[i].mark(cut.place[i], cut.point, self._scene.structure.nodes[cut.run[0]][i])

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

    def _arc_nodes(self, run: Run) -> dict[str, tuple[int, ...]]:
        """Three nodes fix an arc, or its ends and its radius. Any other node on it needs one measure."""
        scene, nodes = self._scene, self._scene.structure.nodes
        first, *inner, last = run.nodes
        circle = circle_of(scene, run)
        plain = {
            node: tuple(
                i for i in (0, 1) if any(is_round(nodes[node][i] - nodes[end][i]) for end in (first, last))
            )
            for node in inner
        }
        along = {node: scene.arms[node][link] for node, (link, _) in zip(inner, run.steps, strict=False)}
        crown = max(inner, key=lambda node: (len(plain[node]), abs(along[node].real)))
        wanted: dict[str, tuple[int, ...]] = {}
        for node in inner:
            usable = [i for i in (0, 1) if abs((along[node].real, along[node].imag)[i]) > 0.05]
            idle = scene.is_idle(node)
            if circle and not idle and (angle := circle.angle_to(scene, node)) is not None:
                circle.angles[node], wanted[node] = angle, ()
            elif node != crown or (circle and len(plain[node]) < 2):
                wanted[node] = () if idle else (next((i for i in usable if i in plain[node]), usable[0]),)
        if circle:
            self.circles.append(circle)
            if not all(is_round(b - a) for a, b in zip(nodes[first], nodes[last], strict=True)):
                self._measure_round(circle)
        return wanted

    def _measure_round(self, circle: Circle) -> None:
        """Give the angles of an arc's ends where they stand in for its awkward span and rise."""
        scene, ends = self._scene, (circle.run.nodes[0], circle.run.nodes[-1])
        oblique = [node for node in ends if is_oblique(scene.points[node] - circle.centre)]
        angles = {node: circle.angle_to(scene, node) for node in oblique}
        if circle.has_centre and all(angle is not None for angle in angles.values()):
            circle.angles |= angles
            for i, axis in enumerate(self.axes):
                axis.tie(*(axis.station(scene.structure.nodes[node][i]) for node in ends))

    def _measure_along(self, run: Run) -> None:
        """Give a sloping member's length or angle, or both, where they stand in for awkward projections."""
        start, end = (self._scene.structure.nodes[run.nodes[i]] for i in (0, -1))
        ends = [(axis, axis.station(start[i]), axis.station(end[i])) for i, axis in enumerate(self.axes)]
        unknown = [(axis, a, b) for axis, a, b in ends if not axis.knows(a, b)]
        if not unknown:
            return
        degrees = round_angle(self._scene.variant, end.x - start.x, end.y - start.y)
        length = round_length(self._scene.variant, run.length)
        has_length, has_angle = length is not None, degrees is not None
        if has_length + has_angle < len(unknown):
            return
        if has_length:
            points = self._scene.points
            given = [a for a in self.aligned if a.end in [points[node] for node in run.nodes[1:-1]]]
            if given and given[-1].end == points[run.nodes[-2]] and len(given) == len(run.nodes) - 2:
                self.aligned.append(Aligned(given[-1].end, points[run.nodes[-1]], length - run.distances[-2]))
            else:
                self.aligned.append(Aligned(points[run.nodes[0]], points[run.nodes[-1]], length))
        if has_angle:
            self.slopes.append(Slope(run, degrees))
        for axis, a, b in unknown:
            axis.tie(a, b)
