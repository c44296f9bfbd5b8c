"""Reading answers off a function that the working has found: its values, extremes and zeros."""

from solutions.curves.curve import Curve, shape_of
from solutions.curves.reading import read_off

__all__ = ["Curve", "read_off", "shape_of"]
