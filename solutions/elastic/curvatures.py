"""Which way each length of a member curves, and where that reverses."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

from analysis.errors import StructureError
from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.shapes import Outline
from problems.quantities import Zeros
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.board import words
from solutions.curves.locating import crossings
from solutions.curves.roots import show_root
from solutions.diagrams.cutting import curves_found
from solutions.elastic.sketching import NOTHING, Bend
from solutions.maths import Expansion, Label
from solutions.statics import Case
from solutions.steps import Words

_M = Label("M")


def bend_words(outline: Outline, run: Run, sign: int) -> tuple[str, str]:
    """The face in tension, and what the member does."""
    way = sign * (outline.places[run.nodes[-1]] - outline.places[run.nodes[0]])
    if not sign:
        return "neither side", "stays straight"
    if outline.is_upright(run):
        side = "right" if way.imag > 0 else "left"
        return f"the {side} side", f"bulges to the {side}"
    return ("the underside", "sags ⌣") if way.real > 0 else ("the top", "hogs ⌢")


def show_curvatures(
    case: Case, outline: Outline, bent: Mapping[Run, Sequence[Bend]], inflections: list[tuple[Run, float]]
) -> None:
    board, several = case.board, len(bent) > 1
    board.step("Which way it curves")
    board.say("A member bulges on the side that ", _M, " stretches, and is straight where ", _M, " is zero.")
    if inflections:
        board.say("Where ", _M, " changes sign, away from a hinge, it has a point of inflection.")
    zeros = (part.quantity for part in board.variant.parts if isinstance(part.quantity, Zeros))
    if not any(zero.curve.kind is Kind.MOMENT for zero in zeros):
        for run, x in inflections:
            if not _node_at(run, x) and (root := _root(case, run, x)):
                show_root(board, *root, _M, lead=f"In {run_name(run)}" if several else ())
    rows = [
        [
            *[run_name(run)] * several,
            _place(case, run, a),
            _place(case, run, b),
            *bend_words(outline, run, sign),
        ]
        for run in bent
        for a, b, sign in bent[run]
    ]
    board.table([*["Member"] * several, "From", "To", (_M, " stretches"), "So it"], rows)


def _node_at(run: Run, x: float) -> str:
    near = (n for n, at in zip(run.nodes, run.distances, strict=True) if abs(float(at) - x) < _slack(run))
    return next(near, "")


def _slack(run: Run) -> float:
    return NOTHING * float(run.length) / 10


def _root(case: Case, run: Run, x: float) -> tuple[Expansion, Scalar] | None:
    """The formula for M at an inflection, and the place as it is written, if it has a closed form."""
    curve = next(curve for key, curve in curves_found(case).items() if key[:2] == (run, "M"))
    piece = curve.pieces[curve.holding(x)[0]]
    with suppress(StructureError):
        return next(
            ((piece.function, at) for at in crossings(piece) if abs(float(at) - x) < _slack(run)), None
        )
    return None


def _place(case: Case, run: Run, x: float) -> Words:
    node = _node_at(run, x)
    if node and not node.startswith("_"):
        return words(node)
    root = None if node else _root(case, run, x)
    if not node and not root and case.variant.problem.symbols:
        return words("the zero of ", _M)
    distance = run.distance_to(node) if node else root[1] if root else x
    return words(case.board.amount(distance, Kind.LENGTH), f" from {run.nodes[0].lstrip('_')}")


def inflections_on(outline: Outline, run: Run, bent: Sequence[Bend]) -> Iterator[float]:
    """Apart from those at hinges."""
    for before, after in pairwise(bent):
        node = _node_at(run, after.start)
        hinged = node and any(outline.is_hinged(*end) for end in outline.ends_at(node))
        if before.sign * after.sign < 0 and not hinged:
            yield after.start
