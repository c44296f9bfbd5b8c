"""N, V and M as functions of x, from a cut in each segment."""

from analysis.runs import Run
from problems.quantities.functions import FUNCTIONS
from problems.quantities.wording import bending_sense
from problems.units import Kind
from solutions.curves import Curve
from solutions.diagrams.segments import Segment, segments
from solutions.maths import Label, Name, X, expand, worked
from solutions.statics import Case, cut_along, find
from solutions.statics.actions import negated
from solutions.steps import Piece


def curves_found(case: Case) -> dict[tuple[Run, str, int], Curve]:
    """By run, letter and sign. Only M has the sign −1."""
    return case.board.kept((curves_found, case), dict)


def new_curve(run: Run, name: str, sign: int, pieces: list[Piece], step: int) -> Curve:
    kind, label = FUNCTIONS[name]
    if name != "M":
        return Curve(run, tuple(pieces), name, kind, label.sense, step)
    return Curve(run, tuple(pieces), name, kind, bending_sense(run, sign), step, sign * Label("V"))


def curves_of(case: Case, run: Run, names: str, sign: int = 1) -> dict[str, Curve]:
    """Write the cuts for those that the board does not have yet. M is reversed if `sign` is −1."""
    found = curves_found(case)
    keys = {name: (run, name, sign if name == "M" else 1) for name in names}
    if new := "".join(name for name in "NVM" if name in keys and keys[name] not in found):
        rows = [_cut(case, segment, new, sign) for segment in segments(case, run)]
        for name in new:
            found[keys[name]] = new_curve(run, name, sign, [row[name] for row in rows], case.board.now)
    return {name: found[key] for name, key in keys.items()}


def pieces_of(case: Case, run: Run, name: str, sign: int = 1) -> tuple[Piece, ...]:
    """N, V or M along a straight run, signed as along it. The cuts are written once, in steps of their own."""
    return curves_of(case, run, name, sign)[name].pieces


def _cut(case: Case, segment: Segment, names: str, sign: int) -> dict[str, Piece]:
    board = case.board
    cut = cut_along(case, segment.run, segment.first, names)
    find(case, cut.needs(names))
    stretch = worked(segment.start), " < ", X, " < ", board.amount(segment.end, Kind.LENGTH)
    board.step(
        f"Segment {segment.name}",
        f"Cut at a distance ",
        X,
        f" from {segment.run.nodes[0]}, with ",
        stretch,
        ".",
    )
    cut.draw(names, sign)
    pieces = {}
    for name in names:
        force = negated(cut.force(name)) if name == "M" and sign < 0 else cut.force(name)
        pieces[name] = Piece(
            segment.start, segment.end, expand(board.find(Name(name, "", FUNCTIONS[name][0]), force))
        )
    return pieces
