"""Where on a run each piece of a function holds."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from analysis.runs import Run
from grader.reading.formulas import Formula
from grader.reading.pieces import Piece
from grader.reading.text import Unreadable

_ROUNDING = 0.01  # of the run: how far a rounded end may be from where it is meant


class Stretch(NamedTuple):
    start: float
    end: float
    formula: Formula


def stretches(pieces: Sequence[Piece], run: Run, symbols: Mapping[str, float]) -> list[Stretch]:
    """Where two hold, the earlier counts. So a piece that holds elsewhere is last, and spans the run."""
    elsewhere = [piece.formula for piece in pieces if piece.start is None and piece.end is None]
    return _bounded(pieces, run, symbols) + [Stretch(0, float(run.length), each) for each in elsewhere]


def check_stretches(pieces: Sequence[Piece], run: Run, symbols: Mapping[str, float]) -> None:
    ends = sorted(stretch[:2] for stretch in _bounded(pieces, run, symbols))
    slack, first, last = _ROUNDING * float(run.length), run.nodes[0], run.nodes[-1]
    if not all(-slack <= start < end <= run.length + slack for start, end in ends):
        within = f"from {first} to {last}" if symbols else f"within 0 ≤ x ≤ {run.length:.6g}"
        raise Unreadable(f"Each stretch must rise {within}, with x measured from {first}.")
    if any(start < end - slack for (_, end), (start, _) in pairwise(ends)):
        raise Unreadable(f"Two stretches overlap. Measure x from {first} in all of them.")


def _bounded(pieces: Sequence[Piece], run: Run, symbols: Mapping[str, float]) -> list[Stretch]:
    """An open end goes on to the next end that was typed, or else to the end of the run."""

    def distance(at: str | Formula | None) -> float | None:
        if at is None:
            return None
        return float(run.distance_to(at) if isinstance(at, str) else at.at(symbols))

    typed = [(distance(piece.start), distance(piece.end), piece.formula) for piece in pieces]
    marks = [at for start, end, _ in typed for at in (start, end) if at is not None]
    found = []
    for start, end, formula in typed:
        if start is None and end is not None:
            start = max((at for at in marks if at < end), default=0.0)
        if end is None and start is not None:
            end = min((at for at in marks if at > start), default=float(run.length))
        if start is not None and end is not None:
            reach = min(_ROUNDING * float(run.length), (end - start) / 3)  # a short piece must not vanish
            found.append(Stretch(_at_node(start, run, reach), _at_node(end, run, reach), formula))
    return found


def _at_node(distance: float, run: Run, reach: float) -> float:
    nearest = min(map(float, run.distances), key=lambda node: abs(node - distance))
    return nearest if abs(nearest - distance) <= reach else distance
