"""Figures of the solution."""

from contextlib import suppress

from problems.errors import ProblemError, located
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.selection import offered_diagrams
from problems.figures.drawing.svg import Figure
from problems.variant import Variant

__all__ = ["Conventions", "draw_diagrams", "offered_diagrams"]

_USUAL = Conventions()


def draw_diagrams(variant: Variant, conventions: Conventions = _USUAL) -> tuple[Figure, ...]:
    """The figures that explain what the variant asks. One whose values have no closed form is left out."""
    figures: dict[str, Figure] = {}  # by description, since two questions may lead to one figure
    for offer in offered_diagrams(variant, conventions):
        if offer.wanted:
            with suppress(ProblemError), located(None, variant.problem.name):
                figure = offer.draw()
                figures.setdefault(figure.description, figure)
    return tuple(figures.values())
