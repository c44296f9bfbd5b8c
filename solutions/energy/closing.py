"""What the two methods with redundants do once they have the equations for them."""

from collections.abc import Mapping, Sequence

from solutions.board import Board
from solutions.energy.checking import can_recompute, recompute
from solutions.energy.members import Member, Settlement
from solutions.energy.redundants import Redundant
from solutions.energy.work import Pair
from solutions.errors import Unfit
from solutions.maths import EA, EI, ZERO, Name, Term, expand, worked
from solutions.solving import solve_one, solve_together
from solutions.statics import Case, check
from solutions.trusses import is_truss


def own_settlement(members: Sequence[Member], redundant: Redundant) -> tuple[list[Member], Term]:
    """How far the redundant's own support moves, after the members without it."""
    own = [each for each in members if isinstance(each, Settlement) and each.prop == redundant]
    return [each for each in members if each not in own], worked(own[0].amount) if own else ZERO


def solve_for(board: Board, names: Sequence[Name], equations: Sequence[tuple[Term, Term]]) -> None:
    """Each equation has a left and a right side. A bare EI or EA is cancelled first."""
    rows = [expand(left - right) for left, right in equations]
    if bare := next((name for name in (EI, EA) if any(name in row.names for row in rows)), None):
        board.say("Multiply through by ", bare, ", and solve.")
        rows = [row * bare for row in rows]
    if len(names) > 1:
        solve_together(board, names, [row.term() for row in rows])
    else:
        solve_one(board, names[0], *([rows[0].term()] if bare else equations[0]))


def check_compatible(
    board: Board, names: Mapping[Redundant, Name], members: Sequence[Member], pair: Pair
) -> None:
    """`pair` has the final forces, and those of the first redundant."""
    redundant, own = next(iter(names)), Case.own(board)
    if recomputed := can_recompute(members):
        others, moved = own_settlement(members, redundant)
        board.say(f"Under the final forces, {redundant.movement} must come to ", moved, ".")
        recompute(board, others, pair, moved)
    found = any(name.value and expand(name) and name not in names.values() for name in own.reactions)
    if (not recomputed or (found and not is_truss(own))) and not check(own) and not recomputed:
        raise Unfit("It leaves nothing to check its result with.")
