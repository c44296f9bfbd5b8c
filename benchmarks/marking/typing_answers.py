"""Values as a student would type them, to three figures."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

from analysis.scalars import has_symbols
from grader.answers import answer_type
from grader.reading.senses import spellings
from problems.parts import Form, Part
from problems.units import read_unit
from problems.variant import Variant

_OTHER_UNITS = {
    "kN": ("N", "KN", "kip"),
    "kN·m": ("kNm", "kN-m", "kN.m", "Nmm", "kip-ft"),
    "kip": ("k", "lb", "kN"),
    "kip·ft": ("kip-ft", "k ft", "lb-in"),
    "m": ("mm", "ft"),
    "mm": ("m", "cm"),
    "ft": ("in",),
    "in": ("ft", "mm"),
    "rad": ("°", "mrad"),
}


def three(value: float) -> str:
    return format(Decimal(f"{value + 0.0:.3g}"), "f")


def typed(variant: Variant, part: Part, answer: Any, factor: float = 1) -> str:
    """`answer` is of the part's form, in the file's units. A drawing is exact, or is text already."""

    def number(value: Any) -> str:
        if has_symbols(value):
            return value.written() if factor == 1 else f"{factor:.4g}*({value.written()})"
        return three(factor * float(value) / variant.units.per(part.unit))

    if (kind := answer_type(part)).drawn:
        return answer if isinstance(answer, str) else kind.right(variant, part)
    match part.form:
        case Form.NUMBER:
            return number(answer)
        case Form.PLACE:
            return number(answer.at)
        case Form.PLACES:
            return "; ".join(number(place.at) for place in answer) or "none"
        case Form.FUNCTION:
            pieces = answer.written_pieces()
            text = "; ".join(f"{_end(start)} < x < {_end(end)}: {formula}" for start, end, formula in pieces)
            return re.sub(r"\d+\.\d{4,}", lambda found: three(float(found[0])), text)
    return str(answer)


def _end(distance: Any) -> str:
    return distance.written() if has_symbols(distance) else f"{float(distance):.6g}"


def spelled(variant: Variant, part: Part) -> Iterator[str]:
    """The key in every supported spelling."""
    key = variant.answer(part)
    yield typed(variant, part, key)
    if part.form is Form.PLACES and key:
        places = [typed(variant, part, (place,)) for place in key]
        yield from (", ".join(places[::-1]), " and ".join(places))
    if part.form in (Form.NUMBER, Form.PLACE):
        key = key.at if part.form is Form.PLACE else key
        yield from _in_symbols(key, part) if has_symbols(key) else _in_numbers(variant, part, float(key))


def _in_symbols(key: Any, part: Part) -> Iterator[str]:
    yield from (key.typeset(), key.written().replace("^", "**"), key.written().replace("*", "·"))
    if simple := re.fullmatch(r"(-?)(?:(\d+)\*)?([A-Za-z][\w*^]*)/(\d+)", key.written()):
        sign, above, symbols, below = simple.groups()
        yield f"{sign}{three(int(above or 1) / int(below))} {symbols}"
        yield f"{sign}{above or 1}/{below} {symbols}"
    if part.over:
        yield f"({key.typeset()})/{part.over}"
    yield from (f"{abs(key).typeset()} {sense}" for sense in _senses(part, float(key)))


def _in_numbers(variant: Variant, part: Part, key: float) -> Iterator[str]:
    value = key / variant.units.per(part.unit)
    plain, (mantissa, power) = three(value), f"{value:.2e}".split("e")
    comma = plain.replace(".", ",")
    yield comma + "0" * bool(re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", comma))
    yield from (
        f"{mantissa}e{power}",
        f"{mantissa}×10^{int(power)}",
        f" \u200b{plain}\u00a0".replace("-", "−"),
    )
    yield from (re.sub(r"^(-?)0\.", r"\1.", plain), f"{Decimal(plain):+,.4f}" if abs(value) > 1 else plain)
    yield f"{Decimal(plain):,f}".replace(",", " ")
    fraction = Fraction(plain)
    yield f"{fraction.numerator}/{fraction.denominator}"
    yield f"{plain}/{part.over}" if part.over else f"{plain} {part.unit.name}"
    for name in () if part.over else _OTHER_UNITS.get(part.unit.name, ()):
        unit = read_unit(name)
        assert unit
        yield f"{three(key / variant.units.per(unit))} {name}"
    for sense in _senses(part, key):
        yield from (f"{three(abs(value))} {sense}", f"{three(abs(value))} {part.unit_text} ({sense})")


def _senses(part: Part, key: float) -> tuple[str, ...]:
    return spellings(part.sense)[key < 0] if key else ()
