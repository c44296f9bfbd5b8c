"""Choosing the tangent to work from, in each length of a beam between hinges."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from analysis.scalars import Scalar
from solutions.elastic.beam import DEFLECTION, SLOPE, Beam, Hold
from solutions.elastic.sources import sources
from solutions.errors import Unfit
from solutions.maths import Term, X, expand, names_in, total


class Tie(NamedTuple):
    """A known deflection or slope. With no `hold`, it comes from a hinge or from symmetry."""

    x: Scalar
    order: int
    hold: Hold | None = None


@dataclass(frozen=True, eq=False)
class Length:
    """Its two `ties` fix the tangent at the first of them. The `spare` ones go to fix redundants."""

    start: Scalar
    end: Scalar
    ties: tuple[Tie, Tie]
    spare: Sequence[Tie] = ()

    @property
    def symmetric(self) -> bool:
        return self.ties[0].order == SLOPE and not self.ties[0].hold


def lengths(beam: Beam, preferred: Sequence[Scalar]) -> list[Length]:
    """In an order in which each is held. Each tangent is near the first `preferred` place on its length."""
    if _is_symmetric(beam):
        hold = beam.holds[0]
        return [
            Length(0, beam.run.length, (Tie(beam.run.length / 2, SLOPE), Tie(hold.x, DEFLECTION, hold)), ())
        ]
    waiting, found = list(pairwise([0, *beam.hinges, beam.run.length])), list[Length]()
    while waiting:
        for index, (start, end) in enumerate(waiting):
            ties = _ties(beam, start, end, found)
            if len(ties) > 1 and any(tie.order == DEFLECTION for tie in ties):
                found.append(_length(start, end, ties, preferred))
                del waiting[index]
                break
        else:
            raise Unfit("No length of the beam is held well enough to start from.")
    return found


def _ties(beam: Beam, start: Scalar, end: Scalar, held: Sequence[Length]) -> list[Tie]:
    ties = [
        Tie(hold.x, hold.order, hold)
        for hold in beam.holds
        if not beam.before(hold.x, start) and not beam.before(end, hold.x)
        if hold.order == DEFLECTION or not beam.same(hold.x, start if hold.side == "before" else end)
    ]
    for x in (x for other in held for x in (other.start, other.end) if x is start or x is end):
        if not any(tie.order == DEFLECTION and beam.same(tie.x, x) for tie in ties):
            ties.append(Tie(x, DEFLECTION))
    return ties


def _length(start: Scalar, end: Scalar, ties: list[Tie], preferred: Sequence[Scalar]) -> Length:
    near = next((float(x) for x in preferred if float(start) <= float(x) <= float(end)), float(start))
    first = min(ties, key=lambda tie: (tie.order != SLOPE, not tie.hold, abs(float(tie.x) - near)))
    others = [tie for tie in ties if tie is not first]
    second = min(others, key=lambda tie: (tie.order == SLOPE, abs(float(tie.x) - float(first.x))))
    return Length(start, end, (first, second), [tie for tie in others if tie is not second])


def _is_symmetric(beam: Beam) -> bool:
    """On two plain supports, with the same loads and stiffnesses from either end."""
    holds = beam.holds
    if beam.hinges or len(holds) != 2 or any(hold.order == SLOPE or expand(hold.value) for hold in holds):
        return False
    if expand(holds[0].x + holds[1].x - beam.run.length):
        return False
    marks = [*beam.run.distances, *beam.reversed.run.distances]
    return all(not expand(_loading(beam, x) - _loading(beam.reversed, x)) for x in marks) and all(
        not expand(beam.ratio(x) - beam.reversed.ratio(x)) for x in marks
    )


def _loading(beam: Beam, x: Scalar) -> Term:
    """The moment of the loads that start up to a place, as a function of x beyond it."""
    loads = (each for each in sources(beam) if not names_in(each.size) and not beam.before(x, each.start))
    return total(each.times((X - each.start) ** each.power) for each in loads)
