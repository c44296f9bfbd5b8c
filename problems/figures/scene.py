"""A variant's structure on the page: what every part of a figure draws from and on."""

import cmath
from collections import defaultdict
from functools import cached_property
from itertools import pairwise

from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.structure import Direction
from problems.figures.drawing.canvas import Canvas
from problems.figures.drawing.geometry import TINY, Box, Path, angle_from
from problems.figures.scaling import page_places, true_places
from problems.notation import show
from problems.units import Kind
from problems.variant import Variant

_BEAM_MARGIN = 34


def vector(direction: Direction) -> complex:
    return complex(float(direction.x), float(direction.y))


def magnitude(value: Scalar) -> Scalar:
    return -value if float(value) < 0 else value


def sign(value: Scalar) -> int:
    return -1 if float(value) < 0 else 1


def is_named(node: str) -> bool:
    return not node.startswith("_")


class Scene:
    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.structure = variant.structure
        self.layout = variant.layout
        self.places = true_places(self.layout)
        self.points = page_places(self.layout)
        self.box = Box.around(self.points.values())
        self.canvas = Canvas(self.box.centre.real)
        # At each node, the direction in which each link leaves it, by the node at the link's other end.
        self.arms: dict[str, dict[str, complex]] = defaultdict(dict)
        # At each node, the directions in which the symbols of its support stand.
        self.grounds: dict[str, list[complex]] = defaultdict(list)
        # The outlines of the distributed loads, which a point force has to reach past.
        self.load_areas: list[list[complex]] = []
        for link in self.layout.links:
            for a, b in (link.start, link.end), (link.end, link.start):
                self.arms[a][b] = self.path(a, b).tangent(0)

    def path(self, *names: str) -> Path:
        """The run through these nodes, as it lies on the page."""
        run = self.layout.run(*names)
        return Path(tuple(self.points[node] for node in run.nodes), tuple(map(float, run.distances)))

    @cached_property
    def lines(self) -> list[Run]:
        """The longest smooth runs of links of one kind, each walked as its first link was written."""
        lines: list[Run] = []
        seen: set[int] = set()
        for index, link in enumerate(self.layout.links):
            if index not in seen:
                nodes = self._continued(self._continued([link.end, link.start])[::-1])
                lines.append(self.layout.run(*nodes))
                seen.update(step for step, _ in lines[-1].steps)
        return lines

    def is_bar(self, a: str, b: str) -> bool:
        return self.layout.links[self.layout.end_at(a, b)[0]].bar

    def is_mid_member(self, node: str) -> bool:
        arms = list(self.arms[node].values())
        return len(arms) == 2 and abs(sum(arms)) < TINY

    def clearance(self, node: str, direction: complex) -> float:
        """The angle in degrees from a direction to the nearest member or support at a node."""
        return min(
            abs(angle_from(direction, arm)) for arm in [*self.arms[node].values(), *self.grounds[node]]
        )

    def is_inside(self, point: complex) -> bool:
        """Whether the nodes surround a point."""
        angles = sorted(cmath.phase(node - point) for node in self.points.values())
        return all(b - a < cmath.pi - 1e-3 for a, b in pairwise([*angles, angles[0] + cmath.tau]))

    def depth_of_loads(self, point: complex, direction: complex) -> float:
        """How far a ray runs before it has left the distributed loads that it starts among."""
        depth = 0.0
        for area in self.load_areas:
            crossings = []
            for a, b in pairwise((corner - point) / direction for corner in [*area, area[0]]):
                if abs(a.imag) < 1:
                    crossings.append(a.real)
                elif a.imag * b.imag < 0:
                    crossings.append(a.real + (b.real - a.real) * a.imag / (a.imag - b.imag))
            if crossings and min(crossings) < depth + 45:
                depth = max(depth, *crossings)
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

    def spoken(self, node: str) -> str:
        """A node as a description names it."""
        return node if is_named(node) else f"the point {self.coordinates(node)}"

    def coordinates(self, node: str) -> str:
        x, y = (show(value, self.unit(Kind.LENGTH)) for value in self.structure.nodes[node])
        return f"x = {x}" if self.structure.kind == "beam" else f"({x}, {y})"

    def _continued(self, nodes: list[str]) -> list[str]:
        before, last = nodes[-2:]
        for onward, arm in self.arms[last].items():
            straight_on = abs(arm + self.arms[last][before]) < TINY
            if straight_on and self.is_bar(last, onward) == self.is_bar(last, before):
                return self._continued([*nodes, onward])
        return nodes
