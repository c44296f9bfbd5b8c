"""Whether virtual work can do a problem by hand."""

from analysis.paths import Parabolic
from analysis.structure import DistributedLoad, Linear
from problems.parts import Form, Part
from problems.quantities import Function
from solutions import needs
from solutions.board import Board
from solutions.energy.choosing import choose_redundants
from solutions.energy.redundants import shares_a_push, spare_holds
from solutions.energy.targets import targets
from solutions.errors import Unfit
from solutions.statics.formulas import intensity_of

MOST_REDUNDANTS = 4


def require_workable(board: Board) -> None:
    needs.require_stable(board)
    needs.require_exact(board)
    needs.require_standing_loads(board)
    if not any(map(needs.is_solved_for, board.variant.parts)):
        raise Unfit("Nothing that is asked depends on the forces in the structure.")
    if (count := needs.degree(board)) > MOST_REDUNDANTS:
        raise Unfit(
            f"The structure has {count} redundants, and more than {MOST_REDUNDANTS} are too many by hand."
        )
    require_within_reach(board)
    for part in board.variant.parts:
        if part.form is not Form.NUMBER and needs.is_internal_force(part) and _is_curved(board, part):
            raise Unfit("Along an arc it finds forces at single places, and not as functions.")
    locked = board.variant.numeric.model.compatibility.locked.shape[-1]
    if locked > spare_holds(board) and not shares_a_push(board):
        raise Unfit(
            "Members that do not stretch are held along their length more than once, and bending cannot "
            "tell how they share that force. They need an EA."
        )
    choose_redundants(board)


def require_within_reach(board: Board) -> None:
    """That unit loads can measure every movement that is asked, and that the integrals can be written."""
    reached = [part for parts in targets(board).values() for part in parts]
    for part in filter(needs.is_movement, board.pending()):
        if part not in reached:
            raise Unfit(f"It finds movements only where a load can be put, and not this: {part.description}.")
    if board.variant.problem.symbols and any(isinstance(link.path, Parabolic) for link in board.layout.links):
        raise Unfit("The integrals along a parabola are taken numerically, which needs numbers.")
    for load in (load for load in board.structure.loads if isinstance(load, DistributedLoad)):
        run, q = board.layout.run(*load.run), load.intensity
        if not run.curved:
            intensity_of(q, run.length)  # which refuses a formula that is no polynomial
        elif not (
            isinstance(q, Linear) and q.start == q.end and (load.projected or load.direction == "normal")
        ):
            raise Unfit("On an arc, only a uniform projected load or a uniform pressure has a simple moment.")


def _is_curved(board: Board, part: Part) -> bool:
    asked = needs.subject(part)
    return isinstance(asked, Function) and asked.line(board.variant).curved
