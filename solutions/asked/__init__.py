"""Answering the parts that a method leaves, from what it has found. One module for each family."""

from solutions.asked import (
    bar_forces,
    internal_forces,
    member_ends,
    movements,
    reactions,
    resultants,
    rotations,
    shapes,
)
from solutions.board import Board

# In the order of a solution.
_FAMILIES = (
    resultants,
    reactions,
    member_ends,
    bar_forces,
    internal_forces,
    movements,
    rotations,
    shapes,
)


def answer_the_rest(board: Board) -> None:
    for family in _FAMILIES:
        family.answer(board)
