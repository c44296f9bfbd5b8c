"""A number that is exact and may hold symbols, for use wherever a float would go."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from analysis.errors import StructureError
from analysis.exact.bulk import bulk_of
from analysis.exact.printing import typeset, written
from analysis.exact.simplifying import square_root, tidy
from analysis.exact.symbols import T, value_of
from analysis.scalars import Symbolic

MAX_POWER = 24
MAX_TERMS = 100_000
MAX_DIGITS = 3000
_ALONG = {T.name: np.linspace(1e-6, 1 - 1e-6, 41)}


@lru_cache(maxsize=1024, typed=True)
def _rational(number: Any) -> Any:
    """The fraction that a float was meant to be: 0.1 is a tenth and 0.333… a third."""
    if isinstance(number, Fraction):
        return sympy.Rational(number.numerator, number.denominator)
    if isinstance(number, int) or float(number).is_integer():
        return sympy.Integer(int(number))
    simple = Fraction(float(number)).limit_denominator(10**6)
    return _rational(simple if math.isclose(simple, number, rel_tol=1e-15) else Fraction(repr(float(number))))


def _binary(operation: Callable[[Any, Any], Any], swapped: bool = False) -> Callable[["Exact", Any], Any]:
    def method(self: "Exact", other: Any) -> Any:
        if not isinstance(other, _NUMBERS):
            return NotImplemented
        a, b = (Exact.of(other), self) if swapped else (self, Exact.of(other))
        if operation is operator.pow and not abs(b.value) <= MAX_POWER:
            raise StructureError(f"With symbols, a power may be at most {MAX_POWER}.")
        return Exact(operation(a.expression, b.expression), operation(a.value, b.value))

    return method


def _comparison(holds: Callable[[int, int], bool]) -> Callable[["Exact", Any], Any]:
    def method(self: "Exact", other: Any) -> Any:
        return holds((self - other).sign(), 0) if isinstance(other, _NUMBERS) else NotImplemented

    return method


def _function(symbolic: Any, numeric: Any) -> Callable[["Exact"], "Exact"]:
    return lambda self: Exact(symbolic(tidy(self.expression)), numeric(self.value))


class Exact(Symbolic):
    """An `expression`, with its `value` at the symbols' examples. That value decides every comparison.

    NumPy's functions, such as `np.sqrt`, call the methods of the same name.
    """

    __slots__ = ("expression", "value")

    def __init__(self, expression: Any, value: float | None = None) -> None:
        self.expression = expression
        self.value = np.float64(value_of(expression) if value is None or expression.is_Atom else value)

    @classmethod
    def of(cls, number: Any) -> "Exact":
        number = number.item() if isinstance(number, np.ndarray) else number
        return number if isinstance(number, Exact) else cls(_rational(number))

    __add__, __radd__ = _binary(operator.add), _binary(operator.add, True)
    __sub__, __rsub__ = _binary(operator.sub), _binary(operator.sub, True)
    __mul__, __rmul__ = _binary(operator.mul), _binary(operator.mul, True)
    __truediv__, __rtruediv__ = _binary(operator.truediv), _binary(operator.truediv, True)
    __pow__, __rpow__ = _binary(operator.pow), _binary(operator.pow, True)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    sin, cos, tan = _function(sympy.sin, np.sin), _function(sympy.cos, np.cos), _function(sympy.tan, np.tan)
    arctan, arcsinh = _function(sympy.atan, np.arctan), _function(sympy.asinh, np.arcsinh)

    def __neg__(self) -> "Exact":
        return Exact(-self.expression, -self.value)

    def __abs__(self) -> "Exact":
        return -self if self.sign() < 0 else self

    def __float__(self) -> float:
        return float(self.value)

    def __bool__(self) -> bool:
        return self != 0

    def __eq__(self, other: object) -> Any:
        """Whether the two are equal whatever the symbols are."""
        if not isinstance(other, _NUMBERS):
            return NotImplemented
        other = Exact.of(other)
        if not math.isclose(self.value, other.value, rel_tol=1e-6, abs_tol=1e-6):
            return False
        return tidy(self.expression - other.expression) == 0

    def __hash__(self) -> int:
        simplest = tidy(self.expression)
        return hash(float(simplest) if simplest.is_Rational else simplest)

    def __repr__(self) -> str:
        return f"Exact({self.expression})"

    def refuse_if_swollen(self) -> None:
        terms, bits = bulk_of(self.expression)
        if terms > MAX_TERMS or bits * math.log10(2) > MAX_DIGITS:
            raise StructureError(
                f"With symbols, an expression may multiply out to at most {MAX_TERMS:,} terms, "
                f"and its numbers to {MAX_DIGITS:,} digits. Use lower powers."
            )

    def sign(self) -> int:
        if self.expression.has(T):
            values = value_of(self.expression, _ALONG)
            if values.min() < -1e-12 * values.max() < 0:
                raise StructureError(
                    "With symbols, a load must keep one formula between nodes. Add a node where it changes."
                )
        if abs(self.value) < 1e-9 and self == 0:
            return 0
        return int(np.sign(self.value))

    def sqrt(self) -> "Exact":
        return Exact(square_root(self.expression), np.sqrt(self.value)) if self >= 0 else Exact(sympy.nan)

    def radians(self) -> "Exact":
        return self * Exact(sympy.pi / 180)

    def arctan2(self, x: Any) -> "Exact":
        x = Exact.of(x)
        if x == 0:
            return self.sign() * Exact(sympy.pi / 2)
        half_turn = Exact(sympy.pi) * (1 if self >= 0 else -1)
        return (self / x).arctan() + (half_turn if x < 0 else 0)

    def substituted(self, t: Any) -> "Exact":
        """With `t` in place of T."""
        return Exact(self.expression.xreplace({T: Exact.of(t).expression}))

    def simplified(self) -> "Exact":
        return Exact(tidy(self.expression))

    @property
    def examples(self) -> dict[str, float]:
        return {symbol.name: symbol.example for symbol in tidy(self.expression).free_symbols}

    def at(self, values: Mapping[str, Any]) -> Any:
        return value_of(tidy(self.expression), values)

    def written(self) -> str:
        return written(tidy(self.expression))

    def typeset(self) -> str:
        return typeset(tidy(self.expression))


_NUMBERS = (Exact, int, float, Fraction, np.number, np.bool_)
