"""The finished diagrams."""

from functools import partial

from problems.figures.diagrams.internal_forces import FORCES, draw_diagram
from solutions.board import Board


def show_diagrams(board: Board, letters: str) -> None:
    """In a step of their own, after all that they show has been found."""
    board.step("The diagrams" if len(letters) > 1 else "The diagram")
    board.say("Plot the values at the ends of each segment and at any peak, and join them with its shape.")
    for name, (noun, _) in FORCES.items():
        if name in letters:
            board.picture(partial(draw_diagram, board.variant, name, board.conventions), f"{noun} diagram")
