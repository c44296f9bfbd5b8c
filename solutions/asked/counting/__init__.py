"""The degree of indeterminacy, and whether the structure is stable."""

from problems.quantities import Classification, Degree
from solutions.asked.counting.degree import count, recount
from solutions.asked.counting.stability import classify
from solutions.board import Board
from solutions.maths import number

__all__ = ["answer", "count", "recount"]


def answer(board: Board) -> None:
    for part in board.pending(Degree):
        board.answer(part, int(number(count(board))), count(board).step)
    for part in board.pending(Classification):
        board.answer(part, classify(board, int(number(count(board)))))
