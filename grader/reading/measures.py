"""One measured value: a number or an expression, with a unit and a sense if the student wishes."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader.reading.arithmetic import bracket_arguments, read_arithmetic
from grader.reading.formulas import Formula
from grader.reading.senses import sign_of, split_senses
from grader.reading.symbols import vocabulary
from grader.reading.text import Unreadable
from grader.reading.units import split_unit, worth
from problems.parts import Part
from problems.units import Unit, Units

# What may come before the value: "Ay =", "M(A-B, 2) =", "at x =", "≈".
_LEAD_IN = re.compile(r"^(?:at |@ ?)?(?:(?:[^\W\d][\w,']* ?(?:\([^=]*\) ?)?)?[=≈]|~)? ?", re.IGNORECASE)


class Measure(NamedTuple):
    formula: Formula  # in the file's units, and the field's positive sense
    unit: Unit | None  # as typed


def read_measure(text: str, part: Part, units: Units) -> Measure:
    """`text` has been through `clean`."""
    text = _LEAD_IN.sub("", text).removesuffix(".").strip()
    if "=" in text:
        raise Unreadable("Type only the result, without the working or an = sign.")
    if ";" in text:
        raise Unreadable("This field takes one value, not a list.")
    names = vocabulary(*part.symbols, *filter(None, [part.over])) if part.symbols else vocabulary()
    text, senses = split_senses(text, names)
    text = text.removesuffix(".")
    text, unit = split_unit(text if part.symbols else bracket_arguments(text), names)
    if not text:
        raise Unreadable("The number is missing. Type it first, then its unit if you wish.")
    formula = read_arithmetic(text, names, part.over, part.angles)
    factor = worth(unit, part, units)
    if unit and formula.symbols and factor != 1:
        raise Unreadable(f"An answer in symbols has no unit. Leave out {unit.name}.")
    sign = sign_of(senses, part.sense)
    negative = re.fullmatch(r"-[^-+]*|-\(.*", text) if formula.symbols else formula.value < 0
    if senses and (negative or (sign < 0 and text.startswith("+"))):
        raise Unreadable(
            f'A sign together with "{senses[0]}" can be read two ways. Type the sign or the sense, not both.'
        )
    return Measure(replace(formula, factor=sign * factor), unit)
