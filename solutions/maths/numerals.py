"""How a number is spelt: rounded digits, a fraction, or a formula in the problem's symbols."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from analysis.functions.printing import GREEK, SUPERSCRIPTS
from analysis.scalars import Scalar, is_exact
from problems.expressions import tree
from problems.expressions.parsing import parse_expression
from problems.notation import GIVEN, RESULT, show
from solutions.maths.terms import Call, Label, Negative, Power, Product, Quotient, Sum, Term, summands

_LONGEST_DENOMINATOR = 1000  # of a Fraction that is printed as one
_LETTERS = GREEK | {"pi": "π", "deg": "°"}
_PLAIN = {raised: plain for plain, raised in SUPERSCRIPTS.items()}  # both as code points


@dataclass(frozen=True)
class Digits(Term):
    """Unsigned, with a decimal point, and perhaps times ten to a `power`."""

    text: str
    power: int = 0


@dataclass(frozen=True)
class Letter(Term):
    """One of the problem's symbols, or π, or the degree sign."""

    letter: str
    subscript: str = ""


def spelt(value: Scalar) -> Term:
    """A value that is short is given whole. Any other is rounded to four figures."""
    if is_exact(value):
        try:
            return _formula(value.written())
        except tree.ExpressionError:  # it is longer than anyone may type
            return Label(f"({value.typeset()})")
    if value < 0:
        return Negative(spelt(-value))
    if isinstance(value, Fraction) and 1 < value.denominator <= _LONGEST_DENOMINATOR:
        return Quotient(Digits(str(value.numerator)), Digits(str(value.denominator)))
    return _digits(float(value))


def _digits(value: float) -> Digits:
    short = math.isclose(float(f"{value:.{GIVEN}g}"), value, rel_tol=1e-11)
    whole = 10**RESULT <= value < 10**GIVEN  # zeros in place of its last digits would save nothing
    figures = GIVEN if short else len(f"{value:.0f}") if whole else RESULT
    text, _, power = show(value, figures=figures).partition("\u00a0×\u00a010")
    return Digits(text, int(power.translate(_PLAIN) or 0))


@lru_cache(maxsize=4096)
def _formula(text: str) -> Term:
    return _converted(parse_expression(text))


def _converted(node: tree.Expression) -> Term:
    match node:
        case tree.Number(value):
            return Digits(str(value)) if value.denominator == 1 else _digits(float(value))
        case tree.Name(name):
            letters = name.rstrip("0123456789")
            letter, _, index = letters.partition("_")
            return Letter(_LETTERS.get(letter, letter), index + name[len(letters) :])
        case tree.Call(name, (argument,)):
            return Call(name, _converted(argument))  # type: ignore[arg-type]
        case tree.Operation("^", (base, tree.Number(power))) if power.denominator == 1:
            return Power(_converted(base), int(power))
        case tree.Operation("^", (base, tree.Operation("/", (tree.Number(power), tree.Number(root))))) if (
            root == 2
        ):
            return Call("sqrt", Power(_converted(base), int(power)))
        case tree.Operation("neg", (inner,)):
            return Negative(_converted(inner))
        case tree.Operation("+" | "-" | "*" | "/" as operator, (left, right)):
            return _combined(operator, _converted(left), _converted(right))
    raise tree.ExpressionError("It has a form that is not typeset.")


def _combined(operator: str, left: Term, right: Term) -> Term:
    if operator in "+-":
        return Sum((*summands(left), right if operator == "+" else Negative(right)))
    if isinstance(left, Negative):
        return Negative(_combined(operator, left.inner, right))
    if operator == "/":
        return Quotient(left, right)
    return Product((*(left.factors if isinstance(left, Product) else (left,)), right))
