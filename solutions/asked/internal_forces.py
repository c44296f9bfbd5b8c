"""N, V and M in beams, frames and arches: at a section, as functions, and what is read from those."""

from collections.abc import Sequence

from analysis.runs import Run
from problems.parts import Part
from problems.quantities import Function
from solutions.board import Board
from solutions.curves import read_off
from solutions.curves.extremes import trace
from solutions.diagrams.arches import moment_in, require_workable
from solutions.diagrams.cutting import curves_found, curves_of, pieces_of
from solutions.diagrams.pictures import show_diagrams
from solutions.diagrams.questions import (
    about,
    by_run,
    function_of,
    is_drawn,
    letters,
    moment_sign,
    pending_forces,
)
from solutions.diagrams.segments import segments
from solutions.diagrams.single import Station, answer_at, stations
from solutions.needs import is_internal_force
from solutions.statics import Case

__all__ = ["answer", "pieces_of"]


def answer(board: Board) -> None:
    if not any(map(is_internal_force, board.pending())):
        return
    case, parts = Case.own(board), pending_forces(board)
    for part in board.pending(Function):
        if is_internal_force(part) and part not in parts:  # the one force of a bar that is loaded across
            answer_at(case, Station(case.layout.run(*function_of(part).run), 0, "after", [part]))
    for run, asked in by_run(case, parts).items():
        (_along_an_arc if run.curved else _along_a_line)(case, run, asked)
    if drawn := letters(filter(is_drawn, parts)):
        show_diagrams(board, drawn)


def _along_a_line(case: Case, run: Run, parts: Sequence[Part]) -> None:
    """By functions where a question needs them, or they are shorter than a cut at each section."""
    board, sign = case.board, moment_sign(parts)
    few = all(part.section for part in parts) and len(stations(board, parts)) <= len(segments(case, run)) + 1
    ready = {name for line, name, hand in curves_found(case) if line == run and (name != "M" or hand == sign)}
    names = "".join(name for name in letters(parts) if name in ready or not few)
    for name, curve in curves_of(case, run, names, sign).items():
        if any(map(is_drawn, asked := about(parts, name))):
            trace(board, curve)
        read_off(board, asked, curve)
    _one_by_one(case, parts)


def _along_an_arc(case: Case, run: Run, parts: Sequence[Part]) -> None:
    for part in parts:
        require_workable(run, part)
    _one_by_one(case, [part for part in parts if part.section])
    if peaks := [part for part in parts if not part.section]:
        read_off(case.board, peaks, moment_in(case, run, moment_sign(parts)))


def _one_by_one(case: Case, parts: Sequence[Part]) -> None:
    for station in stations(case.board, [part for part in parts if part.key not in case.board.answers]):
        answer_at(case, station)
