"""A direction, with its cosines as a person writes them: 3/5, or cos 30°."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from analysis.scalars import Scalar, is_exact, simplified
from analysis.structure import Direction
from problems.parts import Sense
from problems.quantities.reactions import sense_along
from solutions.maths import ONE, ZERO, Call, Number, Term

_LONGEST_SIDE = 40  # of a slope triangle in whole numbers
_FLAT = 1e-12


def sign(value: Scalar) -> int:
    return int(np.sign(float(value)))


@dataclass(frozen=True, eq=False)
class Way:
    """A unit vector. `shares` are the sizes of x and y."""

    x: Scalar
    y: Scalar
    shares: tuple[Term, Term]

    @classmethod
    def along(cls, dx: Scalar, dy: Scalar) -> "Way":
        across, up = abs(float(dx)), abs(float(dy))
        if up <= _FLAT * across:
            return cls(sign(dx), 0, (ONE, ZERO))
        if across <= _FLAT * up:
            return cls(0, sign(dy), (ZERO, ONE))
        length = np.sqrt(dx * dx + dy * dy)
        x, y = simplified(dx / length), simplified(dy / length)
        return cls(x, y, (Number(abs(x)), Number(abs(y))) if is_exact(length) else _ratios(across, up))

    @classmethod
    def of(cls, direction: Direction) -> "Way":
        way = cls.along(*(direction.slope or (direction.x, direction.y)))
        if direction.angle is None or not way.oblique or is_exact(direction.x):
            return way
        angle = Number(math.degrees(math.atan(abs(way.y / way.x))))
        return cls(way.x, way.y, (Call("cos", angle, True), Call("sin", angle, True)))

    def __neg__(self) -> "Way":
        return Way(-self.x, -self.y, self.shares)

    def __complex__(self) -> complex:
        return complex(float(self.x), float(self.y))

    @property
    def left(self) -> "Way":
        """Turned a quarter counter-clockwise."""
        return Way(-self.y, self.x, self.shares[::-1])

    @property
    def oblique(self) -> bool:
        return not any(share is ZERO for share in self.shares)

    @property
    def sense(self) -> Sense:
        return sense_along(self.x, self.y)

    def on(self, other: "Way") -> Term:
        """The cosine of the angle between the two."""
        cosine = (complex(self) / complex(other)).real
        if abs(cosine) < _FLAT or abs(cosine) > 1 - _FLAT:
            return round(cosine) * ONE
        signs = sign(self.x) * sign(other.x), sign(self.y) * sign(other.y)
        x, y = (s * a * b for s, a, b in zip(signs, self.shares, other.shares, strict=True))
        return x + y


RIGHT, UP = Way.along(1, 0), Way.along(0, 1)


def _ratios(across: float, up: float) -> tuple[Term, Term]:
    slope = Fraction(up / across).limit_denominator(_LONGEST_SIDE)
    if slope.numerator > _LONGEST_SIDE or not math.isclose(slope, up / across, rel_tol=1e-10):
        length = math.hypot(across, up)
        return Number(across / length), Number(up / length)
    square = slope.numerator**2 + slope.denominator**2
    root = math.isqrt(square)
    hypotenuse = Number(root) if root**2 == square else Call("sqrt", Number(square))
    return Number(slope.denominator) / hypotenuse, Number(slope.numerator) / hypotenuse
