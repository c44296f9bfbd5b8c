"""The positions in which a train may do its worst to one influence line."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise, product
from typing import NamedTuple

from analysis.caching import cached_property
from analysis.functions.piecewise import Side
from analysis.influence import Train
from analysis.scalars import Scalar
from solutions.maths import Expansion, X
from solutions.methods.influence.deck import plus, value_at
from solutions.methods.influence.lines import Line, roots

_SIDES: tuple[Side, Side] = ("before", "after")


class Wheel(NamedTuple):
    """Numbered from 1, in the order of the train's loads. `x` is its place, or is from another wheel."""

    number: int
    load: Scalar
    x: Scalar


def rows_of(train: Train) -> list[list[Wheel]]:
    """The wheels as they are drawn, and turned round too if they may be and that makes a difference."""
    places = list(accumulate(train.gaps, initial=0))
    row = [Wheel(number, *each) for number, each in enumerate(zip(train.loads, places, strict=False), 1)]
    alike = all(list(each) == list(each[::-1]) for each in (train.loads, train.gaps))
    return [row, [wheel._replace(x=-wheel.x) for wheel in row]] if train.reversible and not alike else [row]


def moved(row: list[Wheel], wheel: Wheel, x: Scalar) -> list[Wheel]:
    """With that wheel at x."""
    return [each._replace(x=plus(x, each.x, -wheel.x)) for each in row]


@dataclass(frozen=True)
class Trial:
    """The train with its wheel `placed` at a corner of the line, or where the sum's slope is zero.

    A wheel at a jump is on that `side` of it. One at an end of the deck is on it only if `ends` count.
    """

    line: Line
    wheels: list[Wheel]
    placed: Wheel
    turned: bool
    side: Side = "after"
    ends: bool = True
    smooth: bool = False

    @cached_property
    def ordinates(self) -> dict[int, Scalar]:
        """By number, of the wheels that are on the deck."""
        slack = self.line.deck.slack * (1 if self.ends else -1)
        on = (w for w in self.wheels if -slack < float(w.x) < float(self.line.deck.length) + slack)
        return {wheel.number: self.line.at(wheel.x, self.side) for wheel in on}

    @cached_property
    def total(self) -> Scalar:
        return plus(*(w.load * self.ordinates[w.number] for w in self.wheels if w.number in self.ordinates))


def trials(line: Line, train: Train, sign: int) -> tuple[list[Trial], Trial | None]:
    """Those that a person would list, and the worst of all. It is None if no wheel makes things worse."""
    cornered, smooth = list[Trial](), list[Trial]()
    for turned, row in enumerate(rows_of(train)):
        for x, wheel in product(line.breaks, row):
            wheels = moved(row, wheel, x)
            ways = product(_SIDES, (True, False))
            options = (Trial(line, wheels, wheels[wheel.number - 1], bool(turned), *way) for way in ways)
            cornered.append(max(options, key=lambda trial: sign * float(trial.total)))
        smooth += () if line.is_straight else _stationary(line, row, bool(turned), sign)
    peaks = [x for x in line.breaks if _is_peak(line, x, sign)]
    listed = [trial for trial in cornered if any(line.deck.same(trial.placed.x, x) for x in peaks)] + smooth
    most = max(sign * float(trial.total) for trial in cornered + smooth)
    if most <= 0:
        return [], None
    worst = next(trial for trial in listed + cornered if sign * float(trial.total) >= most * (1 - 1e-10))
    return listed + [worst] * (not any(trial is worst for trial in listed)), worst


def rolling(line: Line, wheels: list[Wheel], placed: Wheel) -> Iterator[tuple[Wheel, Expansion]]:
    """Each wheel on the deck with its formula, while the train stays near there. x is the placed wheel's."""
    for wheel in wheels:
        if 0 < float(wheel.x) < float(line.deck.length):
            yield wheel, line.formula(wheel.x).at({X: Expansion.of(X) + plus(wheel.x, -placed.x)})


def _is_peak(line: Line, x: Scalar, sign: int) -> bool:
    """A corner of the harmful part, at which it jumps, ends, or bends back toward the axis."""
    if all(sign * float(line.at(x, side)) <= 0 for side in _SIDES):
        return False
    if line.jumps(x) or line.deck.same(x, 0) or line.deck.same(x, line.deck.length):
        return True
    before, after = (value_at(line.formula(x, side).derivative(), x) for side in _SIDES)
    return sign * float(plus(before, -after)) > 0


def _stationary(line: Line, row: list[Wheel], turned: bool, sign: int) -> Iterator[Trial]:
    """On a curved line, the sum may peak while no wheel is at a corner."""
    heaviest = max(row, key=lambda wheel: abs(float(wheel.load)))
    events = sorted({float(x + heaviest.x - wheel.x) for x in line.breaks for wheel in row})
    for low, high in pairwise(events):
        wheels = moved(row, heaviest, (low + high) / 2)
        shares = rolling(line, wheels, wheels[heaviest.number - 1])
        slope = sum((formula * wheel.load for wheel, formula in shares), Expansion()).derivative()
        for x in roots(slope, low, high) if high - low > line.deck.slack else ():
            wheels = moved(row, heaviest, x)
            trial = Trial(line, wheels, wheels[heaviest.number - 1], turned, smooth=True)
            if sign * float(trial.total) > 0 > sign * float(value_at(slope.derivative(), x)):
                yield trial
