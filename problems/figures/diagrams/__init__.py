"""Figures of the solution."""

from analysis.structure import DistributedLoad
from problems.figures.diagrams.bar_forces import draw_bar_forces
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.internal_forces import FORCES, draw_diagram
from problems.figures.drawing.svg import Figure
from problems.variant import Variant

__all__ = ["Conventions", "draw_diagrams"]

_USUAL = Conventions()


def draw_diagrams(variant: Variant, conventions: Conventions = _USUAL) -> tuple[Figure, ...]:
    """N, V and M; for a truss loaded at its joints, the bar forces; for an unstable structure, nothing."""
    if not variant.stable:
        return ()
    structure = variant.structure
    if structure.kind == "truss" and not any(isinstance(load, DistributedLoad) for load in structure.loads):
        return (draw_bar_forces(variant),)
    return tuple(draw_diagram(variant, name, conventions) for name in FORCES)
