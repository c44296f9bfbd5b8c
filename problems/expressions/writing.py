"""From a tree back to text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.functions.printing import GREEK
from problems.expressions.tree import Call, Expression, Name, Number, Operation
from problems.notation import show

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
_ATOM = 4
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/"}
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_POWERS = {"0": "⁰", "1": "¹", "2": "²", "3": "³", "4": "⁴", "5": "⁵"}
_NAMES = {"pi": "π", "deg": "π/180", **GREEK}


def with_values(expression: Expression, values: Mapping[str, Any]) -> str:
    """The expression for a reader, with a variant's numbers in place of its parameters: `12·sin(π·x/6)`."""

    return _Writer(values).write(expression)


def as_answer(expression: Expression) -> str:
    """So that nobody can mistake what divides what: `(P/2)·L·sin(α°)`."""
    return _AnswerWriter({}).write(expression)


@dataclass(frozen=True)
class _Writer:
    values: Mapping[str, Any]

    def write(self, node: Expression, at_least: int = 0) -> str:
        text, binding = self.parts(node)
        return text if binding >= at_least else f"({text})"

    def parts(self, node: Expression) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        write = self.write
        match node:
            case Number(value):
                return _leaf(show(float(value)))
            case Name(name) if name in self.values and not isinstance(self.values[name], np.ndarray | str):
                return _leaf(show(self.values[name]))
            case Name(name):
                return _leaf(_NAMES.get(name, name))
            case Call(name, arguments):
                return f"{name}({', '.join(map(write, arguments))})", _ATOM
            case Operation("neg", (operand,)):
                return f"−{write(operand, 2)}", 1
            case Operation("bracket", (inside, *power)):
                return f"⟨{write(inside)}⟩{''.join(map(self._raised, power))}", 3 if power else _ATOM
            case Operation("^", (base, exponent)):
                return write(base, _ATOM) + self._raised(exponent), 3
            case Operation(operator, (left, right)) if operator not in _BINDING:
                return f"{write(left)} {_RELATIONS.get(operator, operator)} {write(right)}", 0
            case Operation(operator, (left, right)):
                binding = _BINDING[operator]
                sides = write(left, binding), write(right, binding + (operator != "+"))
                return _SIGNS[operator].join(sides), binding
        raise ValueError(f"not a number's expression: {node}")

    def _raised(self, power: Expression) -> str:
        text = self.write(power, _ATOM)
        return _POWERS.get(text, f"^{text}")


class _AnswerWriter(_Writer):
    def parts(self, node: Expression) -> tuple[str, int]:
        match node:
            case Name("deg"):
                return "deg", _ATOM
            case Operation("*", (angle, Name("deg"))):
                return f"{self.write(angle, _ATOM)}°", 2
            case Operation("*", factors):
                return "·".join(self.write(each, 2 if _is_product(each) else 3) for each in factors), 2
        return super().parts(node)


def _is_product(node: Expression) -> bool:
    return isinstance(node, Operation) and node.operator == "*"


def _leaf(text: str) -> tuple[str, int]:
    return text, _ATOM if text.replace(".", "").isalnum() else 1
