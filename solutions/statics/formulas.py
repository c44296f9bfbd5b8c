"""Loads whose intensity is a polynomial, and their resultants by integration."""

from collections.abc import Iterator
from typing import Any

from analysis.functions.polynomial import Polynomial
from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.structure import Formula, Linear
from problems.errors import ProblemError
from problems.units import Kind
from solutions.board import Board, words
from solutions.errors import Unfit
from solutions.maths import (
    ZERO,
    Expansion,
    Integral,
    Name,
    Term,
    X,
    expand,
    worked,
)
from solutions.statics.actions import Action
from solutions.statics.marks import Mark
from solutions.statics.ways import Way

S = Name("s", kind=Kind.LENGTH)  # the distance along a load, from where it starts


def intensity_of(q: Linear | Formula, length: Scalar) -> Expansion:
    """In x from the start of the load's run."""
    if isinstance(q, Linear):
        return Expansion.of(q.at(Expansion.of(X), length))
    try:
        shares = Polynomial.of(q.function(Polynomial.line(0 * length, length))).coefficients
    except (TypeError, ProblemError):
        raise Unfit("A load's formula is no polynomial, so it cannot be integrated term by term.") from None
    return sum(((Expansion.of(X) / length) ** n * share for n, share in enumerate(shares)), Expansion())


def integrals(q: Expansion, low: Any, high: Any) -> tuple[Term, Term]:
    """The load between two distances, and its first moment about the start of its run."""
    along, limits = q.at({X: S}), (worked(low), worked(high))
    return Integral(along.term(), S, *limits), Integral((along * S).term(), S, *limits)


def by_integrals(
    board: Board, layout: Layout, run: Run, q: Expansion, way: Way, start: Mark, end: Mark
) -> Iterator[Action]:
    """At its centroid. Where that moves with a cut, or there is none: at the run's start, with a couple."""
    origin, chord = layout.structure.nodes[run.nodes[0]], layout.chord(run.nodes[0], run.nodes[-1])
    along, (force, moment) = Way.along(chord.dx, chord.dy), integrals(q, start.distance, end.distance)
    measured = words("with ", S, f" from {run.nodes[0]}")
    if (size := expand(force)) and not size.names:
        arm = expand(moment / force)
        at = arm * along.x + origin.x, arm * along.y + origin.y
        spread = words(
            measured, "; it acts at ", moment / worked(force), " = ", board.amount(arm, Kind.LENGTH)
        )
        yield Action(force, at, way, spread=spread)
        return
    yield Action(force, origin, way, spread=words(measured, ", and moved there with its moment"))
    if (share := way.on(along.left)) is not ZERO:
        yield Action(share * moment, origin, turn=1)
