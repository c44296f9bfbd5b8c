"""Figures of the solution."""

from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.selection import offered_diagrams
from problems.figures.drawing.svg import Figure
from problems.variant import Variant

__all__ = ["Conventions", "draw_diagrams", "offered_diagrams"]

_USUAL = Conventions()


def draw_diagrams(variant: Variant, conventions: Conventions = _USUAL) -> tuple[Figure, ...]:
    """The figures that explain what the variant asks."""
    figures = (offer.draw() for offer in offered_diagrams(variant, conventions) if offer.wanted)
    return tuple({figure.description: figure for figure in figures}.values())  # two questions may share one
