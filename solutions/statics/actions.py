"""Forces and couples on a free body, and what each adds to an equation of equilibrium."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any, TypeAlias

from analysis.scalars import has_symbols
from problems.figures.bodies import Stub
from solutions.board import words
from solutions.maths import (
    ONE,
    ZERO,
    Call,
    Expansion,
    Integral,
    Label,
    Name,
    Number,
    Term,
    X,
    names_in,
    product,
    summands,
    total,
)
from solutions.maths.algebra import Values
from solutions.maths.terms import Negative
from solutions.statics.ways import RIGHT, UP, Way
from solutions.steps import Words

Point: TypeAlias = tuple[Any, Any]  # each a number, or an Expansion where it moves with a cut


@dataclass(frozen=True, eq=False)
class Action:
    """A force of `size` along `way`, or with no way a couple: counter-clockwise if `turn` is 1."""

    size: Term
    at: Point
    way: Way | None = None
    turn: int = 0
    also: Point | None = None  # another point on a force's line, where it may be resolved
    site: str | Stub = ""  # where a figure draws it, unless it is one of the structure's own loads
    spread: Words = ()  # for a distributed load's resultant: what it stands for, and where it acts

    def __neg__(self) -> "Action":
        return replace(self, way=-self.way if self.way else None, turn=-self.turn)


def sized(value: Any, sample: Values) -> Term:
    """A length with its sign in front, as that is where the names in it have the `sample` values."""
    length = Expansion.of(value)
    if not length:
        return ZERO
    minus = float(length.at(sample).number) < 0
    size = _factored(-length if minus else length)
    size = Number(1.0) if size is ONE else size  # an arm of 1 is written, like any other
    return Negative(size) if minus else size


def _factored(length: Expansion) -> Term:
    """A share of a length that moves with a cut is written as one: (8 − x)/3."""
    if length.degree() != 1 or length.names != {X}:
        return length.term()
    rate = abs(length.coefficient(X).number)
    whole, share = (length / rate).term(), Fraction(float(rate)).limit_denominator(3)
    if has_symbols(rate) or not math.isclose(share, float(rate)):
        return Number(rate) * whole
    return share.numerator * whole / share.denominator


def without_zeros(actions: Iterable[Action]) -> list[Action]:
    """Without the forces that have been found to be zero."""
    return [each for each in actions if not (isinstance(each.size, Name) and each.size.value is ZERO)]


def negated(whole: Term) -> Term:
    """Term by term."""
    return total(-each for each in summands(whole))


@dataclass(frozen=True, eq=False)
class ForceSum:
    """ΣF along a direction. `name` is its subscript."""

    way: Way
    name: str

    @property
    def lead(self) -> Words:
        return words(self.way.sense.sign + " ", Label("ΣF", self.name), " = 0")

    def of(self, actions: Iterable[Action]) -> Term:
        return _ordered(_part(a.size, a.way.on(self.way)) for a in actions if a.way)

    @property
    def weights(self) -> tuple[float, float, float]:
        """In floats: what it takes of a force's x, y and moment about the origin."""
        return float(self.way.x), float(self.way.y), 0


@dataclass(frozen=True, eq=False)
class MomentSum:
    """ΣM about a point, counter-clockwise. If the point moves with a cut, `sample` is one place of that."""

    about: Point
    name: str
    sample: Values = field(default_factory=dict)

    @property
    def lead(self) -> Words:
        return words("↺ ", Label("ΣM", self.name), " = 0")

    def of(self, actions: Iterable[Action]) -> Term:
        return _ordered(map(self._moment, actions))

    @property
    def weights(self) -> tuple[float, float, float]:
        return float(self.about[1]), -float(self.about[0]), 1

    def _moment(self, action: Action) -> Term:
        if action.way is None:
            return action.turn * action.size
        options = (self._from(point, action.size, action.way) for point in (action.at, action.also) if point)
        return min(options, key=lambda moment: len(summands(moment)))

    def _from(self, point: Point, size: Term, way: Way) -> Term:
        dx, dy = (Expansion.of(point[axis]) - self.about[axis] for axis in (0, 1))
        arm = dx * way.y - dy * way.x
        if not arm or not way.oblique or not dx * way.x + dy * way.y:
            return _part(size, ONE, sized(arm, self.sample))
        lifting = _part(size, way.on(UP), sized(dx, self.sample))
        return lifting - _part(size, way.on(RIGHT), sized(dy, self.sample))


Balance: TypeAlias = ForceSum | MomentSum
SUM_X, SUM_Y = ForceSum(RIGHT, "x"), ForceSum(UP, "y")


def _part(size: Term, share: Term, arm: Term = ONE) -> Term:
    """A letter comes after its arm, as in 6B, but not after one that moves: B(x − 2), like 12(8)."""
    bare = share.inner if isinstance(share, Negative) else share
    force = [size, share] if isinstance(bare, Call) else [share, size]
    last = isinstance(size, Integral) or (isinstance(size, Name) and X not in names_in(arm))
    return product([arm, *force] if last else [*force, arm])


def _ordered(terms: Iterable[Term]) -> Term:
    """In the order given, but starting with a plus if the second term can."""
    found = list(summands(total(terms)))
    if len(found) == 2 and isinstance(found[0], Negative) and not isinstance(found[1], Negative):
        found.reverse()
    return total(found)
