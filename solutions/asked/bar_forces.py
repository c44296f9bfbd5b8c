"""The forces in bars: those of a truss, and ties and struts."""

from problems.parts import Form, Part
from problems.quantities import Function
from solutions.board import Board
from solutions.statics import Case
from solutions.trusses import find_bars


def answer(board: Board) -> None:
    case, links = Case.own(board), asked_bars(board)
    find_bars(case, links.values())
    for part in board.pending():
        if part.key in links:
            board.answer(part, case.unknowns.bar(links[part.key]))


def asked_bars(board: Board) -> dict[str, int]:
    """The link of each pending part that asks for a bar's force, by the part's key."""
    links = {part.key: _link(board, part) for part in board.pending(Function) if part.form is Form.NUMBER}
    return {key: link for key, link in links.items() if link in Case.own(board).unknowns.bars}


def _link(board: Board, part: Part) -> int:
    assert isinstance(part.quantity, Function)
    return board.layout.run(*part.quantity.run).steps[0][0]
