"""A free-body diagram's JSON, as unknowns and equations."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from analysis.freebodies.body import Arrow, Body
from analysis.freebodies.headings import INCLINED, LEVEL, TURNS, Heading, is_inclined
from grader.answers.free_body.equations import Equation, read_equation
from grader.reading.symbols import vocabulary
from grader.reading.text import Unreadable, quoted
from problems.parts import Part
from problems.units import Units

EXAMPLE = '{"forces": [{"at": "A", "direction": "up", "name": "Ay"}], "equations": ["Ay - 12 = 0"]}'
MAX_ARROWS, MAX_EQUATIONS, MAX_NAME = 60, 8, 16
_DIRECTIONS = (*LEVEL, *INCLINED, *TURNS)


class Drawing(NamedTuple):
    arrows: list[Arrow]
    equations: dict[int, Equation]  # by their places in the list, in which some may be blank


def read_drawing(data: Any, body: Body, part: Part, units: Units, with_equations: bool) -> Drawing:
    if not isinstance(data, dict) or data.keys() - {"forces", "equations"}:
        raise Unreadable(f"A free-body diagram is written like {EXAMPLE}.")
    arrows = [_arrow(item, body) for item in _list(data, "forces", MAX_ARROWS)]
    names = [arrow.name for arrow in arrows if arrow.name]
    _check_names(names, part.symbols)
    equations: dict[int, Equation] = {}
    for index, text in enumerate(_list(data, "equations", MAX_EQUATIONS)):
        if not isinstance(text, str):
            raise Unreadable('Each equation is text, such as "Ay - 12 = 0".')
        if not with_equations:
            raise Unreadable("This part asks for no equations.")
        try:
            equations |= {index: read_equation(text, names, part, units)} if text else {}
        except Unreadable as error:
            raise Unreadable(f"Equation {index + 1}: {error}") from None
    return Drawing(arrows, equations)


def _list(data: dict[str, Any], key: str, most: int) -> list[Any]:
    items = data.get(key, [])
    if not isinstance(items, list) or len(items) > most:
        raise Unreadable(f'"{key}" must be a list of at most {most}.')
    return items


def _arrow(item: Any, body: Body) -> Arrow:
    known = isinstance(item, dict) and {"at", "direction"} <= item.keys() <= {
        "at",
        "direction",
        "slope",
        "name",
    }
    if not known or not all(isinstance(value, str) for value in item.values()):
        raise Unreadable(
            'Each force has the texts "at" and "direction", and may have a "slope" and a "name".'
        )
    places = [*body.piece.nodes, *body.bars]
    at = _either_way(item["at"], places)
    if at is None:
        raise Unreadable(f"{quoted(item['at'])} is not on this body. Its places are {', '.join(places)}.")
    direction = item["direction"].lower()
    if direction not in _DIRECTIONS:
        raise Unreadable(f"{quoted(direction)} is not a direction. They are {', '.join(_DIRECTIONS)}.")
    if direction not in INCLINED:
        if item.get("slope"):
            raise Unreadable(f'The direction "{direction}" takes no "slope".')
        return Arrow(at, Heading(direction), item.get("name", ""))
    slopes = [name for name, vector in body.slopes.items() if is_inclined(vector)]
    if (slope := _either_way(item.get("slope", ""), slopes)) is None:
        offered = f"one of {', '.join(slopes)}" if slopes else "and this body has none"
        raise Unreadable(f'The direction "{direction}" needs a "slope", {offered}.')
    return Arrow(at, Heading(direction, slope), item.get("name", ""))


def _either_way(name: str, known: Sequence[str]) -> str | None:
    ends = name.replace(" ", "").split("-")
    return next((found for found in ("-".join(ends), "-".join(ends[::-1])) if found in known), None)


def _check_names(names: list[str], symbols: Sequence[str]) -> None:
    for name in names:
        if len(name) > MAX_NAME or not re.fullmatch(r"[^\W\d_]\w*", name):
            raise Unreadable(
                f"{quoted(name)} cannot be a name. Use a letter, then up to {MAX_NAME - 1} letters or digits."
            )
    spelt = [name.replace("_", "") for name in names]
    for name, bare in zip(names, spelt, strict=True):
        if spelt.count(bare) > 1:
            raise Unreadable(f"Two unknowns are called {name}. Give each a name of its own.")
        if bare in (symbol.replace("_", "") for symbol in symbols):
            raise Unreadable(f"{name} is one of the problem's symbols. Give the unknown another name.")
        if vocabulary().names_in(bare) == (bare,):
            raise Unreadable(f"{name} has a meaning in equations. Give the unknown another name.")
