"""Connectivity: which nodes the members join, and the runs along them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.errors import StructureError
from analysis.scalars import SAME_PLACE, Scalar, first, floats, shared, stack
from analysis.structure import Member, Structure
from analysis.structure.members import Action

# A node this close to a member, as a share of the structure's size, was surely meant to lie on it.
_NEAR_MISS = 5e-3


@dataclass(frozen=True)
class Link:
    """The part of a member between two neighbouring nodes."""

    start: str
    end: str
    bar: bool

    def far_from(self, node: str) -> str:
        return self.end if node == self.start else self.start


@dataclass(frozen=True)
class Run:
    """A line of links. `steps` has each link's index, and whether the run walks it from start to end."""

    nodes: tuple[str, ...]
    distances: tuple[Scalar, ...]
    steps: tuple[tuple[int, bool], ...]

    @property
    def name(self) -> str:
        return f"{self.nodes[0]}-{self.nodes[-1]}"

    @property
    def length(self) -> Scalar:
        return self.distances[-1]

    def distance_to(self, node: str) -> Scalar:
        if node not in self.nodes:
            raise StructureError(f"The node {node} is not on the run {self.name}.")
        return self.distances[self.nodes.index(node)]


@contextmanager
def blaming(part: object) -> Iterator[None]:
    """Name `part` in any structure error that names nothing yet."""
    try:
        yield
    except StructureError as error:
        error.part = error.part or part
        raise


