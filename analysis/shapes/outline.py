"""What there is to sketch. It comes from the structure alone, never from its solution."""

from itertools import pairwise

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Array, floats
from analysis.solver import Model
from analysis.structure import Couple

MOST_STRETCHES = 30


class Outline:
    """Of one variant in floats: all the members that can bend, or those of one `run`."""

    def __init__(self, model: Model, run: tuple[str, ...] = ()) -> None:
        self.model, self.layout, self.structure = model, model.layout, model.structure
        self.whole = not run
        self.places = {name: complex(x, y) for name, (x, y) in self.structure.nodes.items()}
        asked = [link for link, _ in self.layout.run(*run).steps] if run else range(len(self.layout.links))
        self.links = [link for link in asked if not model.is_bar(link)]
        self._refuse_unfit()

    @cached_property
    def lines(self) -> list[Run]:
        """The longest straight runs, each walked to the right or, if it is upright, upward."""
        steps = []
        for link in (self.layout.links[index] for index in self.links):
            way = self.places[link.end] - self.places[link.start]
            forward = way.imag > 0 if _is_upright(way) else way.real > 0
            steps.append((link.start, link.end) if forward else (link.end, link.start))
        chains: list[list[str]] = []
        for start, end in sorted(steps, key=lambda step: self._reading_order(step[0])):
            chain = next((c for c in chains if c[-1] == start and self._in_line(c[-2], start, end)), None)
            if chain:
                chain.append(end)
            else:
                chains.append([start, end])
        return [self.layout.run(chain[0], chain[-1]) for chain in chains]

    @cached_property
    def nodes(self) -> list[str]:
        return list(dict.fromkeys(node for line in self.lines for node in line.nodes))

    @cached_property
    def sway_node(self) -> str | None:
        """The joint whose sideways movement a frame's sketch gives: the highest that has no support."""
        heights = [self.places[node].imag for node in self.nodes]
        if not self.whole or np.ptp(heights) <= SAME_PLACE * self.layout.size:
            return None
        ends = (node for line in self.lines for node in (line.nodes[0], line.nodes[-1]))
        free = [node for node in ends if not self.structure.support_at(node)]
        return max(free, key=lambda node: round(self.places[node].imag / self.layout.size, 6), default=None)

    def shares(self, line: Run) -> Array:
        """Where a line's nodes are, from 0 to 1."""
        return np.asarray(floats(line.distances) / float(line.length))

    def is_upright(self, line: Run) -> bool:
        return _is_upright(self.places[line.nodes[-1]] - self.places[line.nodes[0]])

    def spans(self, line: Run) -> list[Run]:
        """The line, cut at supports, joints, releases and couples, but not at forces."""
        ends = [line.nodes[0], *filter(self._ends_span, line.nodes[1:-1]), line.nodes[-1]]
        return [self.layout.run(start, end) for start, end in pairwise(ends)]

    def is_tip(self, node: str) -> bool:
        return len(self.layout.ends_at(node)) == 1 and not self.structure.support_at(node)

    def is_clamped(self, node: str) -> bool:
        """Whether a support keeps the node from turning at all."""
        support = self.structure.support_at(node)
        return bool(support and support.kind in ("fixed", "guide") and not support.move.get("rz"))

    def ends_at(self, node: str) -> list[tuple[int, int]]:
        """The ends between which a kink at the node would be: those sketched, unless there is only one."""
        bending = [end for end in self.layout.ends_at(node) if not self.model.is_bar(end[0])]
        sketched = [end for end in bending if end[0] in self.links]
        return sketched if len(sketched) > 1 else bending

    def is_hinged(self, link: int, end: int) -> bool:
        return "moment" in self.layout.released(link, end)

    def _ends_span(self, node: str) -> bool:
        ends = self.layout.ends_at(node)
        couple = any(isinstance(load, Couple) and load.node == node for load in self.structure.loads)
        released = any(self.layout.released(*end) for end in ends)
        return len(ends) > 2 or couple or released or bool(self.structure.support_at(node))

    def _reading_order(self, node: str) -> tuple[float, float]:
        place = self.places[node] / self.layout.size
        return round(place.real, 8), place.imag

    def _in_line(self, a: str, b: str, c: str) -> bool:
        first, onward = self.places[b] - self.places[a], self.places[c] - self.places[b]
        return bool(abs((onward * first.conjugate()).imag) <= SAME_PLACE * abs(first) * abs(onward))

    def _refuse_unfit(self) -> None:
        structure = self.structure
        if structure.kind == "truss" or not self.links:
            raise StructureError(
                "A sketch of the deflected shape shows how members bend, and pin-ended bars stay straight. "
                "Ask for a displacement, such as uy(C)."
            )
        if structure.arcs:
            raise StructureError("The deflected shape cannot be sketched for a structure with arcs.")
        if structure.approximation:
            raise StructureError(
                "An approximation gives forces only, so it has no deflected shape to sketch."
            )
        if not structure.loads and not any(support.move for support in structure.supports):
            raise StructureError(
                "There is no load and no settlement, so there is no deflected shape to sketch."
            )
        if len(self.links) > MOST_STRETCHES:
            raise StructureError(
                f"A sketch may have at most {MOST_STRETCHES} stretches between nodes, and this has "
                f"{len(self.links)}. Ask for one run, as in shape(A-D)."
            )


def _is_upright(way: complex) -> bool:
    return abs(way.real) <= SAME_PLACE * abs(way)
