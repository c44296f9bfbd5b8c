"""An expression in its simplest form, by a few steps whose cost is known."""

from functools import lru_cache
from typing import Any

import numpy as np
import sympy

from analysis.exact.symbols import T, value_of

_NUDGES = np.array([1.0, 1.013, 0.979])


@lru_cache(maxsize=8192)
def reduced(expression: Any) -> Any:
    """One fraction, with no common factor."""
    if expression.is_Atom:
        return expression
    if expression.has(sympy.atan):
        expression = expression.replace(_is_trigonometric_constant, sympy.expand_trig)
    if not any(_divides_by_a_sum(power) for power in expression.atoms(sympy.Pow)):
        return sympy.expand(expression)
    # Squares of roots vanish only on the way back to an expression, and may uncover a common factor.
    once = sympy.cancel(expression)
    return sympy.cancel(once) if _has_roots(once) else once


@lru_cache(maxsize=8192)
def tidy(expression: Any) -> Any:
    """As a textbook would leave it: cancelled, factored, and with no root of a number below the line."""
    expression = reduced(expression)
    if expression.is_Atom:
        return expression
    if _is_zero(expression):
        return sympy.S.Zero
    if expression.has(sympy.sin) and expression.has(sympy.cos):
        forms = [expression, *(_without_squares(expression, *pair) for pair in _PYTHAGORAS)]
        expression = min(map(reduced, forms), key=sympy.count_ops)
    if _has_roots(sympy.denom(expression)) and not _has_roots(sympy.denom(expression), of_symbols=True):
        expression = min(reduced(sympy.radsimp(expression)), expression, key=sympy.count_ops)
    return sympy.factor(expression) if expression.has(sympy.Add) else expression


def square_root(expression: Any) -> Any:
    """The positive root, with each square taken outside with the sign that it has at the examples."""
    expression = tidy(expression)
    outside, inside = sympy.S.One, sympy.S.One
    for factor in sympy.Mul.make_args(expression):
        base, power = factor.as_base_exp()
        if not power.is_Integer or base.is_Rational:
            inside *= abs(factor) if base.is_Rational else factor
            continue
        base = base if value_of(base) >= 0 else -base
        outside, inside = outside * base ** (power // 2), inside * base ** (power % 2)
    number, rest = inside.as_independent(*inside.free_symbols, as_Add=False)
    return outside * sympy.sqrtdenest(sympy.sqrt(sympy.expand(number))) * sympy.sqrt(rest)


_PYTHAGORAS = ((sympy.sin, sympy.cos), (sympy.cos, sympy.sin))


def _without_squares(expression: Any, removed: Any, kept: Any) -> Any:
    return expression.replace(
        lambda part: part.is_Pow and part.base.func is removed and part.exp.is_Integer and part.exp > 1,
        lambda part: part.base ** (part.exp % 2) * (1 - kept(*part.base.args) ** 2) ** (part.exp // 2),
    )


def _is_trigonometric_constant(part: Any) -> bool:
    return part.func in (sympy.sin, sympy.cos) and part.has(sympy.atan) and not part.has(T)


def _divides_by_a_sum(power: Any) -> bool:
    return bool(power.exp.is_negative and not power.base.is_Atom)


def _has_roots(expression: Any, of_symbols: bool = False) -> bool:
    roots = (power for power in expression.atoms(sympy.Pow) if not power.exp.is_Integer)
    return any(root.free_symbols or not of_symbols for root in roots)


def _is_zero(expression: Any) -> bool:
    """Whether the terms cancel, near the examples too, by an identity that expanding does not know."""
    terms = sympy.Add.make_args(sympy.numer(expression))
    if len(terms) < 2 or not (expression.has(sympy.Function) or _has_roots(expression)):
        return False
    symbols = sorted(expression.free_symbols, key=str)
    near = {symbol.name: symbol.example * _NUDGES ** (1 + i) for i, symbol in enumerate(symbols)}
    values = [value_of(term, near) for term in terms]
    return bool(np.all(np.abs(sum(values)) <= 1e-13 * sum(map(np.abs, values))))
