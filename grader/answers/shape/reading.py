"""A sketch, from its JSON."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from analysis.shapes import Curve, Outline, Sketch
from analysis.shapes.sketch import Piece
from grader.reading.text import Unreadable, clean, quoted
from problems.quantities.shape import AT_NODE, SWAYS, bend_words
from problems.quantities.wording import listed

EXAMPLE = '{"curves": [{"along": "A-B", "bends": ["hogging", "sagging"], "changes": [0.25]}], "kinks": []}'
_MOST_BENDS = 100


def read_sketch(data: Any, outline: Outline) -> Sketch:
    """What no curve covers is straight."""
    _check_keys(data, "A sketch", ("curves", "kinks", "sway"))
    pieces: list[list[Piece]] = [[] for _ in outline.lines]
    for curve in _list(data, "curves"):
        _check_keys(curve, "A curve", ("along", "bends", "changes"))
        index, start, end = _run(curve.get("along"), outline)
        if any(a < max(start, end) and min(start, end) < b for a, b, _ in pieces[index]):
            raise Unreadable(f"The curve along {curve['along']} overlaps another.")
        pieces[index] += _pieces(curve, outline, index, start, end)
    kinks = frozenset(_node(name, outline) for name in _list(data, "kinks"))
    return Sketch(tuple(map(Curve.of, pieces)), kinks, _sway(data.get("sway"), outline))


def _check_keys(data: Any, what: str, keys: tuple[str, ...]) -> None:
    if not isinstance(data, dict):
        raise Unreadable(f"{what} must have {listed(list(keys))}, as in {EXAMPLE}.")
    if unknown := [key for key in data if key not in keys]:
        raise Unreadable(f"{what} has no {quoted(clean(unknown[0][:40]))}. It has {listed(list(keys))}.")


def _list(data: dict[str, Any], key: str) -> list[Any]:
    items = data.get(key)
    if not isinstance(items, list | None):
        raise Unreadable(f"The {key} must be a list, as in {EXAMPLE}.")
    return items or []


def _said(value: Any) -> str:
    return quoted(value) if isinstance(value, str) else "That"


def _node(name: Any, outline: Outline) -> str:
    for node in outline.nodes:
        if name in (node, clean(node)):
            return node
    raise Unreadable(f"{_said(name)} is not a node of this sketch, which has {listed(outline.nodes)}.")


def _run(along: Any, outline: Outline) -> tuple[int, float, float]:
    """Which line it is on, and from what share of it to what share."""
    if not isinstance(along, str) or "-" not in along:
        raise Unreadable(f'Each curve needs the run that it is along, such as "{outline.lines[0].name}".')
    nodes = [_node(name.strip(), outline) for name in along.split("-")]
    for index, line in enumerate(outline.lines):
        if nodes[0] != nodes[-1] and set(nodes) <= set(line.nodes):
            start, end = (float(outline.shares(line)[line.nodes.index(nodes[i])]) for i in (0, -1))
            return index, start, end
    raise Unreadable(f"{quoted(along)} is not a straight run of the members to be sketched.")


def _pieces(curve: dict[str, Any], outline: Outline, index: int, start: float, end: float) -> Iterator[Piece]:
    line, along = outline.lines[index], curve["along"]
    bends, changes = _list(curve, "bends"), [_share(change) for change in _list(curve, "changes")]
    if not 0 < len(bends) <= _MOST_BENDS:
        raise Unreadable(f"The curve along {along} needs from 1 to {_MOST_BENDS} bends.")
    if len(changes) != len(bends) - 1 or changes != sorted(changes):
        raise Unreadable(f"The curve along {along} needs one change between each two bends, in rising order.")
    signs, nodes = {word: sign for sign, word in bend_words(outline, line).items()}, outline.shares(line)
    cuts = [start + (end - start) * share for share in (0, *changes, 1)]
    nearest = [float(nodes[np.abs(nodes - cut).argmin()]) for cut in cuts]
    cuts = [node if abs(node - cut) <= AT_NODE else cut for cut, node in zip(cuts, nearest, strict=True)]
    for bend, (a, b) in zip(bends, pairwise(cuts), strict=True):
        if not isinstance(bend, str) or bend.lower() not in signs:
            raise Unreadable(f"{_said(bend)} is not a bend of {along}. Give {listed(list(signs), 'or')}.")
        yield min(a, b), max(a, b), signs[bend.lower()]


def _share(text: Any) -> float:
    try:
        if isinstance(text, str) and 0 <= float(text) <= 1:
            return float(text)
    except ValueError:
        pass
    raise Unreadable(f"{_said(text)} is not the place of a change. Give a share of the run, from 0 to 1.")


def _sway(word: Any, outline: Outline) -> int | None:
    if word is None:
        return None
    if not outline.sway_node:
        raise Unreadable("This sketch is not asked for its sway.")
    for sign, name in SWAYS.items():
        if isinstance(word, str) and word.lower() == name:
            return sign
    raise Unreadable(f"{_said(word)} is not a sway. Give left, right or none.")
