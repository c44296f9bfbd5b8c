"""Links, and the runs that are made of them."""

from dataclasses import dataclass, field

import numpy as np

from analysis.errors import StructureError
from analysis.paths import Straight
from analysis.scalars import SAME_PLACE, Scalar, floats


@dataclass(frozen=True)
class Link:
    """The part of a member or an arc between two neighbouring nodes."""

    start: str
    end: str
    bar: bool
    path: Straight = field(compare=False)

    def far_from(self, node: str) -> str:
        return self.end if node == self.start else self.start


@dataclass(frozen=True)
class Run:
    """A line of links. `steps` has each link's index, and whether the run walks it from start to end."""

    nodes: tuple[str, ...]
    distances: tuple[Scalar, ...]
    steps: tuple[tuple[int, bool], ...]
    paths: tuple[Straight, ...] = field(compare=False)

    @property
    def name(self) -> str:
        return f"{self.nodes[0]}-{self.nodes[-1]}"

    @property
    def length(self) -> Scalar:
        return self.distances[-1]

    @property
    def curved(self) -> bool:
        return self.paths[0].curved

    def distance_to(self, node: str) -> Scalar:
        if node not in self.nodes:
            raise StructureError(f"The node {node} is not on the run {self.name}.")
        return self.distances[self.nodes.index(node)]

    def trace(self, distance: Scalar) -> tuple[complex, complex]:
        """For one variant, in floats: the way from the run's start to a point, and the tangent there."""
        marks = floats(self.distances)
        last = int(np.searchsorted(marks[1:-1], float(distance) - SAME_PLACE * marks[-1]))
        share = (float(distance) - marks[last]) / (marks[last + 1] - marks[last])
        way = 0j
        for step, ((_, forward), exact) in enumerate(zip(self.steps[: last + 1], self.paths, strict=False)):
            path, reach = exact.numeric(), share if step == last else 1
            t = reach if forward else 1 - reach
            way += complex(*path.offset(t)) - (0 if forward else complex(path.dx, path.dy))
        return way, complex(*path.tangent(t)) * (1 if forward else -1)
