"""A variant's structure on the page: what every part of a figure draws from and on."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np

from analysis.caching import cached_property
from analysis.runs import Link, Run
from analysis.scalars import Scalar, has_symbols
from analysis.structure import Direction, DistributedLoad
from problems.figures.drawing.canvas import Canvas
from problems.figures.drawing.geometry import TINY, Box, Path, angle_from
from problems.figures.drawing.text import Text, amount, maths, words
from problems.figures.scaling import arc_samples, page_places, true_places
from problems.notation import show
from problems.units import Kind
from problems.variant import Variant

_BEAM_MARGIN = 34
_ARC_KINK = 0.02  # in radians: what rounded coordinates may leave at a node of an arc


def vector(direction: Direction) -> complex:
    return complex(float(direction.x), float(direction.y))


def magnitude(value: Scalar) -> Scalar:
    return -value if float(value) < 0 else value


def sign(value: Scalar) -> int:
    return -1 if float(value) < 0 else 1


def is_named(node: str) -> bool:
    return not node.startswith("_")


class Scene:
    unitless_loads = False
    headroom = 10  # between a sloping member and a load on plan

    def __init__(self, variant: Variant, points: dict[str, complex] | None = None) -> None:
        self.variant = variant
        self.structure = variant.structure
        self.layout = variant.layout
        self.places = true_places(self.layout)
        self.numeric_loads = variant.numeric.structure.loads
        self.points = points or page_places(self.layout)
        self.shown = list(self.points)  # the nodes that are in the picture
        self.link_paths = [self.trace(self.layout.run_along(i)) for i in range(len(self.layout.links))]
        # The nodes, and points close together along the arcs.
        self.outline = list(dict.fromkeys(point for path in self.link_paths for point in path.points))
        self.box = Box.around(self.outline)
        self.canvas = Canvas(self.box.centre.real)
        # At each node, the direction in which each link leaves it, by the link's index.
        self.arms: dict[str, dict[int, complex]] = defaultdict(dict)
        # At each node, the directions in which the symbols of its support stand.
        self.grounds: dict[str, list[complex]] = defaultdict(list)
        # The outlines of the distributed loads, which a point force has to reach past.
        self.load_areas: list[list[complex]] = []
        for index, (link, path) in enumerate(zip(self.layout.links, self.link_paths, strict=True)):
            self.arms[link.start][index] = path.tangent(0)
            self.arms[link.end][index] = -path.tangent(path.length)

    def members(self) -> Iterator[tuple[Link, Path]]:
        """The links that are in the picture, each with its line."""
        return zip(self.layout.links, self.link_paths, strict=True)

    def path(self, *names: str) -> Path:
        """The run through these nodes, as it lies on the page."""
        return self.trace(self.layout.run(*names))

    def trace(self, run: Run) -> Path:
        marks = [float(distance) for distance in run.distances]
        if not run.curved:
            return Path(tuple(self.points[node] for node in run.nodes), tuple(marks))
        samples: list[tuple[complex, float, complex]] = []
        for step, (index, forward) in enumerate(run.steps):
            link, way = self.layout.links[index], 1 if forward else -1
            offsets, tangents = arc_samples(link.path)
            start, end = self.points[link.start], self.points[link.end]
            points = [start, *(start + offsets[1:-1] * (end - start) / offsets[-1]).tolist(), end]
            distances = np.linspace(marks[step], marks[step + 1], len(points)).tolist()
            samples[-1:] = zip(points[::way], distances, (way * tangents[::way]).tolist(), strict=True)
        return Path(*zip(*samples, strict=True))

    @cached_property
    def lines(self) -> list[Run]:
        """The longest straight runs of links of one kind, each walked as its first link, then the arcs."""
        lines: list[Run] = []
        seen: set[int] = set()
        for index, link in enumerate(self.layout.links):
            if index not in seen and not link.path.curved:
                ends = self._far_end(link.start, index), self._far_end(link.end, index)
                lines.append(self.layout.run(*ends))
                seen.update(step for step, _ in lines[-1].steps)
        return [*lines, *(self.layout.run(*arc.nodes) for arc in self.structure.arcs)]

    def is_bar(self, link: int) -> bool:
        return self.layout.links[link].bar

    def is_mid_member(self, node: str) -> bool:
        arms = self.arms.get(node, {})
        slack = _ARC_KINK if any(self.link_paths[link].curved for link in arms) else TINY
        return len(arms) == 2 and abs(sum(arms.values())) < slack

    def is_idle(self, node: str) -> bool:
        """Whether it has no letter and nothing happens there, as at a node that only guides an arc."""
        structure = self.structure
        items = (
            *structure.supports,
            *structure.releases,
            *structure.loads,
            *structure.EI.runs,
            *structure.EA.runs,
        )
        used = {
            name
            for item in items
            for name in ([item.node] if hasattr(item, "node") else (item.run[0], item.run[-1]))
        }
        return not is_named(node) and self.is_mid_member(node) and node not in {*used, *structure.hinges}

    def clearance(self, node: str, direction: complex) -> float:
        """The angle in degrees from a direction to the nearest member or support at a node."""
        taken = [*self.arms.get(node, {}).values(), *self.grounds[node]]
        return min((abs(angle_from(direction, arm)) for arm in taken), default=180)

    def is_inside(self, point: complex) -> bool:
        """Whether the structure surrounds a point."""
        angles = sorted(cmath.phase(node - point) for node in self.outline)
        return all(b - a < cmath.pi - 1e-3 for a, b in pairwise([*angles, angles[0] + cmath.tau]))

    def depth_of_loads(self, point: complex, direction: complex) -> float:
        """How far a ray runs before it has left the distributed loads that it starts among."""
        depth = 0.0
        for area, aside in product(self.load_areas, (1j, -1j)):
            corners = [(corner - point) / direction + aside for corner in [*area, area[0]]]
            crossings = sorted(
                a.real + (b.real - a.real) * a.imag / (a.imag - b.imag)
                for a, b in pairwise(corners)
                if (a.imag < 0) != (b.imag < 0)
            )
            for enters, leaves in zip(crossings[::2], crossings[1::2], strict=True):
                if enters < depth + 45:
                    depth = max(depth, leaves)
        return depth

    def frame(self) -> Box:
        """The picture's edges. A beam is kept in the middle, so that its diagrams line up under it."""
        bounds = self.canvas.bounds()
        if self.structure.kind != "beam":
            return bounds
        return bounds._replace(
            left=min(bounds.left, self.box.left - _BEAM_MARGIN),
            right=max(bounds.right, self.box.right + _BEAM_MARGIN),
        )

    def unit(self, kind: Kind) -> str:
        return self.variant.units.of(kind).name

    def given(self, value: Scalar, kind: Kind) -> tuple[Scalar, str]:
        """A load and its unit: those of the parameter that it is, if that has a unit of its own."""
        if self.unitless_loads:
            return value, ""
        variant = self.variant
        for name, parameter in variant.problem.parameters.items():
            if (unit := parameter.unit) and unit.powers == kind.powers:
                size = variant.scope.values[name]
                if not isinstance(size, str) and math.isclose(abs(float(size)), abs(float(value))):
                    return value / variant.units.per(unit), unit.name
        return value, self.unit(kind)

    def written(self, value: Scalar, unit: str) -> Text:
        """A length or an intensity, which in a problem's own figure is given."""
        return amount(value, unit)

    def intensity(self, load: DistributedLoad, end: int, value: Scalar) -> Text:
        """How the `value` is written that a linear load has at its start (0) or its end (1)."""
        return self.written(*self.given(value, Kind.FORCE_PER_LENGTH))

    def spoken(self, node: str) -> str:
        """A node as a description names it."""
        return node if is_named(node) else f"the point {self.coordinates(node)}"

    def lettered(self, node: str) -> Text:
        """A node as a note names it."""
        return maths(node) if is_named(node) else words(self.spoken(node))

    def coordinates(self, node: str) -> str:
        unit = self.unit(Kind.LENGTH)
        in_symbols = any(has_symbols(value) for place in self.structure.nodes.values() for value in place)
        x, y = (show(v, "" if in_symbols and not float(v) else unit) for v in self.structure.nodes[node])
        return f"x = {x}" if self.structure.kind == "beam" else f"({x}, {y})"

    def _far_end(self, node: str, link: int) -> str:
        """Where the straight line stops that reaches a node by this link."""
        for onward, arm in self.arms[node].items():
            other = self.layout.links[onward]
            straight_on = abs(arm + self.arms[node][link]) < TINY and not other.path.curved
            if straight_on and other.bar == self.is_bar(link):
                return self._far_end(other.far_from(node), onward)
        return node
