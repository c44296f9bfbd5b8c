"""The outline of the function that a part asks to be drawn."""

from collections.abc import Sequence

from analysis.functions.outline import Outline
from analysis.scalars import Scalar
from problems.parts import Part
from problems.quantities import Function
from problems.variant import Variant


def marks_of(variant: Variant, part: Part) -> Sequence[Scalar]:
    """Where it may break: at the nodes, and an influence line at its section too."""
    if isinstance(part.quantity, Function):
        return part.quantity.line(variant).distances
    return list(variant.answer(part).breaks)


def true_outline(variant: Variant, part: Part) -> Outline:
    numeric = variant.numeric
    return numeric.remembered(
        ("outline", part.quantity),
        lambda: Outline(numeric.answer(part), list(map(float, marks_of(numeric, part)))),
    )
