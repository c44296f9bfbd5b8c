"""The pieces that can be set free."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from operator import or_
from typing import Any

from analysis.layout import Layout
from analysis.spans import End
from problems.figures.bodies import Stub
from problems.quantities.wording import listed
from solutions.statics.actions import Point

_MOST_PARTS = 7  # of which every combination is considered


@dataclass(frozen=True, eq=False)
class Reach:
    """A stub on a body. Its `length` and the `point` of its cut are Expansions if the cut moves."""

    stub: Stub
    length: Any
    point: Point


@dataclass(frozen=True)
class Body:
    """It is cut free wherever it holds a link but not the node at its end, or a node but not a link there."""

    nodes: frozenset[str]
    links: frozenset[int]
    reach: Reach | None = None

    def __or__(self, other: "Body") -> "Body":
        return Body(self.nodes | other.nodes, self.links | other.links)

    def holds(self, end: End) -> bool:
        """Whether that end of a link is on the body."""
        return end[0] in self.links or bool(self.reach and (self.reach.stub.link, self.reach.stub.end) == end)

    def boundary(self, layout: Layout) -> Iterator[tuple[End, bool]]:
        """Each end at which it is cut, and whether the link there is on the body, and not the node."""
        for node in layout.structure.nodes:
            for end in layout.ends_at(node):
                if self.holds(end) != (node in self.nodes):
                    yield end, self.holds(end)

    def points(self, layout: Layout) -> list[str]:
        """Its nodes, and those at which its links end."""
        touched = {node_at(layout, end) for end, on_link in self.boundary(layout) if on_link}
        return [node for node in layout.structure.nodes if node in self.nodes or node in touched]

    def name(self, layout: Layout) -> str:
        if self == whole(layout):
            return f"the whole {layout.structure.kind}"
        points = self.points(layout)
        if not self.links and len(points) == 1:
            return f"joint {points[0].lstrip('_')}"
        named = [node for node in points if not node.startswith("_")]
        if len(named) < 2:
            return f"the part that holds {listed(named or points[:1])}"
        return "the part " + ("" if all(len(node) == 1 for node in named) else "–").join(named)


def node_at(layout: Layout, end: End) -> str:
    link = layout.links[end[0]]
    return link.end if end[1] else link.start


def whole(layout: Layout) -> Body:
    return Body(frozenset(layout.structure.nodes), frozenset(range(len(layout.links))))


def of_nodes(layout: Layout, nodes: Collection[str]) -> Body:
    """Those nodes, with every link that joins two of them."""
    links = (index for index, link in enumerate(layout.links) if link.start in nodes and link.end in nodes)
    return Body(frozenset(nodes), frozenset(links))


def spread(layout: Layout, seed: str | int, cuts: Collection[End]) -> Body:
    """All that stays joined to a node or a link when the structure is cut at these ends."""
    held, pending = {seed}, [seed]
    while pending:
        here = pending.pop()
        ends = layout.ends_at(here) if isinstance(here, str) else [(here, 0), (here, 1)]
        beyond = {each for end in ends if end not in cuts for each in (end[0], node_at(layout, end))} - held
        held |= beyond
        pending += beyond
    nodes = frozenset(each for each in held if isinstance(each, str))
    return Body(nodes, frozenset(each for each in held if isinstance(each, int)))


def candidates(layout: Layout, cuts: Collection[End], bars: Collection[int]) -> list[Body]:
    """What a person might draw, cutting only at `cuts`: the whole, its parts, and a few of them together."""
    parts: list[Body] = []
    for seed in (*layout.structure.nodes, *(link for link in range(len(layout.links)) if link not in bars)):
        if not any(seed in part.nodes or seed in part.links for part in parts):
            parts.append(spread(layout, seed, cuts))  # type: ignore[arg-type]
    found = [whole(layout), *parts, *_beside_pins(layout, cuts), *_with_feet(layout, parts)]
    for count in range(2, len(parts) if len(parts) <= _MOST_PARTS else 0):
        for some in combinations(parts, count):
            body = reduce(or_, some)
            body |= Body(frozenset(), of_nodes(layout, body.nodes).links.intersection(bars))
            if (
                spread(
                    layout, min(body.nodes) if body.nodes else min(body.links), dict(body.boundary(layout))
                )
                == body
            ):
                found.append(body)
    return list(dict.fromkeys(found))


def _with_feet(layout: Layout, parts: Collection[Body]) -> Iterator[Body]:
    """A member with the support that holds it alone, so that its equations give the reactions at once."""
    for support in layout.structure.supports:
        foot, ends = Body(frozenset({support.node}), frozenset()), layout.ends_at(support.node)
        if foot in parts and len(ends) == 1:
            yield from (part | foot for part in parts if ends[0][0] in part.links)


def _beside_pins(layout: Layout, cuts: Collection[End]) -> Iterator[Body]:
    """The two halves of what one pin joins, as in a trussed arch. Each is given the pin."""
    for node in layout.structure.nodes:
        ends = layout.ends_at(node)
        if len(ends) > 2 and all(end in cuts for end in ends):
            for link, _ in ends:
                yield spread(layout, link, ends) | Body(frozenset({node}), frozenset())
