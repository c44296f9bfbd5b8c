"""Directions in the plane."""

from dataclasses import dataclass

import numpy as np

from analysis.errors import StructureError
from analysis.scalars import Scalar, agree, floats, is_exact


@dataclass(frozen=True)
class Direction:
    """A unit vector. It remembers whether it was given as an `angle` or a `slope`, so figures can say so."""

    x: Scalar
    y: Scalar
    angle: Scalar | None = None
    slope: tuple[Scalar, Scalar] | None = None

    @classmethod
    def from_angle(cls, degrees: Scalar) -> "Direction":
        """Counter-clockwise from +x."""
        radians = np.radians(degrees)
        return cls(_without_dust(np.cos(radians)), _without_dust(np.sin(radians)), angle=degrees)

    @classmethod
    def from_vector(cls, x: Scalar, y: Scalar) -> "Direction":
        length = np.sqrt(x * x + y * y)
        if agree(length == 0):
            raise StructureError("The vector [0, 0] has no direction.")
        return cls(x / length, y / length, slope=(x, y))

    def mirrored(self) -> "Direction":
        """Reflected left to right."""
        angle = None if self.angle is None else 180 - self.angle
        return Direction(-self.x, self.y, angle, self.slope and (-self.slope[0], self.slope[1]))


def _without_dust(component: Scalar) -> Scalar:
    """cos 90° is zero, though floats make it 6e-17."""
    return component * (np.abs(floats(component)) > 1e-14) if not is_exact(component) else component


UP = Direction(0, 1)
DOWN = Direction(0, -1)
AXES = {"up": UP, "down": DOWN, "left": Direction(-1, 0), "right": Direction(1, 0)}
