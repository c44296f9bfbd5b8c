"""Functions as written on paper, `√2`, `cos α`, `sin²30°` and `tan^-1(3/4)`, made into plain calls."""

import re
from collections.abc import Collection

from grader.reading.text import Unreadable
from problems.expressions.parsing import TIMES

INVERSES = {"sin": "arcsin", "cos": "arccos", "tan": "atan"}
TRIGONOMETRY = (*INVERSES, "sec", "csc", "cot")

_FUNCTION = re.compile(
    rf"(?<![^\W\d])(?P<name>{'|'.join([*TRIGONOMETRY, *INVERSES.values(), 'sqrt'])})(?!\w)"
    r"(?:\^(?P<power>-1|\(-1\)|\d))? ?"
)
_NUMBER = r"[\d.]+(?:[eE][-+]?\d+)?"
_NAME = r"[^\W\d]\w*"
_RADICAND = re.compile(rf"{_NUMBER}|(?P<name>{_NAME})")
_ANGLE = re.compile(
    rf"(?:(?:{_NUMBER})?(?!deg\b|rad\b)(?P<name>{_NAME})|{_NUMBER})(?:[ {TIMES}]?(?:deg|rad)\b)?"
)
# What may or may not belong to an argument that has no brackets.
_AFTER_SYMBOL_IN_ROOT = re.compile(rf"{TIMES}(?!(?:sqrt|sin|cos|tan)\b)|\(")
_AFTER_ANGLE = re.compile(r"/[\d.]|\^")
_AFTER_OTHER = re.compile(rf" ?(?:[*×/^({TIMES}]|{_NAME})")


def with_brackets(text: str, angles: Collection[str]) -> str:
    """The names in `text` are already apart. `angles` are the symbols that stand for angles."""
    for call in reversed(list(_FUNCTION.finditer(text))):
        name, power, rest = call["name"], call["power"], text[call.end() :]
        if power and "-" in power:
            if name not in INVERSES:
                raise Unreadable(f"{name}^-1 can be read two ways. Type 1/{name}(…), or use arctan.")
            name, power = INVERSES[name], None
        if rest.startswith("("):
            argument = rest[: _closing(rest)]
            rest = rest[len(argument) :]
        elif bare := _bare_argument(name, rest, angles):
            argument, rest = f"({bare})", rest[len(bare) :]
        else:
            continue
        text = text[: call.start()] + name + argument + (f"^{power}" if power else "") + rest
    return text


def _closing(text: str) -> int:
    """The length of the bracket that the text starts with."""
    depth = 0
    for bracket in re.finditer("[()]", text):
        depth += 1 if bracket[0] == "(" else -1
        if not depth:
            return bracket.end()
    return len(text)


def _bare_argument(name: str, text: str, angles: Collection[str]) -> str:
    """`√2P` is √2 times P and `cos α/L` is cos α over L, but `√PL`, `cos α/2` and `cos x/R` are in doubt."""
    found = (_RADICAND if name == "sqrt" else _ANGLE).match(text)
    if not found:
        return ""
    if name == "sqrt":
        doubtful = _AFTER_SYMBOL_IN_ROOT if found["name"] else None
    elif name in TRIGONOMETRY and (not found["name"] or found["name"] in angles):
        doubtful = _AFTER_ANGLE
    else:
        doubtful = _AFTER_OTHER
    if doubtful and doubtful.match(text, found.end()):
        raise Unreadable(f"It is not clear how much {name} applies to. Put that in brackets: {name}(…).")
    return found[0]
