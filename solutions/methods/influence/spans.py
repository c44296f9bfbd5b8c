"""Where a train may stand for the greatest sagging moment anywhere in a beam on two supports."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from analysis.caching import cached_property
from analysis.scalars import Scalar
from solutions.maths import Expansion, X
from solutions.methods.influence.deck import Deck, plus, value_at
from solutions.methods.influence.lines import roots
from solutions.methods.influence.placing import Wheel, moved
from solutions.steps import Piece


@dataclass(frozen=True)
class Span:
    """The supports are at `start` and `end`. `standing` is the moment of all but the wheels."""

    deck: Deck
    start: Scalar
    end: Scalar
    standing: Sequence[Piece]


@dataclass(frozen=True)
class Arrangement:
    """The `wheels` on the beam while the section moves from `low` to `high`.

    They move with it, each `x` measured from the one that is `over` it. With no such wheel, they are held.
    """

    span: Span
    wheels: list[Wheel]
    over: Wheel | None
    low: Scalar
    high: Scalar
    standing: Expansion
    turned: bool

    @cached_property
    def weight(self) -> Scalar:
        return plus(*(wheel.load for wheel in self.wheels))

    @cached_property
    def offset(self) -> Scalar:
        """Of the resultant, measured as the wheels are."""
        return plus(*(wheel.load * wheel.x for wheel in self.wheels)) / self.weight

    def place(self, x: Scalar) -> Expansion:
        return Expansion.of(X) + x if self.over else Expansion.of(x)

    def beside(self, after: bool) -> list[tuple[Wheel, Expansion]]:
        """The wheels on one side of the section, with their arms about it."""
        arms = ((wheel, (self.place(wheel.x) - X) * (1 if after else -1)) for wheel in self.wheels)
        return [(wheel, arm) for wheel, arm in arms if float(value_at(arm, (self.low + self.high) / 2)) > 0]

    @cached_property
    def moment(self) -> Expansion:
        start, end = self.span.start, self.span.end
        reaction = (end - self.place(self.offset)) * self.weight / (end - start)
        passed = sum((arm * wheel.load for wheel, arm in self.beside(after=False)), Expansion())
        return reaction * (Expansion.of(X) - start) - passed + self.standing

    @cached_property
    def section(self) -> Scalar:
        places = [*roots(self.moment.derivative(), self.low, self.high), self.low, self.high]
        return max(places, key=lambda x: float(value_at(self.moment, x)))

    @property
    def peaks(self) -> bool:
        """Whether the moment is greatest short of the limits."""
        return self.section is not self.low and self.section is not self.high

    @cached_property
    def greatest(self) -> float:
        return float(value_at(self.moment, self.section))


def under_wheel(span: Span, row: list[Wheel], wheel: Wheel, turned: bool) -> Arrangement:
    """The best that it can do, whichever of the others have left the beam."""
    row, length = moved(row, wheel, 0), span.deck.length
    events = [plus(end, -each.x) for end, each in product((0, length), row)]
    found = []
    for low, high, standing in _ranges(span, events):
        on = [each for each in row if 0 < float((low + high) / 2 + each.x) < float(length)]
        found.append(Arrangement(span, on, row[wheel.number - 1], low, high, standing, turned))
    return max(found, key=lambda each: each.greatest * (1 + 1e-10 * each.peaks))


def held_at_tips(span: Span, row: list[Wheel], turned: bool) -> Iterator[Arrangement]:
    """With a wheel about to come on to an overhang, where it would lessen the moment."""
    deck = span.deck
    tips = [x for x, support in ((0, span.start), (deck.length, span.end)) if not deck.same(x, support)]
    for tip, wheel in product(tips, row):
        on = [w for w in moved(row, wheel, tip) if deck.slack < float(w.x) < float(deck.length) - deck.slack]
        for low, high, standing in _ranges(span, [each.x for each in on]) if on else ():
            yield Arrangement(span, on, None, low, high, standing, turned)


def _ranges(span: Span, events: list[Scalar]) -> Iterator[tuple[Scalar, Scalar, Expansion]]:
    for start, end, standing in span.standing:
        inside = sorted((x for x in events if float(start) < float(x) < float(end)), key=float)
        for low, high in pairwise([start, *inside, end]):
            if not span.deck.same(low, high):
                yield low, high, standing
