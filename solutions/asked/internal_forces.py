"""N, V and M in beams, frames and arches: at a section, as functions, and what is read from those."""

from analysis.runs import Run
from problems.parts import Form, Part
from problems.quantities import Function, Ordinate
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.curves import read_off
from solutions.diagrams.cutting import curves_of, pieces_of
from solutions.needs import is_internal_force, subject
from solutions.statics import Case, cut_at, find

__all__ = ["answer", "pieces_of"]


def answer(board: Board) -> None:
    parts = [
        p
        for p in board.pending()
        if is_internal_force(p) and not (isinstance(p.quantity, Function) and p.form is Form.NUMBER)
    ]
    by_run: dict[Run, list[Part]] = {}
    for part in parts:
        by_run.setdefault(subject(part).line(board.variant), []).append(part)
    for run, asked in by_run.items():
        case = Case.own(board)
        if all(isinstance(part.quantity, Ordinate) for part in asked):
            for part in asked:
                q = part.quantity
                cut = cut_at(case, run, q.distance(board.variant), q.side, q.curve.name)
                find(case, cut.needs(q.curve.name))
                board.step(part.description, "Cut there, and keep the simpler side.")
                board.answer(part, board.find(name_of(board, part), q.curve.sign * cut.force(q.curve.name)))
            continue
        names = "".join({subject(part).name for part in asked})
        for name, curve in curves_of(case, run, names, board.variant.scope.hand).items():
            read_off(board, [part for part in asked if subject(part).name == name], curve)
