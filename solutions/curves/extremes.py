"""The largest and the least value of a function: where its slope is zero, or at the end of a piece."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.scalars import Scalar
from solutions.board import Board
from solutions.curves.curve import Curve
from solutions.curves.locating import crossings
from solutions.curves.roots import show_root
from solutions.curves.values import size_at, tabulate_ends, value_at
from solutions.maths import Label, Name, X, number
from solutions.steps import Piece

_TIE = 1e-9


class Candidate(NamedTuple):
    piece: int
    place: Scalar


def peaks(curve: Curve, indices: Sequence[int], signs: Sequence[int]) -> Iterator[Candidate]:
    """The smooth peaks, for the sign 1, and troughs, for −1."""
    for index in indices:
        start, end, function = curve.pieces[index]
        bend = function.derivative().derivative()
        for place in crossings(Piece(start, end, function.derivative())):
            if any(sign * float(number(bend, {X: place})) <= 0 for sign in signs):
                yield Candidate(index, place)


def shown_turn(curve: Curve, peak: Candidate) -> Name | None:
    return next((x for x in curve.turns.get(peak.piece, []) if curve.same(number(x), peak.place)), None)


def show_peak(board: Board, curve: Curve, peak: Candidate) -> None:
    index, place = peak
    curve.formula(board, index)
    called = [Label("d" + curve.letter) / Label("dx"), *([curve.slope] if curve.slope else [])]
    lead = "From ", curve.stretch(board, index)[1:]
    slope = curve.pieces[index].function.derivative()
    root = show_root(board, slope, place, *called, lead=lead if len(curve.pieces) > 1 else ())
    curve.turns.setdefault(index, []).append(root)
    value_at(board, curve, index, place, curve.name(root.subscript), lead="There")


def best(curve: Curve, indices: Sequence[int], inner: Sequence[Candidate], signs: Sequence[int]) -> Candidate:
    """The first place at which the function, times one of the signs, is greatest."""
    ends = (Candidate(index, place) for index in indices for place in curve.pieces[index][:2])
    candidates = sorted([*ends, *inner], key=lambda each: (each.piece, float(each.place)))
    sizes = [max(sign * size_at(curve, *each) for sign in signs) for each in candidates]
    enough = max(sizes) - _TIE * max(map(abs, sizes))
    return next(each for each, size in zip(candidates, sizes, strict=True) if size >= enough)


def trace(board: Board, curve: Curve) -> None:
    """Find what it takes to draw it, unless each piece is a constant. One straight line needs no new step."""
    indices = range(len(curve.pieces))
    if not any(piece.function.degree() for piece in curve.pieces):
        return
    if len(indices) > 1 or curve.step != board.now or curve.pieces[0].function.degree() > 1:
        board.step(f"Key values of {curve.title(board)}")
    tabulate_ends(board, curve, indices)
    if inner := [peak for peak in peaks(curve, indices, (1, -1)) if not shown_turn(curve, peak)]:
        board.say("Between the ends, ", curve.name(), " turns where its slope is zero.")
    for peak in inner:
        show_peak(board, curve, peak)
    if not board.steps[-1].blocks:
        board.steps.pop()
