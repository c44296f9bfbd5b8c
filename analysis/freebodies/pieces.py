"""The piece of a structure that a question sets free, and the loads that stay on it."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from analysis.errors import StructureError
from analysis.layout import Layout
from analysis.resultant import Resultant
from analysis.solver import Model
from analysis.solver.loading import Loading
from analysis.structure import Load


class CutBar(NamedTuple):
    link: int
    near: str  # its end on the piece
    far: str

    @property
    def name(self) -> str:
        return f"{self.near}-{self.far}"


@dataclass(frozen=True)
class Piece:
    """A cut passes just short of each of `cut_nodes`, so a load or a support there is not on the piece."""

    nodes: tuple[str, ...]  # the cut ones too
    links: frozenset[int]
    cut_nodes: tuple[str, ...] = ()
    cut_bars: tuple[CutBar, ...] = ()

    def holds(self, node: str) -> bool:
        return node in self.nodes and node not in self.cut_nodes

    def sides(self, layout: Layout, node: str) -> Iterator["Piece"]:
        """What it falls into if it is also cut at one of its nodes."""
        stops = (node, *self.cut_nodes)
        for link in self.links.intersection(link for link, _ in layout.ends_at(node)):
            nodes, links = {node, layout.links[link].far_from(node)}, {link}
            _spread(layout, nodes, links, stops, [bar.link for bar in self.cut_bars])
            if links != self.links:
                cut_nodes = tuple(stop for stop in stops if stop in nodes)
                bars = tuple(bar for bar in self.cut_bars if bar.near in nodes - {node})
                yield Piece(tuple(sorted(nodes)), frozenset(links), cut_nodes, bars)

    def resultant(self, model: Model, load: Load) -> Resultant:
        """Of as much of one load as is on the piece."""
        loading = Loading(model.layout, [load])
        loading.forces = [force for force in loading.forces if self.holds(force[0])]
        loading.couples = [couple for couple in loading.couples if self.holds(couple[0])]
        loading.end_couples = [couple for couple in loading.end_couples if couple[0] in self.links]
        for link in loading.lines.keys() - self.links:
            del loading.lines[link]
        loaded = copy(model)
        loaded.loading = loading
        return Resultant(loaded)


def whole(layout: Layout) -> Piece:
    return Piece(tuple(layout.structure.nodes), frozenset(range(len(layout.links))))


def cut_out(model: Model, held: tuple[str, ...], cuts: Sequence[tuple[str, ...]]) -> Piece:
    """The piece that holds a node or a run. Each cut is one node, or the two ends of a bar."""
    layout = model.layout
    cut_nodes = [cut[0] for cut in cuts if len(cut) == 1]
    bars = [_bar(model, cut) for cut in cuts if len(cut) > 1]
    if len({*cut_nodes, *bars}) < len(cuts):
        raise StructureError("The same cut is named twice.")
    name = "-".join(held)
    if name in cut_nodes:
        raise StructureError(
            f"{name} is cut, so it does not say which piece is meant. Name another node or a member first."
        )
    run = layout.run(*held) if len(held) > 1 else None
    links = {link for link, _ in run.steps} if run else set()
    if run and (links & set(bars) or set(run.nodes[1:-1]) & set(cut_nodes)):
        raise StructureError(f"{name} is itself cut, so no piece holds it.")
    nodes = set(run.nodes if run else held)
    _spread(layout, nodes, links, cut_nodes, bars)
    for node in cut_nodes:
        on_piece = [link in links for link, _ in layout.ends_at(node)]
        _check_parts(node, name, touches=any(on_piece), parts=not all(on_piece))
    cut_bars = []
    for index, ends in zip(bars, (cut for cut in cuts if len(cut) > 1), strict=True):
        near = [node for node in ends if node in nodes and node not in cut_nodes]
        _check_parts("-".join(ends), name, touches=bool(near), parts=len(near) < 2)
        cut_bars.append(CutBar(index, near[0], layout.links[index].far_from(near[0])))
    ordered = tuple(node for node in layout.structure.nodes if node in nodes)
    return Piece(ordered, frozenset(links), tuple(cut_nodes), tuple(cut_bars))


def _spread(
    layout: Layout, nodes: set[str], links: set[int], stops: Sequence[str], cut: Sequence[int]
) -> None:
    """Add to `nodes` and `links` all that is joined to them, short of the `stops` and the `cut` links."""
    pending = list(nodes.difference(stops))
    while pending:
        here = pending.pop()
        onward = {link for link, _ in layout.ends_at(here)}.difference(cut)
        beyond = {layout.links[link].far_from(here) for link in onward} - nodes
        links |= onward
        nodes |= beyond
        pending += beyond.difference(stops)


def _bar(model: Model, names: tuple[str, ...]) -> int:
    run = model.layout.run(*names)
    if len(run.steps) > 1:
        raise StructureError(f"{run.name} passes through {run.nodes[1]}. Name the one bar that is cut.")
    if not model.is_bar(run.steps[0][0]):
        raise StructureError(
            f"{run.name} is not a pin-ended bar that is loaded at its ends alone. Cut it at a node instead."
        )
    return run.steps[0][0]


def _check_parts(cut: str, held: str, touches: bool, parts: bool) -> None:
    if not touches:
        raise StructureError(f"The cut at {cut} does not touch the piece that holds {held}.")
    if not parts:
        raise StructureError(
            f"The cut at {cut} does not part the structure: all that meets there stays joined to {held}."
        )
