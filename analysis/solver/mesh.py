"""The elements of a structure, and the numbering of its motions and its unknown forces."""

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.layout import Layout
from analysis.scalars import Scalar
from analysis.solver.loading import Loading
from analysis.structure import Restraint

# What an element's end is tied to. A released end turns or slips in a motion of its own.
X, Y, TURN, AXIAL_SLIP, SHEAR_SLIP = range(5)
SLOTS = 5
UNUSED = -1


@dataclass(frozen=True)
class Element:
    """The stretch of a link between two shares of its length. A `bar` carries axial force alone."""

    link: int
    low: Scalar
    high: Scalar
    bar: bool


class Mesh:
    """Each motion has one equation of equilibrium.

    An element's unknowns are N, V and M at its start (a bar's, N alone); then come the reactions.
    `motions[e]` numbers the slots of both ends of element e, and `unknowns[e]` its three forces.
    """

    def __init__(self, layout: Layout, loading: Loading, restraints: list[Restraint]) -> None:
        self.layout = layout
        self.restraints = restraints
        self.elements: list[Element] = []
        self.elements_of: list[range] = []
        self._numbers: dict[tuple[Hashable, int], int] = {}
        motions = []
        for index, link in enumerate(layout.links):
            cuts = sorted({cut for load in loading.lines.get(index, ()) for cut in load.cuts()})
            bar = link.bar and not loading.bends(index)
            inner = [self._rigid_end((index, cut)) for cut in range(len(cuts))]
            ends = [self._link_end(index, 0, bar), *inner, self._link_end(index, 1, bar)]
            motions += [start + end for start, end in pairwise(ends)]
            self.elements_of.append(range(len(self.elements), len(motions)))
            self.elements += [Element(index, low, high, bar) for low, high in pairwise([0, *cuts, 1])]
        self.motions = np.array(motions)
        self.restraint_motions = np.array([self._held(r) for r in restraints], dtype=int).reshape(-1, 3)
        self.motion_count = len(self._numbers)

        self.bars = np.array([element.bar for element in self.elements])
        used = np.column_stack([np.ones_like(self.bars), ~self.bars, ~self.bars])
        self.unknowns = np.where(used, np.cumsum(used).reshape(used.shape) - 1, UNUSED)
        self.reactions = used.sum() + np.arange(len(restraints))
        self.unknown_count = int(used.sum()) + len(restraints)

        self.is_turn = np.array([slot == TURN for _, slot in self._numbers])
        self.is_moment = np.zeros(self.unknown_count, dtype=bool)
        self.is_moment[self.unknowns[~self.bars, 2]] = True
        self.is_moment[self.reactions] = self.restraint_motions[:, TURN] != UNUSED

    def motion(self, node: str, slot: int) -> int | None:
        """The number of a node's motion. A pinned joint has no rotation of its own."""
        return self._numbers.get((node, slot))

    def end_motion(self, link: int, end: int, slot: int) -> int:
        return int(self.motions[self.elements_of[link][-end], end * SLOTS + slot])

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
