"""Symbols that carry an example value, and the value of an expression in them."""

import math
import operator
from collections.abc import Mapping
from functools import lru_cache, reduce
from typing import Any, Self

import numpy as np
import sympy

_FUNCTIONS: dict[Any, Any] = {
    sympy.sin: np.sin,
    sympy.cos: np.cos,
    sympy.tan: np.tan,
    sympy.atan: np.arctan,
    sympy.atan2: np.arctan2,
    sympy.asinh: np.arcsinh,
    sympy.Abs: np.abs,
    sympy.log: np.log,
    sympy.cot: lambda angle: 1 / np.tan(angle),
}


class Known(sympy.Symbol):
    """A positive symbol. Its `example` decides comparisons; its `rank` is its place in a printed product."""

    __slots__ = ("example", "rank")

    def __new__(cls, name: str, example: float, rank: int) -> Self:
        symbol = sympy.Symbol.__xnew__(cls, name, positive=True)
        symbol.example, symbol.rank = example, rank
        return symbol

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), self.example, self.rank)


# Runs from 0 to 1 along an element. No parameter can have this name.
T = Known("<t>", 0.5, 10**6)


def value_of(expression: Any, values: Mapping[str, Any] | None = None) -> Any:
    """A float, or an array where `values` has arrays. Symbols not in `values` take their examples."""
    if isinstance(expression, Known):
        return values.get(expression.name, expression.example) if values else expression.example
    if expression.is_Atom:
        return _constant(expression)
    arguments = [value_of(argument, values) for argument in expression.args]
    if expression.is_Add:
        return sum(arguments)
    if expression.is_Mul:
        return reduce(operator.mul, arguments)
    with np.errstate(all="ignore"):
        return (np.power if expression.is_Pow else _FUNCTIONS[expression.func])(*arguments)


@lru_cache(maxsize=1024)
def _constant(atom: Any) -> float:
    return float(atom) if atom.is_finite else math.nan
