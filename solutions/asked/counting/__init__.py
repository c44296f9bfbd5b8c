"""The degree of indeterminacy, and whether the structure is stable."""

from problems.parts import Part
from problems.quantities import Classification, Degree
from solutions.asked.counting import degree, vertical
from solutions.asked.counting.degree import count
from solutions.asked.counting.stability import classify
from solutions.board import Board
from solutions.maths import number

__all__ = ["answer", "count", "recount"]


def answer(board: Board) -> None:
    for part in board.pending(Degree):
        found = vertical.count(board) if _is_vertical(part) else count(board)
        board.answer(part, int(number(found)), found.step)
    for part in board.pending(Classification):
        board.answer(part, classify(board, int(number(count(board)))))


def recount(board: Board) -> None:
    """Check each count that the answers rest on, where nothing else is asked."""
    parts = board.variant.parts
    if any(map(_is_vertical, parts)):
        vertical.recount(board)
    if not all(map(_is_vertical, parts)):
        degree.recount(board)


def _is_vertical(part: Part) -> bool:
    return part.quantity == Degree(vertical_count=True)
