"""The value of a number or a sum, written as on paper."""

import math
import re

from grader.reading.numerals import plain_numerals
from grader.reading.text import Unreadable, quoted
from problems.expressions.evaluation import CONSTANTS, FUNCTIONS, evaluate
from problems.expressions.parsing import parse_answer
from problems.expressions.tree import Call, Expression, ExpressionError, Name, Number, names_in, walk
from problems.units import read_unit

_TRIGONOMETRY = ("sin", "cos", "tan")
_NAMES = {"rad": 1.0, **CONSTANTS}
_KNOWN_WORD = re.compile(rf"(?<![a-z])(?:{'|'.join([*FUNCTIONS, *_NAMES])})(?![a-z])", re.IGNORECASE)
_BARE_ARGUMENT = re.compile(
    r"(?<![a-z])(sqrt|sin|cos|tan) ?(\d*[.,]?\d+(?: ?(?:°|deg\b|rad\b))?|(?<=sqrt)pi\b)", re.IGNORECASE
)
_UNIT_LAST = "Type the unit once, after the whole number."
_STIFFNESSES = {"EI": r"E ?\*? ?I", "EA": r"E ?\*? ?A|A ?\*? ?E"}


def bracket_arguments(text: str) -> str:
    """`√2` as `sqrt(2)` and `cos 30°` as `cos(30°)`, so that the angle's unit is not the answer's."""
    text = re.sub(r"(?<=pi)√", "*√", text).replace("√", "sqrt")
    return _BARE_ARGUMENT.sub(r"\1(\2)", text)


def read_arithmetic(text: str, over: str = "") -> float:
    """With `over` ("EI" or "EA") the value is the multiple of its inverse, which may be typed or not."""
    try:
        expression = parse_answer(_for_grammar(text))
        _check_names(expression, over)
        _check_angles(expression)
        value = float(evaluate(expression, _NAMES | {over: 1.0}))
        if over in names_in(expression):
            _check_inverse(expression, over, value)
    except ExpressionError as error:
        raise Unreadable(str(error)) from None
    return value


def _for_grammar(text: str) -> str:
    if lost := re.search(r"[x×] ?10(-\d+)$", text, re.IGNORECASE):
        raise Unreadable(f"The power of ten has no ^ sign. Type 10^{lost[1]}.")
    text = plain_numerals(re.sub(r"(?<=\d) (?=10\^)", "*", bracket_arguments(text)))
    text = re.sub(r"(?<=[\d)]) ?[xX] ?(?=[-\d(.]|sqrt)", "*", text)
    text = re.sub(r"(?<=\d) ?[eE] ?([-+]?\d)", r"e\1", text)
    text = re.sub(r" ?(?:°|(?<![a-z])degrees?\b)", " deg", text).translate(str.maketrans("[]{}", "()()"))
    for name, spellings in _STIFFNESSES.items():
        text = re.sub(rf"(?<![a-z])(?:{spellings})(?![a-z])", name, text, flags=re.IGNORECASE)
    return _KNOWN_WORD.sub(lambda word: word[0].lower(), text)


def _check_names(expression: Expression, over: str) -> None:
    for name in sorted(names_in(expression) - {*_NAMES, over}):
        if name in _STIFFNESSES:
            wanted = f"a multiple of 1/{over}" if over else "a plain number"
            raise Unreadable(f"This answer is {wanted}. Type it without {name}.")
        if name in FUNCTIONS:
            raise Unreadable(f"{name} needs a value in brackets after it.")
        if read_unit(name) and len(name) > 1:
            raise Unreadable(_UNIT_LAST)
        raise Unreadable(
            f"{quoted(name)} has no meaning here, and the problem has no such symbol. "
            "Type a number, then its unit and sense if you wish."
        )


def _check_angles(expression: Expression) -> None:
    """The angle of `cos(30)` may be in degrees or radians. A name or a call in it settles which."""
    if names_in(expression) & {"deg", "rad"} and not any(isinstance(n, Call) for n in walk(expression)):
        raise Unreadable(_UNIT_LAST)
    for node in walk(expression):
        if isinstance(node, Call) and node.name in _TRIGONOMETRY:
            inside = list(walk(node.arguments[0]))
            plain = not any(isinstance(item, Name | Call) for item in inside)
            if plain and any(isinstance(item, Number) and item.value for item in inside):
                raise Unreadable(
                    f"The angle in {node.name} may be in degrees or radians. "
                    f"Type it like {node.name}(30 deg) or {node.name}(0.5 rad)."
                )


def _check_inverse(expression: Expression, over: str, value: float) -> None:
    for stiffness in (2.0, 7.0):
        if not math.isclose(evaluate(expression, _NAMES | {over: stiffness}) * stiffness, value):
            raise Unreadable(f"This is not a multiple of 1/{over}. Type it like 12/{over}, or just 12.")
