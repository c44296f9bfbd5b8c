"""The elements of a structure, and the numbering of its motions and its unknown forces."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import count, islice, pairwise
from typing import NamedTuple

import numpy as np

from analysis.arithmetic import Arithmetic
from analysis.errors import StructureError
from analysis.functions.piecewise import Side, nudge_at, piece_at
from analysis.layout import Layout
from analysis.paths import Parabolic, Straight
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Array, Scalar, agree, entry, floats, is_exact, shared, stack
from analysis.solver.loading import LinkLoad, Loading
from analysis.structure import Restraint

# What an element's end is tied to. A released end turns or slips in a motion of its own.
X, Y, TURN, AXIAL_SLIP, SHEAR_SLIP = range(5)
SLOTS = 5
UNUSED = -1


class Element(NamedTuple):
    """The stretch of a link between two shares of its length. A `bar` carries axial force alone."""

    link: int
    low: Scalar
    high: Scalar
    bar: bool


@dataclass(frozen=True)
class Route:
    """The elements along a run, which of them it walks from end to start, and the distances between them."""

    elements: list[int]
    backward: Array
    breaks: Array


@dataclass(frozen=True)
class Spot:
    """A place on an element, and whether the run that names it walks the element `backward`."""

    element: int
    t: Scalar
    backward: bool


class Mesh:
    """Each motion has one equation of equilibrium.

    An element's unknowns are N, V and M at its start (a bar's, N alone); then come the reactions.
    `motions[e]` numbers the slots of both ends of element e, and `unknowns[e]` its three forces.
    """

    def __init__(
        self, layout: Layout, loading: Loading, restraints: list[Restraint], arithmetic: Arithmetic
    ) -> None:
        self.layout = layout
        self.arithmetic = arithmetic
        self.restraints = restraints
        self.elements: list[Element] = []
        self.elements_of: list[range] = []
        self._numbers: dict[tuple[Hashable, int], int] = {}
        motions: list[list[int]] = []
        for index, link in enumerate(layout.links):
            cuts = self._cuts(link.path, loading.lines.get(index, []))
            bar = link.bar and not loading.bends(index)
            inner = [self._rigid_end((index, cut)) for cut in range(len(cuts))] if cuts else ()
            ends = [self._link_end(index, 0, bar), *inner, self._link_end(index, 1, bar)]
            shares, first = [0, *cuts, 1], len(motions)
            for piece in range(len(cuts) + 1):
                motions.append(ends[piece] + ends[piece + 1])
                self.elements.append(Element(index, shares[piece], shares[piece + 1], bar))
            self.elements_of.append(range(first, len(motions)))
        self.curved = np.array([layout.links[element.link].path.curved for element in self.elements])
        self.polynomial = not np.count_nonzero(self.curved) and all(
            load.polynomial for loads in loading.lines.values() for load in loads
        )
        self.motions = np.array(motions)
        self.restraint_motions = np.array([self._held(r) for r in restraints], dtype=int).reshape(-1, 3)
        self.motion_count = len(self._numbers)

        self.bars = np.array([element.bar for element in self.elements])
        numbers = count()
        self.unknowns = np.array(
            [[next(numbers), UNUSED, UNUSED] if e.bar else [*islice(numbers, 3)] for e in self.elements]
        )
        self.reactions = np.array([*islice(numbers, len(restraints))], dtype=int)
        self.unknown_count = next(numbers)

        self.is_turn = np.array([slot == TURN for _, slot in self._numbers])
        moments = [moment for e in self.elements for moment in ([False] if e.bar else [False, False, True])]
        self.is_moment = np.array(moments + [bool(restraint.axis[2]) for restraint in restraints])

    def motion(self, node: str, slot: int) -> int | None:
        """The number of a node's motion. A pinned joint has no rotation of its own."""
        return self._numbers.get((node, slot))

    def node_motion(self, node: str, motion: str) -> int:
        """The number of ux, uy or rz at a node that has it."""
        self.layout.ends_at(node)
        return self._numbers[node, ("ux", "uy", "rz").index(motion)]

    def end_motion(self, link: int, end: int, slot: int) -> int:
        return int(self.motions[self.elements_of[link][-end], end * SLOTS + slot])

    def along(self, run: Run) -> Route:
        elements, backward, breaks = [], [], [run.distances[0]]
        for (link, forward), (start, end) in zip(run.steps, pairwise(run.distances), strict=True):
            for index in self.elements_of[link][:: 1 if forward else -1]:
                share = self.elements[index].high if forward else 1 - self.elements[index].low
                elements.append(index)
                backward.append(not forward)
                breaks.append(start * (1 - share) + end * share)
        return Route(elements, np.array(backward), stack(breaks))

    def locate(self, run: Run, x: Scalar, side: Side) -> Spot:
        """The place at a distance along a run. At either end, the place inside the run."""
        route = self.along(run)
        piece = int(shared(piece_at(route.breaks, x, nudge_at(route.breaks, x, side))))
        start, end = entry(route.breaks, piece), entry(route.breaks, piece + 1)
        t = (x - start) / (end - start)
        for whole in (0, 1):
            if agree(np.abs(floats(t) - whole) * floats(end - start) <= SAME_PLACE * floats(run.length)):
                t = whole
        if is_exact(t) and isinstance(run.paths[0], Parabolic):
            raise StructureError("With symbols, a parabola has no closed form between nodes. Ask at a node.")
        backward = bool(route.backward[piece])
        return Spot(route.elements[piece], 1 - t if backward else t, backward)

    def _cuts(self, path: Straight, loads: list[LinkLoad]) -> list[float]:
        cuts = {cut for load in loads if not load.polynomial for cut in load.cuts(self.arithmetic)}
        if path.curved:
            cuts.update(self.arithmetic.cuts(lambda t: path.tangent(t)[0]))
            cuts.update(self.arithmetic.cuts(lambda t: path.tangent(t)[1]))
        return sorted(cuts)

    def _number(self, owner: Hashable, slot: int) -> int:
        return self._numbers.setdefault((owner, slot), len(self._numbers))

    def _rigid_end(self, joint: Hashable) -> list[int]:
        return [self._number(joint, X), self._number(joint, Y), self._number(joint, TURN), UNUSED, UNUSED]

    def _link_end(self, index: int, end: int, bar: bool) -> list[int]:
        link = self.layout.links[index]
        node, own = (link.start, link.end)[end], ("end", index, end)
        frees = self.layout.released(index, end)
        return [
            self._number(node, X),
            self._number(node, Y),
            UNUSED if bar else self._number(own if "moment" in frees else node, TURN),
            self._number(own, AXIAL_SLIP) if "axial" in frees else UNUSED,
            self._number(own, SHEAR_SLIP) if "shear" in frees else UNUSED,
        ]

    def _held(self, restraint: Restraint) -> list[int]:
        node = restraint.node
        if restraint.axis[2]:
            return [UNUSED, UNUSED, self._number(node, TURN)]
        return [self._number(node, X), self._number(node, Y), UNUSED]
