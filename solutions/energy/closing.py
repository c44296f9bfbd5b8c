"""What the two methods with redundants do once they have the equations for them."""

from collections.abc import Sequence

from problems.units import Kind
from solutions.board import Board, in_a_list, words
from solutions.energy.checking import recompute
from solutions.energy.members import Member, Settlement, Spring
from solutions.energy.redundants import Kink, Prop, Redundant
from solutions.energy.work import Pair
from solutions.maths import EA, EI, ZERO, Name, Term, expand, product, worked
from solutions.solving import solve_one, solve_together
from solutions.steps import Words


def own_settlement(members: Sequence[Member], redundant: Redundant) -> tuple[list[Member], Term]:
    """How far the redundant's own support moves, after the members without it."""
    own = [each for each in members if isinstance(each, Settlement) and each.prop == redundant]
    return [each for each in members if each not in own], worked(own[0].amount) if own else ZERO


def solve_for(board: Board, names: Sequence[Name], equations: Sequence[tuple[Term, Term]]) -> None:
    """Each equation has a left and a right side. A bare EI or EA is cancelled first."""
    rows = [expand(left - right) for left, right in equations]
    if bare := [name for name in (EI, EA) if any(name in row.names for row in rows)]:
        board.say("Multiply through by ", in_a_list(bare, "or"), ", and solve.")
        rows = [row * product(name for name in bare if name in row.names) for row in rows]
    if len(names) > 1:
        solve_together(board, names, [row.term() for row in rows])
    else:
        solve_one(board, names[0], *([rows[0].term()] if bare else equations[0]))


def condition(board: Board, members: Sequence[Member], redundant: Redundant) -> Words:
    """What the real structure does where a redundant acts."""
    moved = own_settlement(members, redundant)[1]
    amount = board.amount(moved, movement_kind(redundant)) if expand(moved) else "zero"
    if any(isinstance(member, Spring) and member.prop == redundant for member in members):
        foot = f"the foot of the spring at {redundant.node.lstrip('_')}"
        return words(
            f"The spring’s own give is in the sum, so it is the movement of {foot}, which is ", amount, "."
        )
    return words(f"In the real structure, {redundant.movement} is ", amount, ".")


def movement_kind(redundant: Redundant) -> Kind:
    turns = isinstance(redundant, Kink) or (isinstance(redundant, Prop) and redundant.component == "Rm")
    return Kind.ROTATION if turns else Kind.DISPLACEMENT


def check_compatible(board: Board, redundant: Redundant, members: Sequence[Member], pair: Pair) -> None:
    """`pair` has the final forces, and those of the redundant at size 1."""
    others, moved = own_settlement(members, redundant)
    board.say("Work the sum out afresh, with the final forces. ", condition(board, members, redundant))
    recompute(board, others, pair, moved)
