"""The forces in bars: those of a truss, and ties and struts."""

from problems.parts import Form, Part
from problems.quantities import EndForce, Function
from solutions.board import Board
from solutions.needs import subject
from solutions.statics import Case
from solutions.trusses import find_bars


def answer(board: Board) -> None:
    case = Case.own(board)
    find_bars(case, needed_bars(board))
    for part in board.pending(Function):
        if part.form is Form.NUMBER and (links := _bars(board, part)):
            board.answer(part, case.unknowns.bar(*links))


def needed_bars(board: Board) -> list[int]:
    """The links whose force the pending parts ask for, whether as a number, at a place or in a diagram."""
    return list(dict.fromkeys(link for part in board.pending() for link in _bars(board, part)))


def _bars(board: Board, part: Part) -> list[int]:
    asked = subject(part)
    if not (isinstance(asked, EndForce) or (isinstance(asked, Function) and asked.name == "N")):
        return []
    steps = board.layout.run(*asked.run).steps[: 1 if isinstance(asked, EndForce) else None]
    return [link for link, _ in steps if link in Case.own(board).unknowns.bars]
