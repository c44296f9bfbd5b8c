"""One measured value: a number or a sum, with a unit and a sense if the student wishes."""

import re
from typing import NamedTuple

from grader.reading.arithmetic import bracket_arguments, read_arithmetic
from grader.reading.senses import sign_of, split_senses
from grader.reading.text import Unreadable
from grader.reading.units import split_unit, worth
from problems.parts import Part
from problems.units import Unit, Units

# What may come before the value: "Ay =", "M(A-B, 2) =", "at x =", "≈".
_LEAD_IN = re.compile(r"^(?:at |@ ?)?(?:(?:[^\W\d][\w,']* ?(?:\([^=]*\) ?)?)?[=≈]|~)? ?", re.IGNORECASE)


class Measure(NamedTuple):
    value: float  # in the file's units, and the field's positive sense
    unit: Unit | None  # as typed


def read_measure(text: str, part: Part, units: Units) -> Measure:
    """`text` has been through `clean`."""
    text = _LEAD_IN.sub("", text).removesuffix(".").strip()
    if "=" in text:
        raise Unreadable("Type only the result, without the working or an = sign.")
    if ";" in text:
        raise Unreadable("This field takes one value, not a list.")
    text, senses = split_senses(text)
    text, unit = split_unit(bracket_arguments(text.removesuffix(".")))
    if not text:
        raise Unreadable("The number is missing. Type it first, then its unit if you wish.")
    value = read_arithmetic(text, part.over)
    factor = worth(unit, part, units)
    sign = sign_of(senses, part.sense)
    if senses and (value < 0 or (sign < 0 and text.startswith("+"))):
        raise Unreadable(
            f'A sign together with "{senses[0]}" can be read two ways. Type the sign or the sense, not both.'
        )
    return Measure(sign * value * factor, unit)
