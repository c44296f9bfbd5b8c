"""A scene that shows one piece of the structure, with no supports and only the loads on that piece."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from analysis.runs import Link
from analysis.structure import DistributedLoad
from problems.figures.drawing.canvas import Canvas
from problems.figures.drawing.geometry import Box, Path, is_oblique
from problems.figures.drawing.sketch import THIN, Shape, Sketch
from problems.figures.loads.clipping import Held, Stub
from problems.figures.scene import Scene
from problems.variant import Variant

_ROOM_FOR_A_SLOPE = 52  # in pixels


class PieceScene(Scene):
    """It holds `nodes`, `links` and `stubs`. No stub is drawn shorter than `shortest` pixels."""

    def __init__(
        self,
        variant: Variant,
        nodes: Collection[str],
        links: Collection[int],
        stubs: Sequence[Stub],
        points: dict[str, complex] | None = None,
        shortest: float = 0,
    ) -> None:
        super().__init__(variant, points)
        self.held = held = Held(nodes, links, stubs)
        self.stubs = {stub: self._stub_path(stub, shortest) for stub in stubs}
        self.numeric_loads = held.loads(variant.numeric.layout, self.numeric_loads)
        self.structure = replace(
            self.structure,
            supports=(),
            releases=tuple(
                release
                for release in self.structure.releases
                if release.node in nodes and held.has(self.layout.end_at(release.node, release.toward))
            ),
            loads=held.loads(self.layout, self.structure.loads),
        )
        self.arms = defaultdict(dict, self._held_arms())
        self.shown = [node for node in self.points if node in self.arms or node in nodes]
        lines = (point for _, path in self.members() for point in path.points)
        self.outline = list(dict.fromkeys([*lines, *(self.points[node] for node in self.shown)]))
        self.box = Box.around(self.outline)
        self.canvas = Canvas(self.box.centre.real)

    def members(self) -> Iterator[tuple[Link, Path]]:
        yield from (member for index, member in enumerate(super().members()) if index in self.held.links)
        yield from ((self.layout.links[stub.link], path) for stub, path in self.stubs.items())

    def path(self, *names: str) -> Path:
        """As much of the run as is on the piece, if that is cut short in its first link or its last."""
        run = self.layout.run(*names)
        whole = self.trace(run)
        first, last = self.held.stubs_of(run)
        if not (first or last):
            return whole
        start, end = float(run.distances[bool(first)]), float(run.distances[-1 - bool(last)])
        paths = [self.stubs[first].reversed()] if first else []
        paths += [whole.between(start, end)] if end > start else []
        return Path.joined([*paths, *([self.stubs[last]] if last else [])])

    def spoken(self, node: str) -> str:
        return super().spoken(node) if node in self.shown else "the cut"

    def draw_beyond(self, stub: Stub) -> None:
        """The line of a cut bar runs on faintly to the joint that gives its slope."""
        far, line = stub.nodes(self.layout)[1], Sketch("dimension")
        ends = self.stubs[stub].points[-1], self.points[far]
        line.shapes.append(Shape(ends, THIN * 0.7, dashed=True, weight=1))
        if far not in self.shown:
            line.circle(ends[1], 1.5, fill="ink")
            self.shown.append(far)
        self.canvas.add(line)

    def is_token(self, stub: Stub) -> bool:
        """Whether its length means nothing: it is cut right at its node, or is a bar with no load on it."""
        spread = (load for load in self.variant.structure.loads if isinstance(load, DistributedLoad))
        loaded = any(stub.link in dict(self.layout.run(*load.run).steps) for load in spread)
        return stub.is_empty or (self.is_bar(stub.link) and not loaded)

    def _held_arms(self) -> Iterator[tuple[str, dict[int, complex]]]:
        for node, arms in self.arms.items():
            if kept := {end[0]: arms[end[0]] for end in self.layout.ends_at(node) if self.held.has(end)}:
                yield node, kept

    def _stub_path(self, stub: Stub, shortest: float) -> Path:
        link = self.trace(self.layout.run_along(stub.link, stub.end))
        length, start = stub.share * link.length, link.points[0]
        if stub.is_empty and is_oblique(link.tangent(0)):
            shortest = max(shortest, _ROOM_FOR_A_SLOPE)
        if stub.share * link.pixels > shortest:
            return link.between(0, length)
        pixels = shortest if self.is_token(stub) else min(shortest, link.pixels)
        return Path((start, start + pixels * link.tangent(0)), (0, length or link.length))
