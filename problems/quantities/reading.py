"""From an expression to the quantity that it names."""

from typing import TYPE_CHECKING

from problems.errors import ProblemError, suggestion
from problems.expressions.tree import Call, Expression, Name
from problems.quantities import (
    determinacy,
    displacements,
    extremes,
    free_body,
    functions,
    influence,
    member_ends,
    moving,
    reactions,
    resultant,
    shape,
)
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Quantity

if TYPE_CHECKING:
    from problems.variant import Variant

_FAMILIES = (
    reactions,
    functions,
    displacements,
    extremes,
    member_ends,
    influence,
    moving,
    determinacy,
    resultant,
    free_body,
    shape,
)
READERS: dict[str, Reader] = {name: read for family in _FAMILIES for name, read in family.READERS.items()}
BARE = ("degree", "classification", "load_x", "load_y", "free_body", "shape")  # written with no brackets


def read_quantity(expression: Expression, variant: "Variant") -> Quantity:
    if not isinstance(expression, Call | Name):
        raise ProblemError("This must be one quantity, such as Ry(A) or max(M(A-B)), with no arithmetic.")
    name = expression.name
    if name not in READERS:
        raise ProblemError(f"{name} is not a quantity.{_nearest(name, variant)}")
    items = expression.arguments if isinstance(expression, Call) else ()
    return READERS[name](Arguments(name, items, variant, read_quantity))


def _nearest(name: str, variant: "Variant") -> str:
    """A textbook's Ay, R_A or MA is a reaction."""
    for node in variant.scope.nodes:
        spelled = {f"{node}x": "Rx", f"{node}y": "Ry", f"H{node}": "Rx", f"V{node}": "Ry", f"M{node}": "Rm"}
        if reaction := (spelled | {f"R{node}": "R"}).get(name.replace("_", "")):
            return f" For the reaction, write {reaction}({node})."
    return suggestion(name, READERS, "quantities")
