"""The free bodies that a person might draw: the whole, a part between cuts or hinges, a joint."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from analysis.freebodies.forces import Cut, Site
from analysis.layout import Layout

MOST_CUTS = 3  # as in the method of sections; a joint may have any number


class FreeBody(NamedTuple):
    """`boundary` has each support and cut, with 1 if its force acts on the body, or -1 if its opposite."""

    nodes: frozenset[str]
    boundary: tuple[tuple[Site, int], ...]


class FreeBodies:
    """The bodies that can be made by cutting only at `cuts`."""

    def __init__(self, layout: Layout, cuts: Iterable[Cut]) -> None:
        self._links = layout.links
        self._supports = [support.node for support in layout.structure.supports]
        self._cuts: dict[int, list[Cut]] = defaultdict(list)
        for cut in dict.fromkeys(cuts):
            self._cuts[cut.link].append(cut)
        self._neighbours: dict[str, dict[str, int]] = defaultdict(dict)
        for index, link in enumerate(layout.links):
            self._neighbours[link.start][link.end] = self._neighbours[link.end][link.start] = index

    def showing(self, site: Site) -> Iterator[FreeBody]:
        """Those on which the force at `site` acts. It comes first in each one's boundary."""
        if isinstance(site, str):
            # A body of no size, which resolves one force along other axes.
            yield FreeBody(frozenset(), ((site, 1), (site, -1)))
            yield from self._around(site, 1, site, frozenset())
            return
        for other in self._cuts[site.link]:  # a length of the one link
            sign = 1 if other.share <= site.share else -1
            yield FreeBody(frozenset(), ((site, sign), (other, -sign)))
        link = self._links[site.link]
        yield from self._around(site, 1, link.start, frozenset({link.end}))
        yield from self._around(site, -1, link.end, frozenset({link.start}))

    def _around(self, site: Site, sign: int, node: str, excluded: frozenset[str]) -> Iterator[FreeBody]:
        for nodes in dict.fromkeys([frozenset({node}), *self._grow(node, excluded)]):
            supports = [(name, 1) for name in self._supports if name in nodes and name != site]
            crossings = [
                [(cut, 1 if self._links[link].start in nodes else -1) for cut in self._cuts[link]]
                for _, link in self._leaving(nodes)
                if isinstance(site, str) or link != site.link
            ]
            for cuts in product(*crossings):
                yield FreeBody(nodes, ((site, sign), *supports, *cuts))

    def _grow(self, node: str, excluded: frozenset[str]) -> Iterator[frozenset[str]]:
        """Connected sets of nodes: each neighbour in turn is taken in or left out, while the cuts are few."""
        pending = [(frozenset({node}), excluded)]
        while pending:
            inside, outside = pending.pop()
            leaving = self._leaving(inside)
            cut = [link for far, link in leaving if far in outside]
            if len(cut) > MOST_CUTS or not all(self._cuts[link] for link in cut):
                continue
            undecided = [far for far, _ in leaving if far not in outside]
            if not undecided:
                yield inside
                continue
            # Beside the cuts first, so that a choice that needs too many is given up soon.
            far = max(undecided, key=lambda name: len(outside.intersection(self._neighbours[name])))
            pending += [(inside | {far}, outside), (inside, outside | {far})]

    def _leaving(self, nodes: frozenset[str]) -> list[tuple[str, int]]:
        """Each link out of the nodes, with the node that it leads to."""
        return sorted(
            step for node in nodes for step in self._neighbours[node].items() if step[0] not in nodes
        )
