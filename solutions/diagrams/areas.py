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
            if abs(float(other)) < abs(float(vertex)):
                level, far, share, shape = other, vertex, Number(2) / 3, _DOME
            else:
                level, far, share, shape = vertex, other, Number(1.0) / 3, _SPANDREL
            sign = 1 if float(far) > 0 else -1
            curved = sign * share * (signed(sign * far) - signed(sign * level)) * length
            return signed(level) * length + curved, "a rectangle and " * bool(level != 0) + shape
    return Integral(function.term(), X, worked(start), worked(end)), "an integral"


def _trapezoid(first: Scalar, last: Scalar, length: Term) -> Term:
    sign = -1 if float(first) <= 0 >= float(last) else 1
    heights = signed(sign * first) + signed(sign * last)
    return sign * HALF * heights * length
