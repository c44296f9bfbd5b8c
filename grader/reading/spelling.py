"""From arithmetic as people write it to the text that the grammar takes, one habit at a time."""

import re
from collections.abc import Collection

from grader.reading.calls import with_brackets
from grader.reading.numerals import plain_numerals
from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable, quoted

STIFFNESSES = {
    "EI": r"E ?\*? ?I|IE|(?<=/)E ?/ ?I",
    "EA": r"E ?\*? ?A|A ?\*? ?E|(?<=/)(?:E ?/ ?A|A ?/ ?E)",
}
_TIMES_SIGN = re.compile(r"(?<=[\d)]) ?[xX] ?(?=[\d(.√]|sqrt)|(?<=[\w)]) [xX] (?=-?[\w(.√])")
_DEGREES = re.compile(r" ?(?:°|(?<![a-z])degrees?\b)")
_BEFORE_DIGITS = re.compile(r"(?:sqrt|sin|cos|tan|sec|csc|cot)(?=\d)", re.IGNORECASE)
_ROUND = str.maketrans("[]{}", "()()")


def for_grammar(text: str, names: Vocabulary, angles: Collection[str]) -> str:
    text = _exponents(plain_numerals(_times_signs(text, names)), names)
    text = _stiffnesses(_DEGREES.sub(" deg", text).translate(_ROUND), names)
    text = _BEFORE_DIGITS.sub(r"\g<0> ", text.replace("√", "sqrt "))
    return with_brackets(re.sub("  +", " ", names.separated(text)), angles)


def _times_signs(text: str, names: Vocabulary) -> str:
    """`2 x 3` and `1.5 10^3`. Where x is a symbol, it is never a sign."""
    if lost := re.search(r"[x×] ?10(-\d+)$", text, re.IGNORECASE):
        raise Unreadable(f"The power of ten has no ^ sign. Type 10^{lost[1]}.")
    if not names.spells("x"):
        text = _TIMES_SIGN.sub("*", text)
    elif re.search(r"\d ?x ?10\^|\d x \d", text, re.IGNORECASE):
        raise Unreadable("Here x is a symbol, and not a times sign. Type * to multiply.")
    return re.sub(r"(?<=\d) (?=10\^)", "*", text)


def _exponents(text: str, names: Vocabulary) -> str:
    """`1.5 e-3`. Beside a symbol e, `2e-3` may be a difference."""
    letters = "".join(filter(names.spells, "eE"))
    if not letters:
        return re.sub(r"(?<=\d) ?[eE] ?([-+]?\d)", r"e\1", text)
    if found := re.search(rf"([\d.]+)([{letters}])([-+])(\d+)", text):
        size, letter, sign, power = found.groups()
        raise Unreadable(
            f"{quoted(found[0])} can be read two ways, since {letter} is a symbol. "
            f"Type {size}*10^{sign}{power} or {size}*{letter} {sign} {power}."
        )
    return text


def _stiffnesses(text: str, names: Vocabulary) -> str:
    """EI and EA are each one name, unless E is a symbol of its own."""
    if not names.spells("E"):
        for name, spellings in STIFFNESSES.items():
            text = re.sub(rf"(?<![a-z])(?:{spellings})(?![a-z])", name, text, flags=re.IGNORECASE)
    return text
