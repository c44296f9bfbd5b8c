"""What a file's forms can choose among, and what is free for a new item. It may have faults."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, combinations, count, pairwise
from string import ascii_uppercase

from analysis.caching import cached_property
from analysis.errors import StructureError
from problems.editing.data import Data, get
from problems.editing.fields import Values
from problems.editing.rounding import number_in, written
from problems.editing.skeleton import layout_of

LISTS = ("nodes", "supported", "runs", "bars", "ends", "words")
_MAX_NODES_FOR_RUNS = 40
_GAP = {"mm": 2000, "cm": 200, "in": 72, "ft": 6}  # to a new node, where it is not 2


def nodes_in(run: str) -> list[str]:
    return [name.strip() for name in re.split("[-–−]", run)]


def _texts(data: Data) -> list[str]:
    """A list's entries, a map's keys, or a lone value."""
    return [each for each in (data if isinstance(data, dict | list) else [data]) if isinstance(each, str)]


class Places:
    def __init__(self, data: Data) -> None:
        self.data = data
        self.type = str(get(data, ("structure", "type"))).lower()
        self.nodes = self._under("nodes")
        self.supported = self._under("supports")
        self.parameters = _texts(get(data, ("parameters",)))
        self.names = {*self.nodes, *self.parameters, *_texts(get(data, ("trains",)))}
        self.layout = layout_of(data)

    @property
    def words(self) -> list[str]:
        """The parameters that are drawn from a list of words."""
        choices = {name: _texts(get(self.data, ("parameters", name, "choices"))) for name in self.parameters}
        return [name for name, words in choices.items() if words and all(w[:1].isalpha() for w in words)]

    @cached_property
    def links(self) -> list[str]:
        if self.layout:
            return [f"{link.start}-{link.end}" for link in self.layout.links]
        chains = map(nodes_in, [*self._under("members"), *self._under("bars"), *self._under("arcs")])
        return [f"{a}-{b}" for nodes in [*chains] or [self.nodes] for a, b in pairwise(nodes)]

    @cached_property
    def runs(self) -> list[str]:
        """The longest first."""
        if not self.layout or len(self.nodes) > _MAX_NODES_FOR_RUNS:
            return self.links
        points = self.layout.structure.nodes
        ordered = sorted(self.nodes, key=lambda node: points[node][0]) if self.type == "beam" else self.nodes
        runs = [f"{a}-{b}" for a, b in combinations(ordered, 2) if self.links_along(f"{a}-{b}")]
        longest = max(runs, key=lambda run: len(self.links_along(run)), default="")
        return sorted(runs, key=lambda run: run != longest)

    @property
    def ends(self) -> list[str]:
        return sorted(end for run in self.runs for end in (run, "-".join(nodes_in(run)[::-1])))

    @property
    def bars(self) -> list[str]:
        return [link for link in self.links if self.is_bar(link)]

    def is_bar(self, run: str) -> bool:
        pairs = ({a, b} for bar in self._under("bars") for a, b in pairwise(nodes_in(bar)))
        return self.type == "truss" or set(nodes_in(run)) in pairs

    def links_along(self, nodes: str) -> list[str]:
        """The links of a run or of a chain of members, as the figure names them."""
        with suppress(StructureError, KeyError):
            if self.layout:
                runs = [self.layout.run(a, b) for a, b in pairwise(nodes_in(nodes))]
                return [self.links[index] for run in runs for index, _ in run.steps]
        return []

    def unused(self, liked: Iterable[str]) -> str:
        liked = list(liked)
        numbered = (f"{liked[0].rstrip('0')}{number}" for number in count(1))
        return next(name for name in chain(liked, numbered) if name not in self.names)

    def next_node(self) -> Values:
        """To the right of the rightmost."""
        points = self.layout.structure.nodes if self.layout else {}
        last = max(reversed(self.nodes), key=lambda node: points[node][0] if points else 0, default="")
        x, y, *_ = [*_texts(get(self.data, ("structure", "nodes", last))), "0", "0"]
        gap = _GAP.get(str(get(self.data, ("units", "length"))).lower(), 2) if last else 0
        x = written(number_in(x) + gap) if number_in(x) or x == "0" else f"{x} + {gap}"
        return {"name": self.unused(ascii_uppercase), "x": x, "y": y}

    def next_member(self, former: str) -> Values:
        """Between the ends of a `former` chain, or else to the last node that lacks one."""
        if "-" in former:
            return {"start": nodes_in(former)[0], "end": nodes_in(former)[-1]}
        joined = [set(nodes_in(run)) for run in self.runs]
        free = [pair for pair in combinations(self.nodes[::-1], 2) if set(pair) not in joined]
        return {"start": free[0][1], "end": free[0][0]} if free else {}

    def free_node(self, key: str, inner: bool = False) -> str:
        """One that is not under `key` yet. An `inner` one is best where members meet, with no support."""
        free = [node for node in self.nodes if node not in self._under(key)]
        if inner:
            ends = [node for link in self.links for node in nodes_in(link)]
            free.sort(key=lambda node: (ends.count(node) < 2, node in self.supported))
        return next(iter(free), "")

    def free_run(self, key: str) -> str:
        given = get(self.data, ("structure", key))
        taken = ["default"] if isinstance(given, str) else self._under(key)
        return next((run for run in ["default", *self.runs] if run not in taken), "")

    def _under(self, key: str) -> list[str]:
        return _texts(get(self.data, ("structure", key)))
