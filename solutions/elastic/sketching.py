"""The form of a deflected structure, in floats, from the bending moments that the working has found."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from analysis.runs import Run
from analysis.scalars import Array
from analysis.solver.stiffness import link_stiffnesses
from analysis.spans import End
from solutions.curves.locating import coefficients
from solutions.maths import number
from solutions.statics import Case, cut_at, find
from solutions.steps import Piece

NOTHING = 1e-3  # of the largest of its kind: less than the rounding of a hand method can leave
_FIRM = 1e3  # how much more a length or a support counts than a curvature


class Stretch(NamedTuple):
    """Along a run, with the run's own M."""

    start: float
    end: float
    moment: Polynomial


class Bend(NamedTuple):
    start: float
    end: float
    sign: int


def in_floats(pieces: Sequence[Piece], sign: int) -> list[Stretch]:
    return [
        Stretch(float(start), float(end), sign * Polynomial([float(each) for each in coefficients(moment)]))
        for start, end, moment in pieces
    ]


def largest(stretches: Sequence[Stretch]) -> float:
    return max(float(np.abs(moment(np.linspace(start, end, 9))).max()) for start, end, moment in stretches)


def bends(stretches: Sequence[Stretch], noise: float) -> list[Bend]:
    """The lengths that have one sign of M, or none."""
    found: list[Bend] = []
    for start, end, moment in stretches:
        slack, zeros = NOTHING * (end - start), map(complex, moment.roots().tolist())
        roots = sorted(r.real for r in zeros if not r.imag and start + slack < r.real < end - slack)
        for a, b in pairwise([start, *roots, end]):
            mean = moment(np.linspace(a, b, 7)).mean()
            sign = int(np.sign(mean)) * bool(abs(mean) > noise)
            if b - a > slack:
                found.append(Bend(found.pop().start if found and found[-1].sign == sign else a, b, sign))
    return found


class Movements:
    """Every node's ux, uy and rz, and the turn of every link's start, that keep the bent members joined."""

    def __init__(self, case: Case, moments: Mapping[Run, Sequence[Stretch]]) -> None:
        self._case, self._layout = case, case.variant.numeric.layout
        self._nodes = list(case.structure.nodes)
        self._size = float(self._layout.size)
        self._bending = dict(pair for run, stretches in moments.items() for pair in _by_link(run, stretches))
        self._turns: dict[End, tuple[Array, float]] = {}
        rows, values = zip(*self._of_links(), *self._of_supports(), strict=True)
        self._solved = np.linalg.lstsq(np.array(rows), np.array(values), rcond=None)[0]

    def sway(self, node: str) -> int:
        """1 to the right."""
        share = float(self._of(node, 1, 0, 0) @ self._solved) / (np.abs(self._solved).max() or 1)
        return int(np.sign(share)) * bool(abs(share) > NOTHING)

    def kinks(self, ends: Sequence[End]) -> bool:
        """Whether these ends turn by different angles."""
        turns = [row @ self._solved + bent for row, bent in map(self._turns.__getitem__, ends)]
        return bool(np.ptp(turns) > NOTHING * np.abs(self._solved).max())

    def _of(self, node: str, *axis: float) -> Array:
        """Rotations are held as multiples of the structure's size."""
        row = np.zeros(3 * len(self._nodes) + len(self._layout.links))
        first = 3 * self._nodes.index(node)
        row[first : first + 3] = axis
        return row

    def _of_links(self) -> Iterator[tuple[Array, float]]:
        layout = self._layout
        bending, axial = (link_stiffnesses(layout, name) for name in ("EI", "EA"))
        for index, link in enumerate(layout.links):
            length = float(link.path.length)
            c, s = float(link.path.dx) / length, float(link.path.dy) / length
            turn = self._of(link.start, 0, 0, 0)
            turn[3 * len(self._nodes) + index] = 1
            slope = (self._bending.get(index, Polynomial([0])) / float(bending[index] or 1)).integ()
            freed = layout.released(index, 0) | layout.released(index, 1)
            if "axial" not in freed:
                stretch = self._tension(index) * length / float(axial[index] or 1) if axial[index] else 0
                yield _FIRM * (self._of(link.end, c, s, 0) - self._of(link.start, c, s, 0)), _FIRM * stretch
            if "shear" not in freed:
                across = self._of(link.end, -s, c, 0) - self._of(link.start, -s, c, 0)
                yield across - turn * length / self._size, slope.integ()(length)
            for end, node in enumerate((link.start, link.end)):
                self._turns[index, end] = turn, slope(end * length) * self._size
                if "moment" not in layout.released(index, end):
                    yield self._of(node, 0, 0, 1) - turn, slope(end * length) * self._size

    def _of_supports(self) -> Iterator[tuple[Array, float]]:
        for support in self._layout.structure.supports:
            for restraint in support.restraints():
                x, y, turn = map(float, restraint.axis)
                move = float(restraint.settlement)
                if restraint.stiffness is not None:
                    move -= self._spring_force(support.node, x, y) / float(restraint.stiffness)
                yield _FIRM * self._of(support.node, x, y, turn), _FIRM * move * (self._size if turn else 1)

    def _tension(self, link: int) -> float:
        run = self._case.layout.run_along(link)
        cut = cut_at(self._case, run, run.length / 2, names="N")
        find(self._case, cut.needs("N"))
        return float(number(cut.force("N")))

    def _spring_force(self, node: str, x: float, y: float) -> float:
        held = self._case.unknowns.reactions(node)[
            {(1, 0): "Rx", (0, 1): "Ry"}.get((round(x), round(y)), "Rm")
        ]
        find(self._case, self._case.missing(held.size))
        return float(number(held.size))


def _by_link(run: Run, stretches: Sequence[Stretch]) -> Iterator[tuple[int, Polynomial]]:
    """M along each link, from its own start."""
    for (link, forward), (a, b) in zip(run.steps, pairwise(map(float, run.distances)), strict=True):
        moment = next(each.moment for each in stretches if each.end > (a + b) / 2)
        yield link, moment(Polynomial([a, 1])) if forward else -moment(Polynomial([b, -1]))
