"""Working terms out: multiplied out, with like terms collected, in floats or exactly."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import reduce
from operator import mul
from typing import Any, TypeAlias

import numpy as np

from analysis.scalars import Scalar, is_exact, simplified
from solutions.maths.terms import (
    EA,
    EI,
    ONE,
    Between,
    Bracket,
    Call,
    Integral,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Term,
    X,
    names_in,
    product,
    quotient,
    total,
)

# Each factor with its power. A factor is a name with no value, or a term that holds one, such as sin θ.
Monomial: TypeAlias = frozenset[tuple[Term, int]]
Values: TypeAlias = Mapping[Name, Any]

_CONSTANT: Monomial = frozenset()
_DUST = 1e-10  # what is left of a sum, as a share of its parts, that is only rounding error
_FUNCTIONS: dict[str, Any] = {"sqrt": np.sqrt, "abs": abs, "sin": np.sin, "cos": np.cos, "tan": np.tan}
_FUNCTIONS["atan"] = np.arctan
_GAUSS_POINTS = 24


class Expansion:
    """A polynomial in names. It adds to and multiplies with numbers and other expansions."""

    __array_ufunc__ = None

    def __init__(self, parts: Iterable[tuple[Monomial, Scalar]] = ()) -> None:
        sums: dict[Monomial, list[Scalar]] = {}
        for monomial, value in parts:
            sums.setdefault(monomial, []).append(Fraction(value) if isinstance(value, int) else value)
        self.parts: dict[Monomial, Scalar] = {}
        for monomial, values in sums.items():
            value = sum(values[1:], values[0])
            small = abs(float(value)) <= _DUST * max(abs(float(each)) for each in values)
            if not small or (is_exact(value) and value != 0):
                self.parts[monomial] = value

    @classmethod
    def of(cls, value: Any) -> "Expansion":
        if isinstance(value, Expansion):
            return value
        return expand(value) if isinstance(value, Term) else cls([(_CONSTANT, value)])

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __add__(self, other: Any) -> "Expansion":
        return Expansion([*self.parts.items(), *self.of(other).parts.items()])

    def __mul__(self, other: Any) -> "Expansion":
        others = self.of(other).parts.items()
        return Expansion((_times(m, n), a * b) for m, a in self.parts.items() for n, b in others)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> "Expansion":
        return Expansion((monomial, -value) for monomial, value in self.parts.items())

    def __sub__(self, other: Any) -> "Expansion":
        return self + -self.of(other)

    def __rsub__(self, other: Any) -> "Expansion":
        return -self + other

    def __truediv__(self, other: Any) -> "Expansion":
        divisor = self.of(other)
        if not divisor:
            raise ZeroDivisionError("a term is divided by zero")
        if len(divisor.parts) > 1:
            return self * _factor(divisor.term(), -1)
        [(monomial, value)] = divisor.parts.items()
        inverse = frozenset((factor, -power) for factor, power in monomial)
        return Expansion((_times(m, inverse), a / value) for m, a in self.parts.items())

    def __pow__(self, power: int) -> "Expansion":
        raised = reduce(mul, [self] * abs(power), Expansion.of(1))
        return raised if power >= 0 else Expansion.of(1) / raised

    @property
    def names(self) -> set[Name]:
        return {name for monomial in self.parts for factor, _ in monomial for name in names_in(factor)}

    @property
    def number(self) -> Scalar:
        """Its value, as a multiple of 1/EI or 1/EA where it has them. No other name may be left in it."""
        if unknown := self.names - {EI, EA}:
            raise ValueError(f"{unknown} have no value")
        value = simplified(
            (self.at({EI: 1, EA: 1}) if self.names else self).parts.get(_CONSTANT, Fraction(0))
        )
        return value

    def coefficient(self, name: Name, power: int = 1) -> "Expansion":
        """What multiplies that power of a name. With the power 0, all that does not hold it."""
        return Expansion(
            (monomial - {(name, power)}, value)
            for monomial, value in self.parts.items()
            if dict(monomial).get(name, 0) == power
        )

    def degree(self, name: Name = X) -> int:
        return max((dict(monomial).get(name, 0) for monomial in self.parts), default=0)

    def at(self, values: Values) -> "Expansion":
        """With numbers, terms or expansions in place of some names."""
        parts = (
            reduce(mul, (expand(factor, values) ** power for factor, power in monomial), self.of(value))
            for monomial, value in self.parts.items()
        )
        return _added(parts)

    def derivative(self, name: Name = X) -> "Expansion":
        powers = range(1, self.degree(name) + 1)
        return _added(self.coefficient(name, n) * n * _factor(name, n - 1) for n in powers)

    def integral(self, name: Name = X) -> "Expansion":
        """With no constant added."""
        powers = range(1, self.degree(name) + 2)
        return _added(self.coefficient(name, n - 1) / n * _factor(name, n) for n in powers)

    def term(self) -> Term:
        """Written out: what holds other names first, then in rising powers of x."""
        terms = []
        for monomial in sorted(self.parts, key=_place):
            value = simplified(self.parts[monomial])
            factors = sorted(monomial, key=lambda item: (item[0] is X, repr(item[0])))
            size = -value if float(value) < 0 else value
            one = size == 1 if is_exact(size) else abs(size - 1) < 1e-12
            top = product([ONE if one else Number(size), *(f**n for f, n in factors if n > 0)])
            whole = quotient(top, product(factor**-power for factor, power in factors if power < 0))
            terms.append(-whole if float(value) < 0 else whole)
        if len(terms) == 2 and isinstance(terms[0], Negative) and not isinstance(terms[1], Negative):
            terms.reverse()
        return total(terms)


def expand(whole: Any, values: Values | None = None) -> Expansion:
    """A name takes its entry in `values`, or else its own value, or else it stays."""
    values = values or {}
    match whole:
        case Number(value):
            return Expansion.of(value)
        case Name():
            if whole in values:
                return _factor(whole) if values[whole] is whole else Expansion.of(values[whole])
            return expand(whole.value, values) if whole.value else _factor(whole)
        case Negative(inner):
            return -expand(inner, values)
        case Sum(terms):
            return _added(expand(each, values) for each in terms)
        case Product(factors):
            return reduce(mul, (expand(each, values) for each in factors))
        case Quotient(top, bottom):
            return expand(top, values) / expand(bottom, values)
        case Power(base, power):
            return expand(base, values) ** power
        case Call():
            return _called(whole, expand(whole.inner, values))
        case Bracket(inner, power):
            if (inside := expand(inner, values)).names:
                return _factor(Bracket(inside.term(), power))
            return inside**power if float(inside.number) >= 0 else Expansion()
        case Integral():
            return _integrated(whole, values)
        case Term():
            raise TypeError(f"{whole} is only notation, and has no value")
    return whole.at(values) if isinstance(whole, Expansion) else Expansion.of(whole)


def number(whole: Any, values: Values | None = None) -> Scalar:
    """The value of a term, as a multiple of 1/EI or 1/EA where it has them."""
    return expand(whole, values).number


def worked(whole: Any, values: Values | None = None) -> Term:
    """A term in its simplest form: one number, or a polynomial in the names that have no value."""
    return expand(whole, values).term()


def _added(items: Iterable[Expansion]) -> Expansion:
    return Expansion(part for item in items for part in item.parts.items())


def _factor(factor: Term, power: int = 1) -> Expansion:
    return Expansion([(frozenset({(factor, power)}) if power else _CONSTANT, 1)])


def _times(a: Monomial, b: Monomial) -> Monomial:
    if not a or not b:
        return a or b
    powers = dict(a)
    for factor, power in b:
        powers[factor] = powers.get(factor, 0) + power
    return frozenset(item for item in powers.items() if item[1])


def _place(monomial: Monomial) -> tuple[Any, ...]:
    others = sorted((repr(factor), power) for factor, power in monomial if factor not in (X, EI, EA))
    return not others, others, dict(monomial).get(X, 0)


def _called(call: Call, inside: Expansion) -> Expansion:
    if call.function == "abs" and not inside.names - {EI, EA}:
        return -inside if float(inside.number) < 0 else inside
    if inside.names:
        return _factor(Call(call.function, inside.term(), call.degrees))
    value: Scalar = inside.number if is_exact(inside.number) else float(inside.number)
    found = _FUNCTIONS[call.function](np.radians(value) if call.degrees else value)
    return (
        Expansion() if call.function in ("sin", "cos") and abs(float(found)) < 1e-14 else Expansion.of(found)
    )


def _integrated(integral: Integral, values: Values) -> Expansion:
    variable = integral.variable
    inside = expand(integral.inner, {**values, variable: variable})
    low, high = expand(integral.low, values), expand(integral.high, values)
    if not isinstance(integral, Between):
        factors = (factor for monomial in inside.parts for factor, _ in monomial)
        if any(factor is not variable and variable in names_in(factor) for factor in factors):
            return _by_quadrature(inside, variable, float(low.number), float(high.number))
        inside = inside.integral(variable)
    return inside.at({variable: high}) - inside.at({variable: low})


def _by_quadrature(inside: Expansion, variable: Name, low: float, high: float) -> Expansion:
    """In floats, for what is no polynomial."""
    half = (high - low) / 2
    places, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    return _added(
        inside.at({variable: low + half * (1 + place)}) * (half * weight)
        for place, weight in zip(places, weights, strict=True)
    )
