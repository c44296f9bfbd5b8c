"""Whether a length or an angle is fit to print as a dimension."""

import math
import re
from fractions import Fraction

from analysis.scalars import Scalar, has_symbols
from problems.figures.inclination import acute
from problems.notation import show
from problems.variant import Variant

_AWKWARD = re.compile(r"√|\(|\d{3}|\.|sin|cos|tan")


def is_round(value: Scalar) -> bool:
    """A short decimal; or in symbols, a sum of simple multiples."""
    if has_symbols(value):
        return not _AWKWARD.search(re.sub(r"^\((.*)\)/\d+$", r"\1", show(value)))
    return show(value, figures=4) == show(value, figures=9)


def terms(value: Scalar) -> int:
    return 1 + len(re.findall(" [+−] ", show(value)))


def round_length(variant: Variant, length: Scalar) -> Scalar | None:
    """The length if it is round, or a simple multiple of a symbol that the algebra did not boil down to."""
    if is_round(length):
        return length
    wanted = _twice(variant, length)
    for symbol in _symbols(variant):
        guess = symbol * Fraction(wanted[0] / float(symbol)).limit_denominator(12)
        if math.dist(_twice(variant, guess), wanted) < 1e-9 * wanted[0]:
            return guess
    return None


def round_angle(variant: Variant, across: Scalar, up: Scalar) -> Scalar | None:
    """The acute angle of a line to the horizontal, if it is round or comes straight from a symbol."""
    sides = zip(_twice(variant, across), _twice(variant, up), strict=True)
    wanted = [acute(math.degrees(math.atan2(y, x))) for x, y in sides]
    for guess in round(wanted[0], 7), *_symbols(variant), *(90 - symbol for symbol in _symbols(variant)):
        if math.dist(_twice(variant, guess), wanted) < 1e-6 and is_round(guess):
            return guess
    return None


def _symbols(variant: Variant) -> list[Scalar]:
    return [variant.values[name] for name in variant.problem.symbols]


def _twice(variant: Variant, value: Scalar) -> tuple[float, float]:
    """At the symbols' examples, and at other values, so that no accident of the examples is printed."""
    moved = {
        name: float(variant.values[name]) * (1 + 0.01 / math.sqrt(2 + index))
        for index, name in enumerate(variant.problem.symbols)
    }
    return float(value), float(value.at(moved) if has_symbols(value) else value)
