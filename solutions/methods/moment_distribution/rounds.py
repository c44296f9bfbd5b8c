"""The arithmetic of a distribution: rows of moments, with an entry for each member's end that gets one."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from analysis.scalars import Scalar
from solutions.maths import ZERO, Name, Term, number, signed, total
from solutions.spans.fixed_ends import fixed_end_moment
from solutions.spans.skeleton import Skeleton
from solutions.spans.span import Span

BALANCE, CARRY_OVER = "Balance", "Carry over"
_SPENT = 1e-13  # of the first unbalanced moments: what is left when floats can tell no more


class Row(NamedTuple):
    title: str
    moments: dict[Span, Scalar]


def row(title: str, moments: Mapping[Span, Term | Scalar]) -> Row:
    """Without its zeros."""
    values = {end: number(moment) for end, moment in moments.items()}
    return Row(title, {end: value for end, value in values.items() if value != 0})


def column(rows: Iterable[Row], end: Span) -> Scalar:
    return number(total(each.moments[end] for each in rows if end in each.moments))


class Distribution:
    """`factors` has the ends at the joints that are balanced, and `settled` the moments of any settlement.

    One that is not `loaded` has only those moments, which are then a sway's.
    """

    def __init__(
        self,
        skeleton: Skeleton,
        factors: Mapping[Span, Name],
        settled: Mapping[Span, Name],
        loaded: bool = True,
    ) -> None:
        self.skeleton, self.factors, self.loaded = skeleton, factors, loaded
        locked = [
            row("FEM", {end: fixed_end_moment(end) for end in skeleton.ends}),
            row("Settlement", settled),
            row("Overhang", {end: end.moment for end in skeleton.overhangs}),
        ]
        locked = locked if loaded else [row("FEM", settled)]
        changes = {end: self.real_moment(end) - column(locked, end) for end in skeleton.released}
        release = row("Release", changes)
        self.opening = [each for each in (*locked, release, self.carried(release)) if each.moments]

    @property
    def coupled(self) -> bool:
        """Whether one joint's balancing upsets another, so that the rounds never end."""
        return any(end.back in self.factors for end in self.factors)

    def real_moment(self, end: Span) -> Term:
        """Of an end that is free to turn."""
        return end.moment if self.loaded else ZERO

    def couple(self, node: str) -> Term:
        return self.skeleton.couple(node) if self.loaded else ZERO

    def excess(self, node: str) -> Term:
        """The unbalanced moment at a joint before the first round."""
        ends = [*self.skeleton.at(node), *self.skeleton.hanging_at(node)]
        moments = (each.moments[end] for end in ends for each in self.opening if end in each.moments)
        return total(map(signed, moments)) - self.couple(node)

    def shared(self, amounts: Mapping[str, Term | Scalar], title: str = BALANCE) -> Row:
        """What each end takes of a moment that is applied to its joint."""
        return row(title, {end: factor * amounts[end.near] for end, factor in self.factors.items()})

    def carried(self, balance: Row, title: str = CARRY_OVER) -> Row:
        reaching = (end for end in balance.moments if end.back not in self.skeleton.released)
        return Row(title, {end.back: balance.moments[end] / 2 for end in reaching})

    def rounds(self) -> Iterator[Row]:
        """Every joint is balanced at once. In floats they go on until nothing is left."""
        skeleton = self.skeleton
        excess = {node: number(self.excess(node)) for node in skeleton.joints}
        spent = _SPENT * max((abs(float(each)) for each in excess.values()), default=0)
        while any(abs(float(each)) > spent for each in excess.values()):
            balance = self.shared({node: -moment for node, moment in excess.items()})
            carried = self.carried(balance)
            yield from (each for each in (balance, carried) if each.moments)
            excess = {
                node: number(total(carried.moments.get(end, 0) for end in skeleton.at(node)))
                for node in excess
            }
