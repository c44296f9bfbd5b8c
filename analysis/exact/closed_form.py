"""Exact functions along elements that are not polynomials: on arcs, and under loads such as a sine."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import Any

import numpy as np
import sympy
from sympy.simplify.fu import TR8

from analysis.errors import StructureError
from analysis.exact.number import Exact
from analysis.exact.simplifying import reduced
from analysis.exact.symbols import T, value_of
from analysis.functions.fitting import fit, fitting_cuts
from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array, Scalar, stack


def _each(function: Callable[..., Exact], *arrays: Any) -> Array:
    return np.asarray(np.frompyfunc(lambda *items: function(*map(Exact.of, items)), len(arrays), 1)(*arrays))


class ClosedForm(Polynomial):
    """Does what a Polynomial does, with one expression in T for each element."""

    def __init__(self, expressions: Array) -> None:
        self.expressions = expressions

    @classmethod
    def of(cls, value: Any) -> "ClosedForm":
        if isinstance(value, ClosedForm):
            return value
        return cls(_each(Exact.of, value(Exact(T)) if isinstance(value, Polynomial) else value))

    @classmethod
    def gather(cls, items: Sequence[Any]) -> "ClosedForm":
        return cls(stack([cls.of(item).expressions.item() for item in items]))

    @property
    def start(self) -> Scalar:
        return self(0)

    @property
    def end(self) -> Scalar:
        return self(1)

    def __call__(self, t: Any) -> Any:
        if isinstance(t, Polynomial):
            return ClosedForm(_each(Exact.substituted, self.expressions, self.of(t).expressions))
        return _each(Exact.substituted, self.expressions, t)[()]

    def numeric(self) -> Polynomial:
        """Near enough to measure its size."""
        return Polynomial.gather([fit(sampler(each.expression)) for each in self.expressions])

    def bound(self) -> Array:
        return self.numeric().bound()

    def economized(self) -> "ClosedForm":
        return self

    def select(self, elements: Any) -> "ClosedForm":
        return ClosedForm(np.asarray(self.expressions[elements]))

    def leading(self, indices: Array) -> "ClosedForm":
        return self.select(indices)

    def mirrored(self, which: Array) -> "ClosedForm":
        return ClosedForm(self(stack([1 - Exact(T) if flag else Exact(T) for flag in which])))

    def integral(self, length: Scalar, start: Scalar = None) -> "ClosedForm":
        """`length` is the distance covered for each unit of T, and may itself depend on T."""
        gains = _each(lambda f: _integral(f.expression, whole=False), self.expressions * length)
        return ClosedForm(gains) if start is None else ClosedForm(gains) + start

    def total(self, length: Scalar) -> Scalar:
        return _each(lambda f: _integral(f.expression, whole=True), self.expressions * length)[()]

    def __add__(self, other: Any) -> "ClosedForm":
        return self.of(self.expressions + self.of(other).expressions)

    def __mul__(self, other: Any) -> "ClosedForm":
        return self.of(self.expressions * self.of(other).expressions)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "ClosedForm":
        return self * -1


def sampler(expression: Any, low: float = 0, high: float = 1) -> Callable[[Array], Array]:
    return lambda t: value_of(expression, {T.name: low + (high - low) * t})


def fitted_pieces(expression: Any) -> list[tuple[float, float, Polynomial]]:
    """Polynomials that match the expression to rounding, each with its range of T."""
    cuts = pairwise([0, *fitting_cuts(sampler(expression)), 1])
    return [(low, high, fit(sampler(expression, low, high))) for low, high in cuts]


def _integral(expression: Any, whole: bool) -> Exact:
    """From 0 to T, or if `whole`, to 1."""
    total = []
    for shape, factor in _by_shape(expression).items():
        if (found := _antiderivative(shape)) is not None:
            total.append(factor * (found.xreplace({T: sympy.S.One}) if whole else found))
            total.append(-factor * found.xreplace({T: sympy.S.Zero}))
        elif whole and shape.free_symbols == {T}:
            area = sum(piece.total(high - low) for low, high, piece in fitted_pieces(shape))
            total.append(factor * Exact.of(area).expression)
        elif Exact(factor) != 0:
            raise StructureError(
                "It has no closed form with these symbols. Give the arc's rise as a share of its span, "
                "and the load as a polynomial, sine or cosine; or use numbers."
            )
    return Exact(sympy.Add(*total))


def _by_shape(expression: Any) -> dict[Any, Any]:
    """The expression as a sum of functions of T, each with its constant factor."""
    if not expression.has(T):
        return {sympy.S.One: expression}
    if expression.is_Add:
        return _collected(pair for term in expression.args for pair in _by_shape(term).items())
    if expression.is_Mul:
        factors = list(expression.args)
    elif expression.is_Pow and expression.base.is_Add and expression.exp.is_Integer and expression.exp > 0:
        factors = [expression.base] * int(expression.exp)
    else:
        return {expression: sympy.S.One}
    shapes = {sympy.S.One: sympy.S.One}
    for factor in factors:
        pairs = product(shapes.items(), _by_shape(factor).items())
        shapes = _collected((shape * other, a * b) for (shape, a), (other, b) in pairs)
    return shapes


def _collected(pairs: Iterable[tuple[Any, Any]]) -> dict[Any, Any]:
    terms = defaultdict(list)
    for shape, factor in pairs:
        terms[shape].append(factor)
    return {shape: reduced(sympy.Add(*factors)) for shape, factors in terms.items()}


@lru_cache(maxsize=4096)
def _antiderivative(shape: Any) -> Any:
    """Of a power of T, alone or times sines and cosines of angles that grow evenly. Otherwise None."""
    power = sum(
        (f.as_base_exp()[1] for f in sympy.Mul.make_args(shape) if f.as_base_exp()[0] == T), sympy.S.Zero
    )
    rest = shape / T**power
    if not rest.has(T):
        return shape * T / (power + 1) if power != -1 else None
    if rest.func in (sympy.sin, sympy.cos):
        rate = sympy.diff(rest.args[0], T)
        if rate.has(T) or not (power.is_Integer and power >= 0):
            return None
        once = (sympy.sin(*rest.args) if rest.func is sympy.cos else -sympy.cos(*rest.args)) / rate
        return T**power * once - (_sum_of(power * T ** (power - 1) * once) if power else 0)
    simpler = sympy.expand(TR8(shape))
    return None if simpler == shape else _sum_of(simpler)


def _sum_of(expression: Any) -> Any:
    terms = [term.as_independent(T, as_Add=False) for term in sympy.Add.make_args(expression)]
    found = [(factor, _antiderivative(shape)) for factor, shape in terms]
    return None if any(part is None for _, part in found) else sympy.Add(*(a * b for a, b in found))
