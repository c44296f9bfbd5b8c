"""The textbook's table: for each shape of load, the fixed-end moments and the simple span's end slopes.

Each formula gives the near end's and the far end's, for a load that presses down on a span drawn left to
right, or for a clockwise couple. A moment counts as hogging, and a slope, which is times EI, as dipping into
the span.
"""

from collections.abc import Callable
from typing import NamedTuple

from solutions.maths import Integral, Term, X


class Sizes(NamedTuple):
    """The load, the span, and two distances whose meaning the shape gives."""

    q: Term
    L: Term
    a: Term
    b: Term


Formula = Callable[[Term, Term, Term, Term], tuple[Term, Term]]


class Shape(NamedTuple):
    moments: Formula
    slopes: Formula

    @property
    def turned(self) -> "Shape":
        """The same load, seen from the other end."""
        return Shape(lambda *sizes: self.moments(*sizes)[::-1], lambda *sizes: self.slopes(*sizes)[::-1])


def _summed(formula: Formula) -> Formula:
    """A point load's formula, for each strip of a load q(x) that runs from a to b."""

    def integrals(q: Term, L: Term, a: Term, b: Term) -> tuple[Term, Term]:
        near, far = formula(q, L, X, L - X)
        return Integral(near, X, a, b), Integral(far, X, a, b)

    return integrals


CENTRAL = Shape(
    lambda q, L, a, b: (q * L / 8, q * L / 8),
    lambda q, L, a, b: (q * L**2 / 16, q * L**2 / 16),
)
# At a from the near end, and b from the far end.
POINT = Shape(
    lambda q, L, a, b: (q * a * b**2 / L**2, q * a**2 * b / L**2),
    lambda q, L, a, b: (q * a * b * (L + b) / (6 * L), q * a * b * (L + a) / (6 * L)),
)
COUPLE = Shape(
    lambda q, L, a, b: (-q * b * (2 * a - b) / L**2, q * a * (2 * b - a) / L**2),
    lambda q, L, a, b: (q * (3 * b**2 - L**2) / (6 * L), q * (L**2 - 3 * a**2) / (6 * L)),
)
UNIFORM = Shape(
    lambda q, L, a, b: (q * L**2 / 12, q * L**2 / 12),
    lambda q, L, a, b: (q * L**3 / 24, q * L**3 / 24),
)
# From nothing at the near end.
TRIANGLE = Shape(
    lambda q, L, a, b: (q * L**2 / 30, q * L**2 / 20),
    lambda q, L, a, b: (7 * q * L**3 / 360, q * L**3 / 45),
)
# Uniform, over a length a from the near end.
PATCH = Shape(
    lambda q, L, a, b: (
        q * a**2 * (6 * L**2 - 8 * a * L + 3 * a**2) / (12 * L**2),
        q * a**3 * (4 * L - 3 * a) / (12 * L**2),
    ),
    lambda q, L, a, b: (q * a**2 * (2 * L - a) ** 2 / (24 * L), q * a**2 * (2 * L**2 - a**2) / (24 * L)),
)
STRIPS = Shape(_summed(POINT.moments), _summed(POINT.slopes))
