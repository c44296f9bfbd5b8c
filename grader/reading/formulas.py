"""What has been read: an expression, which has a value once its symbols have."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from problems.expressions.evaluation import CONSTANTS, evaluate
from problems.expressions.tree import Call, Expression, ExpressionError, Number, Operation, names_in

NAMES = {"rad": 1.0, **CONSTANTS}


@dataclass(frozen=True)
class Formula:
    """`factor` brings the value to the file's units and the field's positive sense.

    `over` is the stiffness that the value is to be divided by, whether that was typed or not.
    """

    expression: Expression
    over: str = ""
    factor: float = 1

    @property
    def symbols(self) -> set[str]:
        return names_in(self.expression) - {*NAMES, self.over}

    @property
    def value(self) -> float:
        """Of one with no symbols."""
        return self.at({})

    def at(self, symbols: Mapping[str, float]) -> float:
        """NaN where it has no value."""
        try:
            return self.factor * float(evaluate(self.expression, {**NAMES, self.over: 1.0, **symbols}))
        except ExpressionError:
            return math.nan

    def doubt(self, symbols: Mapping[str, float]) -> float:
        """How far the value could move, if its coefficients were rounded to three figures."""
        value = self.at(symbols)
        return sum(abs(replace(self, expression=e).at(symbols) - value) for e in _nudged(self.expression))


def _nudged(node: Expression) -> Iterator[Expression]:
    """The expression with each coefficient in turn raised by half a unit of its third figure."""
    match node:
        case Number(value) if value.denominator > 1 or value >= 100:
            step = Fraction(10) ** (math.floor(math.log10(value)) - 2)
            if (value / step).denominator == 1:
                yield Number(value + step / 2)
        case Operation("^", (base, power)):
            yield from (Operation("^", (changed, power)) for changed in _nudged(base))
        case Operation(_, arguments) | Call(_, arguments):
            for index, argument in enumerate(arguments):
                for changed in _nudged(argument):
                    yield replace(node, arguments=(*arguments[:index], changed, *arguments[index + 1 :]))
