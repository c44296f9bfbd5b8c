"""A train of loads, the stages of its way across a run, and the worst that it does to one number."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from analysis.arithmetic import Arithmetic
from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise, piece_at
from analysis.functions.polynomial import Polynomial
from analysis.scalars import SAME_PLACE, Array, Scalar, floats, stack


@dataclass(frozen=True)
class Train:
    """`loads` point down and are listed in the run's direction. `uniform` goes wherever it does most harm."""

    loads: tuple[Scalar, ...]
    gaps: tuple[Scalar, ...]
    reversible: bool = False
    uniform: Scalar | None = None

    @property
    def weight(self) -> float:
        return float(np.abs(floats(self.loads)).sum())


@dataclass(frozen=True)
class Stage:
    """A move of the train during which every wheel stays on one piece of the run, or off it.

    For each wheel on the run: its load, its piece, and the piece's t where the move starts and ends.
    """

    wheels: list[tuple[Scalar, int, Scalar, Scalar]]


def stages(train: Train, breaks: Array) -> list[Stage]:
    """Every position of the train, from before it arrives. For one variant."""
    found = [Stage([])]
    length, slack = float(breaks[-1]), SAME_PLACE * float(breaks[-1])
    for way in (1, -1) if train.reversible else (1,):
        wheels = list(zip(train.loads[::way], accumulate(train.gaps[::way], initial=0), strict=False))
        events = sorted((end - offset for end in breaks for _, offset in wheels), key=float)
        moves = [(start, end, 0.0) for start, end in pairwise(events) if float(end) - float(start) > slack]
        # With a wheel exactly on an end of the run, the train may do what no neighbouring position does.
        moves += [
            (end - at, end - at, nudge)
            for end in breaks[[0, -1]]
            for _, at in wheels
            for nudge in (-slack, slack)
        ]
        for start, end, nudge in moves:
            stage = Stage([])
            for load, offset in wheels:
                middle = (float(start) + float(end)) / 2 + float(offset)
                if -slack / 4 <= middle <= length + slack / 4:
                    piece = int(piece_at(breaks, middle, nudge))
                    low, width = breaks[piece], breaks[piece + 1] - breaks[piece]
                    stage.wheels.append(
                        (load, piece, (start + offset - low) / width, (end + offset - low) / width)
                    )
            found.append(stage)
    return found


def under_wheels(pieces: Polynomial, rows: list[list[tuple[Scalar, int, Scalar, Scalar]]]) -> Polynomial:
    """For each row of wheels, the sum of their loads times the piece under each, as their move goes by."""
    if type(pieces) is not Polynomial:
        raise StructureError("Moving loads on an arc need numbers, not symbols.")
    total = Polynomial.of(np.zeros(len(rows)))
    for wheel in range(max(map(len, rows))):
        loads, on, starts, ends = zip(
            *(row[wheel] if wheel < len(row) else (0, 0, 0, 0) for row in rows), strict=True
        )
        total = total + pieces.select(list(on))(
            Polynomial.line(stack(starts), stack(ends) - stack(starts))
        ) * stack(loads)
    return total


def side_by_side(arithmetic: Arithmetic, pieces: Polynomial, noise: Scalar) -> Piecewise:
    """Unrelated polynomials as one function, to search them all at once."""
    return arithmetic.piecewise(np.arange(pieces.coefficients.shape[-2] + 1), pieces, noise)


def greatest_effect(line: Piecewise, train: Train, arithmetic: Arithmetic) -> Scalar:
    """The most that the train adds to the number that has this influence line. For one variant."""
    effects = under_wheels(line.pieces, [stage.wheels for stage in stages(train, line.breaks)])
    most = side_by_side(arithmetic, effects, line.noise * train.weight).maximum()
    return most if train.uniform is None else most + train.uniform * line.area_above()