class Layout:
    """The links of a structure. `size` is the greatest distance between two of its nodes."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._names = list(structure.nodes)
        self._index = {name: i for i, name in enumerate(self._names)}
        if len(self._names) < 2:
            raise StructureError("A structure needs at least two nodes.")
        x, y = (floats(stack([point[axis] for point in structure.nodes.values()])) for axis in (0, 1))
        self._points = x + 1j * y
        gaps = np.abs(self._points[..., :, None] - self._points[..., None, :])
        self.size: Scalar = gaps.max(axis=(-2, -1))
        self._refuse_coinciding(gaps)
        self.links: list[Link] = []
        self._steps: dict[tuple[str, str], tuple[int, bool]] = {}
        self._ends: dict[str, list[tuple[int, int]]] = {name: [] for name in self._names}
        self._runs: dict[tuple[str, ...], Run] = {}
        self._connect(structure.members or self._whole_beam())
        self._released = self._find_releases()

    def run(self, *names: str) -> Run:
        """The straight line of members from the first name to the last, through any names between."""
        if names not in self._runs:
            self._runs[names] = self._find_run(names)
        return self._runs[names]

    def end_at(self, node: str, toward: str) -> tuple[int, int]:
        """The link that leaves `node` for `toward`, and which of its ends (0 or 1) is at `node`."""
        link, forward = self.run(node, toward).steps[0]
        return link, 0 if forward else 1

    def ends_at(self, node: str) -> list[tuple[int, int]]:
        """Every link that meets at `node`, with its end there."""
        if node not in self._ends:
            raise StructureError(f"There is no node called {node}.")
        return self._ends[node]

    def released(self, link: int, end: int) -> frozenset[Action]:
        """What one end of a link does not pass on to its node, for whatever reason."""
        member = self.links[link]
        pinned = member.bar or (member.start, member.end)[end] in self.structure.hinges
        frees = self._released.get((link, end), frozenset())
        return frees | {"moment"} if pinned else frees

    def distance(self, a: str, b: str) -> Scalar:
        (xa, ya), (xb, yb) = self.structure.nodes[a], self.structure.nodes[b]
        return np.sqrt((xb - xa) ** 2 + (yb - ya) ** 2)

    def direction(self, a: str, b: str) -> tuple[Scalar, Scalar]:
        """The unit vector from one node to another."""
        (xa, ya), (xb, yb), length = self.structure.nodes[a], self.structure.nodes[b], self.distance(a, b)
        return (xb - xa) / length, (yb - ya) / length

    def _refuse_coinciding(self, gaps: Scalar) -> None:
        close = shared(np.triu(gaps <= SAME_PLACE * self.size[..., None, None], 1), axes=2)
        for i, j in np.argwhere(close):
            a, b = self._names[i], self._names[j]
            raise StructureError(f"The nodes {a} and {b} are at the same place.", b)

    def _whole_beam(self) -> tuple[Member, ...]:
        if self.structure.kind != "beam":
            raise StructureError(f"A {self.structure.kind} needs members, such as [A-B-C].")
        order = shared(np.argsort(self._points.real, axis=-1), axes=1)
        return (Member(self._names[order[0]], self._names[order[-1]]),)

    def _connect(self, members: tuple[Member, ...]) -> None:
        for member in members:
            with blaming(member):
                for a, b in pairwise(self._nodes_between(member.start, member.end)):
                    self._add_link(Link(a, b, member.bar or self.structure.kind == "truss"))
        for name, ends in self._ends.items():
            if not ends:
                raise StructureError(f"The node {name} lies on no member.{self._near_miss(name)}", name)

    def _add_link(self, link: Link) -> None:
        if (link.start, link.end) in self._steps:
            raise StructureError(f"There are two members between {link.start} and {link.end}.")
        self._steps[link.start, link.end] = len(self.links), True
        self._steps[link.end, link.start] = len(self.links), False
        self._ends[link.start].append((len(self.links), 0))
        self._ends[link.end].append((len(self.links), 1))
        self.links.append(link)

    def _seen_from(self, a: str, b: str) -> tuple[Scalar, Scalar]:
        """Each node's share of the way from a to b, and its distance off that line as a share of `size`."""
        for name in (a, b):
            self.ends_at(name)
        if a == b:
            raise StructureError(f"{a}-{b} starts and ends at the same node.")
        origin = self._points[..., [self._index[a]]]
        chord = self._points[..., [self._index[b]]] - origin
        local = (self._points - origin) / chord
        return local.real, np.abs(local.imag * np.abs(chord)) / self.size[..., None]

    def _nodes_between(self, a: str, b: str) -> list[str]:
        along, off = self._seen_from(a, b)
        on = np.flatnonzero(shared((off <= SAME_PLACE) & (along > -1e-12) & (along < 1 + 1e-12), axes=1))
        return [self._names[i] for i in on[shared(np.argsort(along[..., on], axis=-1), axes=1)]]

    def _near_miss(self, name: str) -> str:
        for link in self.links:
            along, off = (first(v[..., self._index[name]]) for v in self._seen_from(link.start, link.end))
            if 0 < along < 1 and off < _NEAR_MISS:
                return (
                    f" It misses {link.start}-{link.end} by {off * first(self.size):.2g}: give its position"
                    f" exactly, or write the member as {link.start}-{name}-{link.end}."
                )
        return ""

    def _find_run(self, names: tuple[str, ...]) -> Run:
        written = "-".join(names)
        nodes = list(names) if names in self._steps else self._nodes_between(names[0], names[-1])
        for a, b in pairwise(nodes):
            if (a, b) not in self._steps:
                raise StructureError(f"{written} is not a straight line of members: none joins {a} to {b}.")
        if [node for node in nodes if node in names] != list(names):
            raise StructureError(f"{written} is not a straight line of members in that order.")
        distances = (0, *(self.distance(nodes[0], node) for node in nodes[1:]))
        return Run(tuple(nodes), distances, tuple(self._steps[pair] for pair in pairwise(nodes)))

    def _find_releases(self) -> dict[tuple[int, int], frozenset[Action]]:
        released: dict[tuple[int, int], frozenset[Action]] = {}
        for release in self.structure.releases:
            with blaming(release):
                end = self.end_at(release.node, release.toward)
            released[end] = released.get(end, frozenset()) | release.frees
        return released
