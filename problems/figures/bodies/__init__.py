"""A free-body figure of a worked solution: a piece of the structure, its loads, and what holds it."""

from problems.figures.bodies.drawing import Arrow, BodyDrawing, Centre
from problems.figures.bodies.figure import draw_body
from problems.figures.loads.clipping import Stub

__all__ = ["Arrow", "BodyDrawing", "Centre", "Stub", "draw_body"]
