"""What was read, written back in a form that leaves no doubt."""

from fractions import Fraction

from grader.reading.formulas import Formula
from grader.reading.senses import spellings
from problems.expressions.tree import Number, Operation
from problems.expressions.writing import as_answer
from problems.notation import show
from problems.parts import Part
from problems.variant import Variant

_SPELLED_OUT = {"T": "tension", "C": "compression", "cw": "clockwise", "ccw": "counter-clockwise"}


def echo(formula: Formula, variant: Variant, part: Part) -> str:
    """In the field's unit: `12 kN (down)`, `−P·L³/(3·EI)`. It can be typed in again."""
    per = variant.units.per(part.unit)
    if not formula.symbols:
        value = formula.value / per
        senses = spellings(part.sense)[value < 0]
        sense = f" ({_SPELLED_OUT.get(senses[0], senses[0])})" if senses and value else ""
        return show(abs(value) if sense else value, part.unit_text) + sense
    expression, factor = formula.expression, formula.factor / per
    if abs(abs(factor) - 1) > 1e-12:
        expression = Operation("*", (Number(Fraction(abs(factor))), expression))
    if factor < 0:
        expression = Operation("neg", (expression,))
    text = as_answer(expression)
    if part.over and not formula.has_stiffness:
        return f"({text})/{part.over}" if " " in text or "/" in text else f"{text}/{part.over}"
    return text
