"""Whether the angle in a sine, cosine or tangent is in degrees or radians."""

from collections.abc import Callable, Collection
from dataclasses import replace

from grader.reading.calls import INVERSES, TRIGONOMETRY
from grader.reading.text import Unreadable
from problems.expressions.tree import Call, Expression, Name, Number, Operation, names_in, walk

_SAY_WHICH = {"deg", "rad", "pi", *INVERSES.values()}


def in_radians(node: Expression, angles: Collection[str]) -> Expression:
    """`angles` are symbols in degrees, so that `cos(90 - alpha)` needs no `deg`. `cos(30)` is unreadable."""
    if not isinstance(node, Call | Operation):
        return node
    arguments = tuple(in_radians(argument, angles) for argument in node.arguments)
    if isinstance(node, Call) and node.name in TRIGONOMETRY:
        arguments = tuple(_angle(argument, node.name, angles) for argument in arguments)
    elif (
        isinstance(node, Call) and node.name in INVERSES.values() and _words(arguments[0]) & {"deg", *angles}
    ):
        raise Unreadable(f"{node.name} takes a ratio, not an angle. For a product, type a * or a space.")
    return replace(node, arguments=arguments)


def is_inverse(node: Expression) -> bool:
    """Whether it is an angle in radians from an inverse function, with no π to bring it to degrees."""
    words = _words(node)
    return bool(words) and words <= set(INVERSES.values())


def _angle(angle: Expression, function: str, angles: Collection[str]) -> Expression:
    """A ratio such as x/R is in radians. A bare number is in degrees if all that it is added to is."""
    words = _words(angle)
    numbers_are_degrees = bool(words) and words <= {"deg", *angles}

    def convert(term: Expression) -> Expression:
        own = _words(term)
        bare = not own and any(isinstance(item, Number) and item.value for item in walk(term))
        if bare and not numbers_are_degrees:
            raise Unreadable(
                f"The angle in {function} may be in degrees or radians. "
                f"Type it like {function}(30 deg) or {function}(0.5 rad)."
            )
        in_degrees = bare or (own & set(angles) and not own & _SAY_WHICH)
        return Operation("*", (term, Name("deg"))) if in_degrees else term

    return _each_term(angle, convert, {*_SAY_WHICH, *angles})


def _each_term(node: Expression, change: Callable[[Expression], Expression], marks: set[str]) -> Expression:
    """Also inside a sum of angles that is only scaled, as in `(pi - alpha)/2`."""
    if isinstance(node, Operation):
        if node.operator in ("+", "-", "neg"):
            return replace(node, arguments=tuple(_each_term(a, change, marks) for a in node.arguments))
        if node.operator in ("*", "/"):
            left, right = node.arguments
            in_left, in_right = _words(left) & marks, _words(right) & marks
            if in_left and not in_right and _has_sum(left):
                return replace(node, arguments=(_each_term(left, change, marks), right))
            if node.operator == "*" and in_right and not in_left and _has_sum(right):
                return replace(node, arguments=(left, _each_term(right, change, marks)))
    return change(node)


def _has_sum(node: Expression) -> bool:
    return any(isinstance(item, Operation) and item.operator in ("+", "-") for item in walk(node))


def _words(node: Expression) -> set[str]:
    """Its names and inverse functions, leaving out what is inside another angle's function."""
    if isinstance(node, Call) and node.name in (*TRIGONOMETRY, *INVERSES.values()):
        return {node.name}
    if isinstance(node, Call | Operation):
        return set().union(*map(_words, node.arguments))
    return names_in(node)
