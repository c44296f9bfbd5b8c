"""What has been read: an expression, which has a value once its symbols have."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.scalars import VariantsDiffer
from problems.expressions.evaluation import CONSTANTS, ONLY_IN_ANSWERS, evaluate
from problems.expressions.tree import Call, Expression, ExpressionError, Name, Number, Operation, names_in

CONSTANT_NAMES = {"rad": 1.0, **CONSTANTS}
NAMES: dict[str, Any] = {**CONSTANT_NAMES, **ONLY_IN_ANSWERS}


@dataclass(frozen=True)
class Formula:
    """`factor` brings the value to the file's units and the field's positive sense.

    `over` is the stiffness that the value is to be divided by, whether that was typed or not.
    """

    expression: Expression
    over: str = ""
    factor: float = 1

    @cached_property
    def symbols(self) -> set[str]:
        return names_in(self.expression) - {*CONSTANT_NAMES, self.over}

    @property
    def has_stiffness(self) -> bool:
        return self.over in names_in(self.expression)

    @property
    def may_be_rounded(self) -> bool:
        return bool(self._with_coefficients_named[1])

    @property
    def value(self) -> float:
        """Of one with no symbols."""
        return float(self.at({}))

    def at(self, symbols: Mapping[str, Any]) -> Any:
        """A symbol may have an array of values. It is NaN unless it has a value for all of them."""
        match self.expression:
            case Number(number):
                return self.factor * float(number)
            case Operation("neg", (Number(number),)):
                return self.factor * -float(number)
        try:
            value = evaluate(self.expression, {**NAMES, self.over: 1.0, **symbols})
        except (ExpressionError, VariantsDiffer):
            return math.nan
        return self.factor * (value if np.ndim(value) else float(value))

    def doubt(self, symbols: Mapping[str, Any]) -> Any:
        """How far the value could move, if its coefficients were rounded."""
        named, coefficients = self._with_coefficients_named
        # All in one pass: the first row has them as typed, and each other row has one of them raised.
        shape = (-1,) + (1,) * max(map(np.ndim, symbols.values()), default=0)
        rows = np.arange(len(coefficients) + 1).reshape(shape)
        raised = {
            f"#{row}": float(value) + float(slack) * (rows == row)
            for row, (value, slack) in enumerate(coefficients, 1)
        }
        values = named.at({**symbols, **raised}) + 0 * rows
        return np.nan_to_num(np.abs(values - values[0]).sum(axis=0))

    @cached_property
    def _with_coefficients_named(self) -> tuple["Formula", list[tuple[Fraction, Fraction]]]:
        coefficients: list[tuple[Fraction, Fraction]] = []
        return replace(self, expression=_with_names(self.expression, coefficients)), coefficients


def _with_names(node: Expression, coefficients: list[tuple[Fraction, Fraction]]) -> Expression:
    """Each number that may be rounded becomes `#1`, `#2`…, and joins `coefficients` with its slack."""
    match node:
        case Number(value) if slack := _slack(value):
            coefficients.append((value, slack))
            return Name(f"#{len(coefficients)}")
        case Operation("^" | "bracket", (base, power)):
            return replace(node, arguments=(_with_names(base, coefficients), power))
        case Operation(_, arguments) | Call(_, arguments):
            return replace(node, arguments=tuple(_with_names(each, coefficients) for each in arguments))
    return node


@lru_cache(maxsize=1024)
def _slack(value: Fraction) -> Fraction:
    """Half a unit of its last figure, from the third to the fifth. A small whole number is exact."""
    if value.denominator == 1 and value < 100:
        return Fraction(0)
    first = Fraction(10) ** (len(str(value.numerator)) - len(str(value.denominator)))
    first /= 10 if first > value else 1
    units = (first / 10**figure for figure in range(2, 5))
    return next((unit / 2 for unit in units if (value / unit).denominator == 1), Fraction(0))
