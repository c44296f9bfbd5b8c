"""Loads whose intensity is a polynomial, and their resultants by integration."""

from typing import Any

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Scalar
from analysis.structure import Formula, Linear
from problems.errors import ProblemError
from problems.units import Kind
from solutions.errors import Unfit
from solutions.maths import Expansion, Integral, Name, Term, X, worked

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
    along = q.at({X: S}).term()
    return Integral(along, S, worked(low), worked(high)), Integral(along * S, S, worked(low), worked(high))
