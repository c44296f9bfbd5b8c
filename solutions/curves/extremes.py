"""The largest and the least value of a function: where its slope is zero, or at the end of a piece."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from analysis.errors import StructureError
from analysis.scalars import Scalar
from solutions.board import Board
from solutions.curves.curve import Curve
from solutions.curves.locating import crossings
from solutions.curves.roots import show_root
from solutions.curves.values import size_at, value_at
from solutions.maths import Label, Name, X, number
from solutions.steps import Piece

_TIE = 1e-9


class Candidate(NamedTuple):
    piece: int
    place: Scalar


def turning(curve: Curve, index: int) -> list[Scalar]:
    """Where a piece's slope changes sign. A place with no closed form is never one that is asked for."""
    start, end, function = curve.pieces[index]
    with suppress(StructureError):
        return crossings(Piece(start, end, function.derivative()))
    return []


def peaks(curve: Curve, indices: Sequence[int], signs: Sequence[int]) -> Iterator[Candidate]:
    """The smooth peaks, for the sign 1, and troughs, for −1."""
    for index in indices:
        bend = curve.pieces[index].function.derivative().derivative()
        for place in turning(curve, index):
            if any(sign * float(number(bend, {X: place})) <= 0 for sign in signs):
                yield Candidate(index, place)


def shown_turn(curve: Curve, peak: Candidate) -> Name | None:
    return next((x for x in curve.turns.get(peak.piece, []) if curve.same(number(x), peak.place)), None)


def show_peak(board: Board, curve: Curve, peak: Candidate) -> None:
    index, place = peak
    curve.formula(board, index)
    called = [Label("d" + curve.letter) / Label("dx"), *([curve.slope] if curve.slope else [])]
    lead = (curve.stretch(board, index)[0].capitalize(), curve.stretch(board, index)[1:], ":")
    slope = curve.pieces[index].function.derivative()
    root = show_root(board, slope, place, *called, lead=lead if len(curve.pieces) > 1 else ())
    curve.turns.setdefault(index, []).append(root)
    value_at(board, curve, index, place, curve.name(root.subscript), lead="There:")


def best(curve: Curve, indices: Sequence[int], inner: Sequence[Candidate], signs: Sequence[int]) -> Candidate:
    """The first place at which the function, times one of the signs, is greatest."""
    ends = (Candidate(index, place) for index in indices for place in curve.pieces[index][:2])
    candidates = sorted([*ends, *inner], key=lambda each: (each.piece, float(each.place)))
    sizes = [max(sign * size_at(curve, *each) for sign in signs) for each in candidates]
    enough = max(sizes) - _TIE * max(map(abs, sizes))
    return next(each for each, size in zip(candidates, sizes, strict=True) if size >= enough)
