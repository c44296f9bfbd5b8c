"""One measured value: a number or an expression, with a unit and a sense if the student wishes."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader.reading.angles import is_inverse
from grader.reading.arithmetic import read_arithmetic
from grader.reading.formulas import Formula
from grader.reading.senses import sign_of, split_senses
from grader.reading.symbols import vocabulary
from grader.reading.text import Unreadable
from grader.reading.units import split_unit, worth
from problems.expressions.parsing import PLAIN_NUMBER, parse_answer
from problems.expressions.tree import Expression, Operation
from problems.parts import Form, Part
from problems.units import Kind, Unit, Units

# What may come before the value: "Ay =", "M(A-B, 2) =", "at x =", "≈".
_LEAD_IN = re.compile(r"^(?:at |@ ?)?(?:(?:[^\W\d][\w,']* ?(?:\([^=]*\) ?)?)?[=≈]|~)? ?", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(?<![\d.,])(\d+) ?(?:'|ft\.?)[ -]*([\d.]+) ?(?:\"|''|in)", re.IGNORECASE)


class Measure(NamedTuple):
    formula: Formula  # in the file's units, and the field's positive sense
    unit: Unit | None  # as typed


def read_measure(text: str, part: Part, units: Units) -> Measure:
    """`text` has been through `clean`."""
    if PLAIN_NUMBER.fullmatch(text):
        return Measure(Formula(parse_answer(text), part.over, worth(None, part, units)), None)
    if not part.over and re.match(r"E[IA][^=]*=", text):
        raise Unreadable(f"Give the answer itself, and not {text[:2]} times it.")
    text = _LEAD_IN.sub("", text).removesuffix(".").strip()
    if "=" in text:
        raise Unreadable("Type only the result, without the working or an = sign.")
    if ";" in text:
        raise Unreadable("This field takes one value, not a list.")
    text = _FEET_AND_INCHES.sub(r"(\1 + \2/12) ft", text)
    if part.kind is Kind.RATIO and part.form is Form.NUMBER:
        text = re.sub(r"^([-+]?[\d.,]+) ?%$", r"\1/100", text)
    names = vocabulary(*part.symbols, *filter(None, [part.over])) if part.symbols else vocabulary()
    text, senses = split_senses(text, names, part.sense)
    text = text.removesuffix(".")
    text, unit = split_unit(text, names, part)
    if not text:
        raise Unreadable("The number is missing. Type it first, then its unit if you wish.")
    formula = read_arithmetic(text, names, part.over, part.angles)
    factor = worth(unit, part, units)
    if unit and formula.symbols - {"x"} and factor != 1:
        raise Unreadable(f"An answer in symbols has no unit. Leave out {unit.name}.")
    if part.kind is Kind.ROTATION and factor != 1 and is_inverse(formula.expression):
        raise Unreadable("An inverse function gives radians. Type rad after it, or type the angle's value.")
    sign = sign_of(senses, part.sense)
    negative = _is_negated(formula.expression) if formula.symbols else formula.value < 0
    if senses and (negative or (sign < 0 and text.startswith("+"))):
        raise Unreadable(
            f'A sign together with "{senses[0]}" can be read two ways. Type the sign or the sense, not both.'
        )
    return Measure(replace(formula, factor=sign * factor), unit)


def _is_negated(node: Expression) -> bool:
    """Whether a minus sign stands before the whole, as in `-P(a - b)/2` and not in `-P + qL`."""
    while isinstance(node, Operation) and node.operator in ("*", "/"):
        node = node.arguments[0]
    return isinstance(node, Operation) and node.operator == "neg"
