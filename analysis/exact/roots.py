"""The exact form of a root whose value is known."""

from fractions import Fraction
from typing import Any

import sympy

from analysis.errors import StructureError
from analysis.exact.number import Exact
from analysis.exact.simplifying import square_root, tidy
from analysis.exact.symbols import T, value_of

_NEAR = 1e-7


def root_near(expression: Any, t: float) -> Exact:
    """The root in T that is `t` at the examples. A pure number with no closed form comes as a decimal."""
    numerator = sympy.numer(sympy.factor(tidy(expression)))
    factors = [factor.as_base_exp()[0] for factor in sympy.Mul.make_args(numerator) if factor.has(T)]
    factor = min(factors, key=lambda candidate: _steps_to_root(candidate, t))
    simple = Fraction(t).limit_denominator(360)
    for root in _closed_forms(factor):
        if abs(value_of(root) - t) < _NEAR:
            return Exact(tidy(root))
    if abs(simple - t) < _NEAR and Exact(factor).substituted(simple) == 0:
        return Exact.of(simple)
    if factor.free_symbols == {T}:
        return Exact.of(Fraction(t))
    raise StructureError(
        "Its place has no closed form in these symbols. Give the lengths as multiples of one."
    )


def _steps_to_root(factor: Any, t: float) -> float:
    value, slope = (float(value_of(part, {T.name: t})) for part in (factor, sympy.diff(factor, T)))
    return abs(value) / (abs(slope) + 1e-300)


def _closed_forms(factor: Any) -> list[Any]:
    """The real roots of a polynomial that is built of linear, quadratic and pure-power steps."""
    if not factor.is_polynomial(T):
        return []
    targets = [sympy.S.Zero]
    for step in sympy.Poly(factor, T).decompose():
        targets = [root for target in targets for root in _solved(step.as_expr() - target)]
    return targets


def _solved(polynomial: Any) -> list[Any]:
    coefficients = sympy.Poly(polynomial, T).all_coeffs()
    degree = len(coefficients) - 1
    if degree == 2:
        a, b, c = coefficients
        if value_of(b * b - 4 * a * c) < 0:
            return []
        return [(-b + sign * square_root(b * b - 4 * a * c)) / (2 * a) for sign in (1, -1)]
    centre = tidy(-coefficients[1] / (degree * coefficients[0]))
    remainder = tidy((T - centre) ** degree - polynomial / coefficients[0])
    if remainder.has(T):
        return []
    sign = 1 if value_of(remainder) >= 0 else -1
    size = (sign * remainder) ** sympy.Rational(1, degree)
    return [centre + way * size for way in (1, -1) if way**degree == sign]
