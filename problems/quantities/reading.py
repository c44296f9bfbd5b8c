"""From an expression to the quantity that it names."""

from problems.errors import ProblemError, suggestion
from problems.expressions.tree import Call, Expression, Name
from problems.quantities import determinacy, displacements, extremes, functions, reactions
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Quantity
from problems.schema.scope import Scope

READERS: dict[str, Reader] = (
    reactions.READERS | functions.READERS | displacements.READERS | extremes.READERS | determinacy.READERS
)


def read_quantity(expression: Expression, scope: Scope) -> Quantity:
    if not isinstance(expression, Call | Name):
        raise ProblemError("This must be one quantity, such as Ry(A) or max(M(A-B)), with no arithmetic.")
    name = expression.name
    if name not in READERS:
        raise ProblemError(f"{name} is not a quantity.{suggestion(name, READERS, 'quantities')}")
    items = expression.arguments if isinstance(expression, Call) else ()
    return READERS[name](Arguments(name, items, scope, read_quantity))
