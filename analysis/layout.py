"""Connectivity: which nodes the members join, and the runs along them."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

import numpy as np

from analysis.arcs import arc_links
from analysis.errors import StructureError
from analysis.paths import Straight
from analysis.runs import Link, Run
from analysis.scalars import SAME_PLACE, Scalar, first, floats, shared, stack
from analysis.structure import Member, Structure
from analysis.structure.members import Action

# A node this close to a member, as a share of the structure's size, was surely meant to lie on it.
_NEAR_MISS = 5e-3
_RIGID: frozenset[Action] = frozenset()


class blaming:  # a class, as `contextlib.suppress` is: a generator takes several times as long
    """Name `part` in any structure error that names nothing yet."""

    def __init__(self, part: object) -> None:
        self._part = part

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, StructureError):
            error.part = error.part or self._part


class Layout:
    """The links of a structure. `size` is the greatest distance between two of its nodes."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._names = list(structure.nodes)
        self._index = {name: i for i, name in enumerate(self._names)}
        if len(self._names) < 2:
            raise StructureError("A structure needs at least two nodes.")
        places = floats(stack([coordinate for point in structure.nodes.values() for coordinate in point]))
        self._points = np.ascontiguousarray(places).view(complex)
        gaps = np.abs(self._points[..., :, None] - self._points[..., None, :])
        self.size: Scalar = np.maximum.reduce(gaps, axis=(-2, -1))
        self._refuse_coinciding(gaps)
        self.links: list[Link] = []
        self._steps: dict[tuple[str, str], tuple[int, bool]] = {}
        self._arcs: list[tuple[list[str], int]] = []  # the nodes of each, and its first link
        self._ends: dict[str, list[tuple[int, int]]] = {name: [] for name in self._names}
        self._runs: dict[tuple[str, ...], Run] = {}
        self._connect(structure.members or self._whole_beam())
        self._released = self._find_releases()

    def run(self, *names: str) -> Run:
        """The straight line of members, or else the arc, from the first name through the others."""
        if names not in self._runs:
            self._runs[names] = self._find_run(names)
        return self._runs[names]

    def run_along(self, link: int, end: int = 0) -> Run:
        """The run of one link, from its start (0) or from its end (1)."""
        nodes = [self.links[link].start, self.links[link].end]
        return self._walk(nodes[::-1] if end else nodes, [(link, not end)])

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
        frees = self._released.get((link, end), _RIGID)
        return frees | {"moment"} if pinned else frees

    def is_pinned(self, node: str) -> bool:
        """Whether no member is rigidly joined to the node, so that it has no rotation of its own."""
        return all("moment" in self.released(*end) for end in self.ends_at(node))

    def chord(self, a: str, b: str) -> Straight:
        """The straight way from one node to another, whether or not a member follows it."""
        (xa, ya), (xb, yb) = self.structure.nodes[a], self.structure.nodes[b]
        return Straight(xb - xa, yb - ya)

    def distance(self, a: str, b: str) -> Scalar:
        return self.chord(a, b).length

    def _refuse_coinciding(self, gaps: Scalar) -> None:
        close = shared(gaps <= SAME_PLACE * self.size[..., None, None], axes=2)
        if np.count_nonzero(close) > len(close):  # each is close to itself
            a, b = (self._names[i] for i in np.argwhere(np.triu(close, 1))[0])
            raise StructureError(f"The nodes {a} and {b} are at the same place.", b)

    def _whole_beam(self) -> tuple[Member, ...]:
        if self.structure.arcs:
            return ()
        if self.structure.kind != "beam":
            raise StructureError(f"A {self.structure.kind} needs members, such as [A-B-C].")
        order = shared(np.argsort(self._points.real, axis=-1), axes=1)
        return (Member(self._names[order[0]], self._names[order[-1]]),)

    def _connect(self, members: tuple[Member, ...]) -> None:
        for member in members:
            with blaming(member):
                self._check_line(member.start, member.end)
        chains = self._nodes_between([(member.start, member.end) for member in members]) if members else []
        for member, chain in zip(members, chains, strict=True):
            with blaming(member):
                for a, b in pairwise(chain):
                    self._add_straight(
                        Link(a, b, member.bar or self.structure.kind == "truss", self.chord(a, b))
                    )
        for arc in self.structure.arcs:
            with blaming(arc):
                stretches = arc_links(arc, self.structure.nodes)
            self._arcs.append(([arc.nodes[0], *(end for _, end, _ in stretches)], len(self.links)))
            for start, end, path in stretches:
                self._add_link(Link(start, end, False, path))
        for name, ends in self._ends.items():
            if not ends:
                fix = self._near_miss(name) or " Add a member that joins it to another node, or remove it."
                raise StructureError(f"The node {name} lies on no member.{fix}", name)

    def _add_straight(self, link: Link) -> None:
        if (link.start, link.end) in self._steps:
            raise StructureError(f"There are two members between {link.start} and {link.end}.")
        self._steps[link.start, link.end] = len(self.links), True
        self._steps[link.end, link.start] = len(self.links), False
        self._add_link(link)

    def _add_link(self, link: Link) -> None:
        self._ends[link.start].append((len(self.links), 0))
        self._ends[link.end].append((len(self.links), 1))
        self.links.append(link)

    def _check_line(self, a: str, b: str) -> None:
        for name in (a, b):
            self.ends_at(name)
        if a == b:
            raise StructureError(f"{a}-{b} starts and ends at the same node.")

    def _seen_from(self, lines: list[tuple[str, str]]) -> tuple[Scalar, Scalar]:
        """By line and node: its share of the way along, and its distance off as a share of `size`."""
        ends = self._points.take([(self._index[a], self._index[b]) for a, b in lines], axis=-1)
        origin = ends[..., :1]
        chord = ends[..., 1:] - origin
        local = (self._points[..., None, :] - origin) / chord
        return local.real, np.abs(local.imag * np.abs(chord)) / self.size[..., None, None]

    def _nodes_between(self, lines: list[tuple[str, str]]) -> list[list[str]]:
        """The nodes on each line, in order."""
        along, off = self._seen_from(lines)
        on = shared((off <= SAME_PLACE) & (np.abs(along - 0.5) < 0.5 + 1e-12), axes=2)
        chains = [list(line) for line in lines]
        if np.count_nonzero(on) > 2 * len(lines):
            for line in np.flatnonzero(on.sum(axis=-1) > 2):
                nodes = np.flatnonzero(on[line])
                order = shared(np.argsort(along[..., line, nodes], axis=-1), axes=1)
                chains[line] = [self._names[i] for i in nodes[order]]
        return chains

    def _near_miss(self, name: str) -> str:
        for link in self.links:
            along, off = (first(v[..., self._index[name]]) for v in self._seen_from([(link.start, link.end)]))
            if 0 < along < 1 and off < _NEAR_MISS and not link.path.curved:
                return (
                    f" It misses {link.start}-{link.end} by {off * first(self.size):.2g}: give its position"
                    f" exactly, or write the member as {link.start}-{name}-{link.end}."
                )
        return ""

    def _nearly_between(self, a: str, b: str) -> str | None:
        along, off = (values.reshape(-1, len(self._names))[0] for values in self._seen_from([(a, b)]))
        near = np.flatnonzero((along > 0) & (along < 1) & (off > SAME_PLACE) & (off < _NEAR_MISS))
        return self._names[near[0]] if len(near) else None

    def _find_run(self, names: tuple[str, ...]) -> Run:
        if names in self._steps:
            step = self._steps[names]
            path = self.links[step[0]].path
            return Run(names, (0, path.length), (step,), (path,))
        written = "-".join(names)
        self._check_line(names[0], names[-1])
        [nodes] = self._nodes_between([(names[0], names[-1])])
        gap = next((pair for pair in pairwise(nodes) if pair not in self._steps), None)
        if not gap and _passes(nodes, names):
            return self._walk(nodes, [self._steps[pair] for pair in pairwise(nodes)])
        arcs = list(self._arc_runs(names))
        if len(arcs) > 1:
            raise StructureError(f"Two arcs lead along {written}. Name a node on the one that is meant.")
        if arcs:
            return arcs[0]
        what = (
            "neither a straight line of members nor an arc"
            if self._arcs
            else "not a straight line of members"
        )
        if gap and (stray := self._nearly_between(*gap)):
            raise StructureError(
                f"{written} is not quite straight: {stray} is just off the line. Give its position exactly, "
                "as a fraction or an expression."
            )
        raise StructureError(
            f"{written} is {what}" + (f": none joins {gap[0]} to {gap[1]}." if gap else " in that order.")
        )

    def _arc_runs(self, names: tuple[str, ...]) -> Iterator[Run]:
        for nodes, first_link in self._arcs:
            if set(names) <= set(nodes):
                start, end = nodes.index(names[0]), nodes.index(names[-1])
                low, high, way = min(start, end), max(start, end), 1 if start < end else -1
                if _passes(walked := nodes[low : high + 1][::way], names):
                    yield self._walk(walked, [(first_link + i, way > 0) for i in range(low, high)][::way])

    def _walk(self, nodes: list[str], steps: list[tuple[int, bool]]) -> Run:
        paths = tuple([self.links[link].path for link, _ in steps])
        if paths[0].curved or len(paths) == 1:
            distances = list(accumulate(path.length for path in paths))
        else:
            distances = [self.distance(nodes[0], node) for node in nodes[1:]]
        return Run(tuple(nodes), (0, *distances), tuple(steps), paths)

    def _find_releases(self) -> dict[tuple[int, int], frozenset[Action]]:
        released: dict[tuple[int, int], frozenset[Action]] = {}
        for release in self.structure.releases:
            with blaming(release):
                end = self.end_at(release.node, release.toward)
            released[end] = released.get(end, frozenset()) | release.frees
        return released


def _passes(nodes: list[str], names: tuple[str, ...]) -> bool:
    """Whether walking through `nodes` meets all the `names`, in their order."""
    return [node for node in nodes if node in names] == list(names)
