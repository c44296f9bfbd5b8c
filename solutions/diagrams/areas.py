"""The area under a stretch of a diagram, as it is worked out by hand."""

from analysis.scalars import Scalar
from solutions.maths import HALF, Expansion, Integral, Number, Term, X, number, signed, worked

_SPANDREL = "a parabolic spandrel, a third of its box"
_DOME = "a parabola from its vertex, two thirds of its box"
_BULGE = "a trapezoid, and a parabola's bulge of ℓ²/12 times the change in load"


def area(function: Expansion, start: Scalar, end: Scalar) -> tuple[Term, str]:
    """With its sign, and a few words on its shape."""
    length = Number(number(Expansion.of(end) - start))
    first, last = (number(function, {X: place}) for place in (start, end))
    match function.degree():
        case 0:
            return signed(first) * length, "a rectangle"
        case 1:
            return _trapezoid(first, last, length), "a trapezoid" if first != 0 != last else "a triangle"
        case 2:
            early, late = (number(function.derivative(), {X: place}) for place in (start, end))
            if early != 0 != late:
                bulge = signed(number(Expansion.of(early) - late)) * length**2 / 12
                return _trapezoid(first, last, length) + bulge, _BULGE
            vertex, other = (first, last) if early == 0 else (last, first)
            if other == 0:
                return Number(2) / 3 * signed(vertex) * length, _DOME
            spandrel = Number(1.0) / 3 * (signed(other) - signed(vertex)) * length
            return signed(vertex) * length + spandrel, "a rectangle and " * bool(vertex != 0) + _SPANDREL
    return Integral(function.term(), X, worked(start), worked(end)), "by integration"


def _trapezoid(first: Scalar, last: Scalar, length: Term) -> Term:
    sign = -1 if float(first) <= 0 >= float(last) else 1
    heights = signed(sign * first) + signed(sign * last)
    return sign * HALF * heights * length
