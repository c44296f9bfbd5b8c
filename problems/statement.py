"""A problem's text, with a variant's numbers in it."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from analysis.scalars import has_symbols
from problems.expressions.evaluation import CONSTANTS
from problems.expressions.tree import names_in
from problems.expressions.writing import with_values
from problems.files.document import Text
from problems.schema.base import Written, expression_of
from problems.units import read_unit

_PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}")
_NEXT_WORD = re.compile(r"\s?([\w°·/^*-]*[\w°])?")


def filled(text: Text, shown: Callable[[Written, bool], str]) -> str:
    """`shown` writes each `{{ … }}`. It is told whether the author has put a unit after it already."""

    def fill(match: re.Match[str]) -> str:
        line = text.line + text.count("\n", 0, match.start())
        following = _NEXT_WORD.match(text, match.end())
        word = following[1] if following else None
        has_unit = bool(word and word != "in" and read_unit(word))
        return shown(expression_of(Text(match[1], line)), has_unit)

    return _PLACEHOLDER.sub(fill, text)


def with_conditions(text: str, conditions: Iterable[Written], values: Mapping[str, Any]) -> str:
    """Adds the conditions between symbols, such as a > b, since an answer may depend on them."""
    shown = [
        with_values(condition.tree, values)
        for condition in conditions
        if (names := names_in(condition.tree) - CONSTANTS.keys()) <= values.keys()
        and any(has_symbols(values[name]) for name in names)
    ]
    return f"{text}\n\nTake {' and '.join(shown)}.".strip() if shown else text
