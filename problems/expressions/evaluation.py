"""The value of an expression, for one variant or a batch."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from analysis.arithmetic import FLOATS, Arithmetic
from analysis.scalars import Scalar, Symbolic, agree, floats
from problems.expressions.tree import Call, Expression, ExpressionError, Name, Number, Operation

CONSTANTS = {"pi": math.pi, "deg": math.pi / 180}
LARGEST = 1e100
_TOO_LARGE = "The number is too large."

_OF_ONE = {"sqrt": np.sqrt, "abs": np.abs, "sin": np.sin, "cos": np.cos, "tan": np.tan, "atan": np.arctan}
_OF_MANY = {"min": np.minimum, "max": np.maximum}
FUNCTIONS = frozenset(_OF_ONE | _OF_MANY)
# A problem file has no use for these. They are known only where they are among the `values`.
ONLY_IN_ANSWERS: dict[str, Callable[[Scalar], Scalar]] = {
    "sec": lambda angle: 1 / np.cos(angle),
    "csc": lambda angle: 1 / np.sin(angle),
    "cot": lambda angle: 1 / np.tan(angle),
    "arcsin": np.arcsin,
    "arccos": np.arccos,
}
ANSWER_FUNCTIONS = FUNCTIONS | set(ONLY_IN_ANSWERS)


def _equal(a: Scalar, b: Scalar) -> Scalar:
    """0.1 + 0.2 equals 0.3, so that rounding never decides a condition."""
    if isinstance(a, str) or isinstance(b, str):
        return isinstance(a, str) and isinstance(b, str) and a == b
    a, b = floats(a), floats(b)
    return abs(a - b) <= 1e-10 * np.maximum(abs(a), abs(b))


_OPERATORS: dict[str, Callable[..., Scalar]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "bracket": lambda inside, power=1: np.where(inside > 0, np.abs(inside) ** power, 0.0)[()],
    "and": np.logical_and,
    "or": np.logical_or,
    "==": _equal,
    "!=": lambda a, b: np.logical_not(_equal(a, b)),
    "<": lambda a, b: (a < b) & np.logical_not(_equal(a, b)),
    ">": lambda a, b: (a > b) & np.logical_not(_equal(a, b)),
    "<=": lambda a, b: (a < b) | _equal(a, b),
    ">=": lambda a, b: (a > b) | _equal(a, b),
}


def is_function(call: Call) -> bool:
    """Whether the call is plain mathematics. `max` of one argument is a quantity's extreme instead."""
    return call.name in _OF_ONE or (call.name in _OF_MANY and len(call.arguments) > 1)


def evaluate(expression: Expression, values: Mapping[str, Any], arithmetic: Arithmetic = FLOATS) -> Scalar:
    """`values` gives the names their values."""
    if isinstance(expression, Number | Name):  # most are, and need no guard against NumPy's warnings
        return _finite(_value(expression, values, arithmetic), _TOO_LARGE)
    with np.errstate(all="ignore"):
        return _finite(_value(expression, values, arithmetic), _TOO_LARGE)


def _value(node: Expression, values: Mapping[str, Any], arithmetic: Arithmetic) -> Scalar:
    if isinstance(node, Name):
        return _look_up(node.name, values, arithmetic)
    if isinstance(node, Number):
        return arithmetic.number(node.value)
    if isinstance(node, Operation):
        return _operate(node.operator, [_value(each, values, arithmetic) for each in node.arguments])
    if is_function(node) or callable(values.get(node.name)):
        return _call(node.name, [_value(each, values, arithmetic) for each in node.arguments])
    raise ExpressionError(unknown_function(node))


def unknown_function(call: Call) -> str:
    if call.name in _OF_MANY:
        return f"{call.name} needs two or more values."
    return f"{call.name} is not a function. The functions are {', '.join(sorted(FUNCTIONS))}."


def _look_up(name: str, values: Mapping[str, Any], arithmetic: Arithmetic) -> Scalar:
    if name in values:
        return arithmetic.number(values[name]) if isinstance(values[name], int | float) else values[name]
    if name in CONSTANTS:
        return arithmetic.pi if name == "pi" else arithmetic.pi / 180
    raise ExpressionError(f"The name {name} is not known.")


def _operate(symbol: str, arguments: list[Scalar]) -> Scalar:
    if symbol not in ("==", "!="):
        _refuse_words(arguments)
    result = _OPERATORS[symbol](*arguments)
    if isinstance(result, Symbolic):  # one product of huge numbers would outlast any time limit
        result.refuse_if_swollen()
    if symbol == "/":
        return _finite(result, "It divides by zero.")
    return _finite(result, "A power in it is too large or has no real value.") if symbol == "^" else result


def _call(name: str, arguments: list[Scalar]) -> Scalar:
    _refuse_words(arguments)
    if name in _OF_MANY:
        return reduce(_OF_MANY[name], arguments)
    if len(arguments) != 1:
        raise ExpressionError(f"{name} takes one value, not {len(arguments)}.")
    return _finite(
        (_OF_ONE.get(name) or ONLY_IN_ANSWERS[name])(arguments[0]), f"{name} has no real value there."
    )


def _refuse_words(arguments: list[Scalar]) -> None:
    for argument in arguments:
        if isinstance(argument, str):
            raise ExpressionError(f'It does arithmetic on the word "{argument}".')


def _finite(value: Scalar, cause: str) -> Scalar:
    """A load's formula is evaluated at many places at once, which come before the variants' axis."""
    if isinstance(value, float) and abs(value) <= LARGEST:
        return value
    if not isinstance(value, float | np.ndarray | Symbolic):
        return value
    finite = np.abs(floats(value)) <= LARGEST
    if not agree(finite.all(axis=0) if finite.ndim > 1 else finite):
        raise ExpressionError(cause)
    return value
