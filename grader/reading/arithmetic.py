"""A number, a sum or an expression in symbols, written as on paper."""

import math
import re
from collections.abc import Collection

from grader.reading.angles import in_radians
from grader.reading.formulas import NAMES, Formula
from grader.reading.numerals import plain_numerals
from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable, quoted
from problems.expressions.evaluation import FUNCTIONS, evaluate
from problems.expressions.parsing import TIMES, parse_answer
from problems.expressions.tree import Call, ExpressionError, names_in, walk
from problems.units import read_unit

_KNOWN_WORD = re.compile(rf"(?<![a-z])(?:{'|'.join([*FUNCTIONS, *NAMES])})(?![a-z])", re.IGNORECASE)
_BARE_NUMBER = re.compile(
    r"(?<![a-z])(sqrt|sin|cos|tan) ?(\d*[.,]?\d+(?: ?(?:°|deg\b|rad\b))?|(?<=sqrt)pi\b)", re.IGNORECASE
)
_SQUARED = re.compile(r"\b(sin|cos|tan)(\^\d) ?(\([^()]*\)|[\d.]+ ?deg|\d*[^\W\d]\w*)")
_BARE_SYMBOL = re.compile(r"(?<![a-z])(?:(sin|cos|tan) ?([\d.]*[^\W\d]\w*)|(sqrt) ?([\d.]+|[^\W\d]\w*))")
_UNIT_LAST = "Type the unit once, after the whole number."
_STIFFNESSES = {"EI": r"E ?\*? ?I|(?<=/)E ?/ ?I", "EA": r"E ?\*? ?A|A ?\*? ?E|(?<=/)(?:E ?/ ?A|A ?/ ?E)"}


def bracket_arguments(text: str) -> str:
    """`√2` as `sqrt(2)` and `cos 30°` as `cos(30°)`, so that the angle's unit is not the answer's."""
    text = re.sub(r"(?<=pi)√", "*√", text).replace("√", "sqrt")
    return _BARE_NUMBER.sub(r"\1(\2)", text)


def read_arithmetic(text: str, names: Vocabulary, over: str = "", angles: Collection[str] = ()) -> Formula:
    """With `over` ("EI" or "EA") the value is the multiple of its inverse, which may be typed or not."""
    try:
        expression = parse_answer(_for_grammar(text, names))
        _check_names(Formula(expression, over), names)
        formula = Formula(in_radians(expression, angles), over)
        _check_value(formula)
    except ExpressionError as error:
        raise Unreadable(str(error).replace(TIMES, "")) from None
    return formula


def _for_grammar(text: str, names: Vocabulary) -> str:
    if not names.spells("x"):
        if lost := re.search(r"[x×] ?10(-\d+)$", text, re.IGNORECASE):
            raise Unreadable(f"The power of ten has no ^ sign. Type 10^{lost[1]}.")
        text = re.sub(r"(?<=[\d)]) ?[xX] ?(?=[-\d(.√]|sqrt)", "*", text)
    if not names.symbols:
        text = bracket_arguments(text)
    text = plain_numerals(re.sub(r"(?<=\d) (?=10\^)", "*", text))
    if not (names.spells("e") or names.spells("E")):
        text = re.sub(r"(?<=\d) ?[eE] ?([-+]?\d)", r"e\1", text)
    text = re.sub(r" ?(?:°|(?<![a-z])degrees?\b)", " deg", text).translate(str.maketrans("[]{}", "()()"))
    for name, spellings in _STIFFNESSES.items():
        if not names.spells("E"):
            text = re.sub(rf"(?<![a-z])(?:{spellings})(?![a-z])", name, text, flags=re.IGNORECASE)
    if not names.symbols:
        return _KNOWN_WORD.sub(lambda word: word[0].lower(), text)
    text = re.sub(r"(sqrt|sin|cos|tan)(?=\d)", r"\1 ", text.replace("√", "sqrt "), flags=re.IGNORECASE)
    text = _SQUARED.sub(r"\1(\3)\2", re.sub(r"sqrt +\(", "sqrt(", names.separated(text)))
    text = re.sub(r"(sin|cos|tan) ?([\d.]+(?: deg| rad)?)(?![\w.])", r"\1(\2)", text)
    return _BARE_SYMBOL.sub(lambda call: "{}({})".format(*filter(None, call.groups())), text)


def _check_names(formula: Formula, names: Vocabulary) -> None:
    for name in sorted(formula.symbols - set(names.symbols)):
        raise Unreadable(_why_unknown(name, formula.over, [s for s in names.symbols if s != formula.over]))
    plain = not formula.symbols and not any(isinstance(node, Call) for node in walk(formula.expression))
    if plain and names_in(formula.expression) & {"deg", "rad"}:
        raise Unreadable(_UNIT_LAST)


def _why_unknown(name: str, over: str, symbols: list[str]) -> str:
    if name in FUNCTIONS:
        return f"{name} needs a value in brackets after it."
    if symbols:
        power = " For a power, use ^." * name[-1].isdigit()
        return f"{quoted(name)} is not made of this problem's symbols: {', '.join(symbols)}.{power}"
    if name in _STIFFNESSES:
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
    failure = None
    symbols = sorted(formula.symbols)
    for step in (1.7, 0.6, 11.0, 0.09) if symbols else (1.0,):
        values = NAMES | {name: 1.3 * step**place for place, name in enumerate(symbols)}
        try:
            value = evaluate(formula.expression, values | {formula.over: 1.0})
        except ExpressionError as error:
            failure = failure or error
            continue
        over = formula.over
        for stiffness in (2.0, 7.0) if over in names_in(formula.expression) else ():
            if not math.isclose(evaluate(formula.expression, values | {over: stiffness}) * stiffness, value):
                raise Unreadable(f"This is not a multiple of 1/{over}. Type it like 12/{over}, or just 12.")
        return
    # A root of a difference may be real only where the symbols compare as the problem has them.
    if failure and not (symbols and "real value" in str(failure) and "too large" not in str(failure)):
        raise failure
