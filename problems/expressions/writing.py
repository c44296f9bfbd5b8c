"""From a tree back to text."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from problems.expressions.tree import Call, Expression, Name, Number, Operation
from problems.notation import show

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "neg": 2, "^": 3}
_ATOM = 4
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^"}
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_POWERS = {"2": "²", "3": "³", "4": "⁴"}
_NAMES = {"pi": "π", "deg": "π/180"}


def with_values(expression: Expression, values: Mapping[str, Any]) -> str:
    """The expression for a reader, with a variant's numbers in place of its parameters: `12·sin(π·x/6)`."""

    def write(node: Expression, at_least: int = 0) -> str:
        text, binding = parts(node)
        return text if binding >= at_least else f"({text})"

    def parts(node: Expression) -> tuple[str, int]:
        match node:
            case Number(value):
                return _leaf(show(float(value)))
            case Name(name) if name in values and not isinstance(values[name], np.ndarray | str):
                return _leaf(show(values[name]))
            case Name(name):
                return _leaf(_NAMES.get(name, name))
            case Call(name, arguments):
                return f"{name}({', '.join(map(write, arguments))})", _ATOM
            case Operation("neg", (operand,)):
                return f"−{write(operand, 2)}", 1
            case Operation("^", (base, power)) if write(power) in _POWERS:
                return write(base, _ATOM) + _POWERS[write(power)], 3
            case Operation(operator, (left, right)) if operator not in _BINDING:
                return f"{write(left)} {_RELATIONS.get(operator, operator)} {write(right)}", 0
            case Operation(operator, (left, right)):
                binding = _BINDING[operator]
                sides = write(left, binding + (operator == "^")), write(right, binding + (operator != "+"))
                return _SIGNS[operator].join(sides), binding
        raise ValueError(f"not a number's expression: {node}")

    return write(expression)


def _leaf(text: str) -> tuple[str, int]:
    return text, _ATOM if text.replace(".", "").isalnum() else 1
