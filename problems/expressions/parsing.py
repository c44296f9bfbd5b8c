"""From text to a tree, within fixed limits."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, lru_cache, reduce
from itertools import accumulate

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args
from lark.lark import PostLex

from problems.expressions.evaluation import ANSWER_FUNCTIONS, LARGEST
from problems.expressions.grammar import build_parser
from problems.expressions.tree import Call, Expression, ExpressionError, Name, Number, Operation, walk
from problems.units import read_unit

MAX_LENGTH = 500
MAX_BRACKETS = 20
MAX_OPERATORS = 100
MAX_EXPONENT = 100
TIMES = "\N{INVISIBLE TIMES}"  # in an answer, joins two names as if they touched
PLAIN_NUMBER = re.compile(r"(-?)([0-9]{1,15}(?:\.[0-9]{1,20})?)")

_TOO_MANY_OPERATORS = f"An expression may have at most {MAX_OPERATORS} operators."
_JOINING = re.compile(r"(?<=[\w)])\s+(and|or)(?=\s*\(|\s+[\w.])", re.IGNORECASE)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!="})


def _operation(operator: str) -> Callable[..., Expression]:
    def build(_: object, *arguments: Expression) -> Expression:
        return Operation(operator, arguments)

    return build


@v_args(inline=True)
class _ToTree(Transformer):
    add = _operation("+")
    subtract = _operation("-")
    multiply = _operation("*")
    divide = _operation("/")
    bracket = _operation("bracket")
    negate = _operation("neg")
    both = _operation("and")
    either = _operation("or")

    def raise_to(self, base: Expression, power: Expression) -> Expression:
        """⟨a⟩ⁿ is zero where a is negative, even if n is 0."""
        if isinstance(base, Operation) and base.operator == "bracket" and len(base.arguments) == 1:
            return Operation("bracket", (*base.arguments, power))
        return Operation("^", (base, power))

    def number(self, token: Token) -> Expression:
        if abs(int(token.lower().partition("e")[2] or 0)) > MAX_EXPONENT:
            raise ExpressionError(f"The number {token} is out of range.")
        if (value := Fraction(str(token))) > LARGEST:
            raise ExpressionError("The number is too large.")
        return Number(value)

    def name(self, token: Token) -> Expression:
        return Name(str(token))

    def call(self, name: Token, *arguments: Expression) -> Expression:
        return Call(str(name), arguments)

    def comparison(self, *items: Expression) -> Expression:
        """`a < b < c` is `a < b and b < c`."""
        pairs: list[Expression] = [
            Operation("==" if items[i] == "=" else str(items[i]), (items[i - 1], items[i + 1]))
            for i in range(1, len(items), 2)
        ]
        return reduce(lambda a, b: Operation("and", (a, b)), pairs)


class _ImpliedProducts(PostLex):
    """Marks each product written without `*`. A number is never its second factor: `2 3` is a slip."""

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        last = None
        for token in stream:
            if last is not None and self._ends_factor(last) and token.type in ("NAME", "LPAR", "_OPEN"):
                kind = "_TOUCHING" if last.end_pos == token.start_pos else "_SPACED"
                yield Token.new_borrow_pos(kind, "", token)
            yield token
            last = token

    @staticmethod
    def _ends_factor(token: Token) -> bool:
        return token.type in ("NUMBER", "RPAR", "_CLOSE") or (
            token.type == "NAME" and token not in ANSWER_FUNCTIONS
        )


@cache
def _parser(implied_products: bool) -> Lark:
    options = {"lexer": "basic", "postlex": _ImpliedProducts()} if implied_products else {}
    return build_parser(start=["sum", "condition"], parser="lalr", transformer=_ToTree(), **options)


def parse_expression(text: str) -> Expression:
    return _parse(text, "sum")


def parse_condition(text: str) -> Expression:
    """`and` and `or` may be in capitals, wherever they cannot be names."""
    return _parse(_JOINING.sub(lambda match: match[0].lower(), text), "condition")


def parse_answer(text: str) -> Expression:
    """As on paper: a product needs no `*`, and then binds tighter than `/` until a space ends it."""
    if plain := PLAIN_NUMBER.fullmatch(text):  # as most answers are, and the grammar takes far longer
        number = Number(Fraction(plain[2]))
        return Operation("neg", (number,)) if plain[1] else number
    expression = _parse(text, "sum", implied_products=True)
    if sum(isinstance(node, Operation) for node in walk(expression)) > MAX_OPERATORS:
        raise ExpressionError(_TOO_MANY_OPERATORS)
    return expression


@lru_cache(maxsize=4096)
def _parse(text: str, start: str, implied_products: bool = False) -> Expression:
    text = text.translate(_TYPOGRAPHY).strip()
    _check_limits(text)
    try:
        return _parser(implied_products).parse(text, start=start)  # type: ignore[return-value]
    except UnexpectedCharacters as error:
        raise ExpressionError(f'"{text}" cannot be read: "{error.char}" has no meaning here.') from None
    except UnexpectedToken as error:
        raise ExpressionError(f'"{text}" cannot be read: {_why(text, error)}') from None


def _check_limits(text: str) -> None:
    if not text:
        raise ExpressionError("An expression cannot be empty.")
    if len(text) - text.count(TIMES) > MAX_LENGTH:
        raise ExpressionError(f"An expression may have at most {MAX_LENGTH} characters.")
    if max(accumulate((c in "(⟨") - (c in ")⟩") for c in text)) > MAX_BRACKETS:
        raise ExpressionError(f"An expression may nest at most {MAX_BRACKETS} brackets.")
    if len(re.findall(r"[-+*/^<>=]", text)) > MAX_OPERATORS:
        raise ExpressionError(_TOO_MANY_OPERATORS)


def _why(text: str, error: UnexpectedToken) -> str:
    token = error.token
    if text.count("(") != text.count(")"):
        return "its brackets do not match."
    if token.type == "$END":
        return "it needs a comparison, such as > 0." if "COMPARE" in error.accepts else "it ends too soon."
    if token == "," and re.search(r"\d,\d", text):
        return "write decimals with a point, not a comma."
    if token.type == "NAME" and text.endswith(f" {token}") and read_unit(token) and len(token) > 1:
        return f"a number here has no unit. Leave out {token}, or make it a parameter with a unit."
    if token.type in ("NAME", "NUMBER", "LPAR"):
        return f'an operator such as * is missing before "{token}".'
    return f'"{token}" is out of place.'
