"""Whether the angle in a sine, cosine or tangent is in degrees or radians."""

from collections.abc import Collection

from grader.reading.text import Unreadable
from problems.expressions.tree import Call, Expression, Name, Number, Operation, names_in, walk

TRIGONOMETRY = ("sin", "cos", "tan")
_SAY_WHICH = {"deg", "rad", "pi"}


def in_radians(node: Expression, angles: Collection[str]) -> Expression:
    """`angles` are symbols in degrees, so that `cos(90 - alpha)` needs no `deg`. `cos(30)` is unreadable."""
    if not isinstance(node, Call | Operation):
        return node
    arguments = tuple(in_radians(argument, angles) for argument in node.arguments)
    if isinstance(node, Operation):
        return Operation(node.operator, arguments)
    if node.name not in TRIGONOMETRY:
        return Call(node.name, arguments)
    if names_in(arguments[0]) & set(angles):
        return Call(node.name, tuple(map(_from_degrees, arguments)))
    inside = list(walk(arguments[0]))
    plain = not any(isinstance(item, Name | Call) for item in inside)
    if plain and any(isinstance(item, Number) and item.value for item in inside):
        raise Unreadable(
            f"The angle in {node.name} may be in degrees or radians. "
            f"Type it like {node.name}(30 deg) or {node.name}(0.5 rad)."
        )
    return Call(node.name, arguments)


def _from_degrees(node: Expression) -> Expression:
    """Each term that does not say what it is in."""
    if not (names_in(node) & _SAY_WHICH or any(isinstance(item, Call) for item in walk(node))):
        return Operation("*", (node, Name("deg")))
    if isinstance(node, Operation) and node.operator in ("+", "-", "neg"):
        return Operation(node.operator, tuple(map(_from_degrees, node.arguments)))
    return node
