"""A function's values at single places."""

from collections.abc import Sequence
from typing import Any

from analysis.scalars import Scalar
from problems.units import Kind
from solutions.board import Board, words
from solutions.curves.curve import Curve, bounds
from solutions.maths import Name, X, expand, filled, worked
from solutions.steps import Words


def known(curve: Curve, indices: Sequence[int], place: Scalar) -> Name | None:
    """The value, if the board shows it on one of these pieces."""
    keys = (curve.key(index, place) for index in indices)
    return next((curve.values[key] for key in keys if key in curve.values), None)


def value_at(board: Board, curve: Curve, index: int, place: Scalar, name: Name, lead: Any = None) -> Name:
    """Put the place into a piece's formula, in the current step."""
    formula = curve.formula(board, index)
    lead = words("At ", X, " = ", board.amount(place, Kind.LENGTH)) if lead is None else lead
    curve.values[curve.key(index, place)] = board.find(name, filled(formula, {X: worked(place)}), lead=lead)
    return name


def tabulate_ends(board: Board, curve: Curve, indices: Sequence[int]) -> None:
    """The values at both ends of those pieces, unless the board has them all."""
    ends = [(index, place) for index in indices for place in curve.pieces[index][:2]]
    if all(known(curve, [index], place) for index, place in ends):
        return
    board.say("At the ends of ", "each segment" if len(indices) > 1 else "the segment", " the formula gives:")
    rows: list[list[Words]] = []
    for index in indices:
        start, end, _ = curve.pieces[index]
        rows.append([bounds(board, start, end)])
        for place in start, end:
            value = curve.at(index, place)
            curve.values.setdefault(curve.key(index, place), board.settle(curve.name(), value))
            rows[-1].append(words(board.amount(value, curve.kind)))
    board.table(["Segment", (curve.name(), " at its start"), (curve.name(), " at its end")], rows)


def size_at(curve: Curve, index: int, place: Scalar) -> float:
    return float(expand(curve.at(index, place)).number)
