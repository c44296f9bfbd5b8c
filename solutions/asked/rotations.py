"""Rotations that are asked clockwise, where the working has found them counter-clockwise."""

from problems.parts import Sense
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.maths import Label

CLOCKWISE, COUNTERCLOCKWISE = Label("φ"), Label("θ")


def answer(board: Board) -> None:
    found = [
        (part, board.answers[part.key])
        for part in board.variant.parts
        if part.kind is Kind.ROTATION and part.sense is Sense.CLOCKWISE and part.key in board.answers
    ]
    found = [(part, old) for part, old in found if getattr(old.value, "sense", None) is not Sense.CLOCKWISE]
    if not found:
        return
    board.step("Rotations in the sense that is asked")
    board.say(
        "The question takes a rotation ",
        CLOCKWISE,
        " clockwise, and ",
        COUNTERCLOCKWISE,
        " is the other way.",
    )
    for part, old in found:
        board.gives_away(part, old.step)
        board.answer(part, board.find(name_of(board, part), -old.value))
