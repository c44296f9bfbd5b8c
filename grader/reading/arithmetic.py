"""A number, a sum or an expression in symbols, written as on paper."""

import math
from functools import lru_cache

from grader.reading.angles import in_radians
from grader.reading.formulas import CONSTANT_NAMES, NAMES, Formula
from grader.reading.spelling import STIFFNESSES, for_grammar
from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable, quoted
from problems.expressions.evaluation import ANSWER_FUNCTIONS, evaluate
from problems.expressions.parsing import TIMES, parse_answer
from problems.expressions.tree import Call, ExpressionError, names_in, walk
from problems.units import read_unit

_UNIT_LAST = "Type the unit once, after the whole number."


@lru_cache(maxsize=512)  # a class writes the same few formulas
def read_arithmetic(text: str, names: Vocabulary, over: str = "", angles: tuple[str, ...] = ()) -> Formula:
    """With `over` ("EI" or "EA") the value is the multiple of its inverse, which may be typed or not."""
    if "\\" in text:
        raise Unreadable("The \\ cannot be read here. Type a fraction like 1/2 or \\frac{1}{2}.")
    try:
        expression = parse_answer(for_grammar(text, names, angles))
        _check_names(Formula(expression, over), names)
        formula = Formula(in_radians(expression, angles), over)
        _check_value(formula)
    except ExpressionError as error:
        raise Unreadable(str(error).replace(TIMES, "")) from None
    return formula


def _check_names(formula: Formula, names: Vocabulary) -> None:
    for name in sorted(names_in(formula.expression) - {*CONSTANT_NAMES, *names.symbols, formula.over}):
        raise Unreadable(_why_unknown(name, formula.over, [s for s in names.symbols if s != formula.over]))
    plain = not formula.symbols and not any(isinstance(node, Call) for node in walk(formula.expression))
    if plain and names_in(formula.expression) & {"deg", "rad"}:
        raise Unreadable(_UNIT_LAST)


def _why_unknown(name: str, over: str, symbols: list[str]) -> str:
    if name in ANSWER_FUNCTIONS:
        return f"{name} needs a value in brackets after it."
    if symbols:
        power = " For a power, use ^." * name[-1].isdigit()
        return f"{quoted(name)} is not made of this problem's symbols: {', '.join(symbols)}.{power}"
    if name in STIFFNESSES:
        wanted = f"a multiple of 1/{over}" if over else "a plain number"
        return f"This answer is {wanted}. Type it without {name}."
    if read_unit(name) and len(name) > 1:
        return _UNIT_LAST
    return (
        f"{quoted(name)} has no meaning here, and the problem has no such symbol. "
        "Type a number, then its unit and sense if you wish."
    )


def _check_value(formula: Formula) -> None:
    """It must have one for some values of the symbols. These are not the problem's, so nothing is told."""
    symbols, over = sorted(formula.symbols), formula.over
    steps = (1.7, 0.6, 11.3, 0.09, 130.1) if symbols else (1.0,)
    failures = []
    for step in steps:
        values = NAMES | {name: step**place for place, name in enumerate(symbols, 1)}
        try:
            multiples = [
                evaluate(formula.expression, values | {over: stiffness}) * stiffness
                for stiffness in ((1.0, 4.0, 16.0) if formula.has_stiffness else (1.0,))
            ]
        except ExpressionError as error:
            failures.append(error)
            continue
        if not math.isclose(min(multiples), max(multiples)):
            raise Unreadable(f"This is not a multiple of 1/{over}. Type it like 12/{over}, or just 12.")
    # A root of a difference may be real only where the symbols compare as the problem has them.
    if len(failures) == len(steps) and not (symbols and str(failures[0]).endswith("no real value there.")):
        raise failures[0]
