"""Deflected shapes as a sketch shows them: which way each stretch curves, where it kinks, how it sways."""

from analysis.shapes.outline import Outline
from analysis.shapes.sketch import Curve, Sketch
from analysis.shapes.truth import Deflection

__all__ = ["Curve", "Deflection", "Outline", "Sketch"]
