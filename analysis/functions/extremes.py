"""The least and greatest values of a function, for when their places do not matter."""

from typing import NamedTuple

import numpy as np

from analysis.scalars import Scalar


class Extremes(NamedTuple):
    """Is read as a `Piecewise` is."""

    least: Scalar
    greatest: Scalar

    def __neg__(self) -> "Extremes":
        return Extremes(0 - self.greatest, 0 - self.least)  # and so never a negative zero

    def minimum(self) -> Scalar:
        return self.least

    def maximum(self) -> Scalar:
        return self.greatest

    def largest_magnitude(self) -> Scalar:
        return np.maximum(self.greatest, 0 - self.least)
