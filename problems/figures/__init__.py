"""Figures of a variant, as SVG with a description in words."""

from problems.figures.diagrams import Conventions, draw_diagrams
from problems.figures.drawing.svg import Figure
from problems.figures.structure import draw_structure

__all__ = ["Conventions", "Figure", "draw_diagrams", "draw_structure"]
