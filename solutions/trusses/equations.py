"""Writing out equations that have been chosen, without the forces that are known to be zero."""

from collections.abc import Mapping

from solutions.board import words
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, Term, expand, filled, names_in, summands, total
from solutions.maths.terms import rewritten
from solutions.solving import solve_one, solve_together
from solutions.statics import Case, written
from solutions.statics.finding import where_centred, with_a_name
from solutions.statics.planning import Move, Option


def is_idle(name: Name) -> bool:
    """Whether a force has been found to be zero."""
    return name.value is not None and not expand(name)


def solve(case: Case, move: Move) -> None:
    board, sums = case.board, [_sum(case, option) for option in move.options]
    leads = [with_a_name(case, option.balance).lead for option in move.options]
    case.written += move.options
    if len(sums) == 1:
        solve_one(board, move.unknowns[0], sums[0], lead=leads[0])
        return
    board.say("Both unknowns are in both equations, so write the two and solve them together.")
    for lead, each in zip(leads, sums, strict=True):
        board.show(each, ZERO, lead=lead)
    solve_together(board, move.unknowns, sums)


def solve_in_proportion(case: Case, option: Option, first: Name, multiples: Mapping[Name, Term]) -> None:
    """An equation whose other unknowns are assumed to be `multiples` of the first."""
    board, whole = case.board, _sum(case, option)
    case.written.append(option)
    board.show(whole, ZERO, lead=with_a_name(case, option.balance).lead)
    solve_one(board, first, rewritten(whole, lambda name: multiples.get(name, name)))
    for name, multiple in multiples.items():
        board.find(name, multiple)


def solve_briefly(case: Case, move: Move) -> None:
    """In one line for each equation, which names its body."""
    board, sums = case.board, [_sum(case, option) for option in move.options]
    case.written += move.options
    for option, each in zip(move.options, sums, strict=True):
        body = option.body.name(case.layout).removeprefix("the ")
        centre = where_centred(case, option.balance)
        lead = words(body[0].upper(), body[1:], ", ", with_a_name(case, option.balance).lead, centre)
        if len(sums) > 1:
            board.show(each, ZERO, lead=lead)
            continue
        [name], collected = move.unknowns, expand(each)
        board.settle(name, -collected.coefficient(name, 0) / collected.coefficient(name))
        board.show(each, ZERO, lead=lead, note=words("so ", name, " = ", board.amount(name, name.kind)))
    if len(sums) > 1:
        solve_together(board, move.unknowns, sums, show=False)


def confirm(case: Case, option: Option) -> None:
    """Show that an equation holds with the forces that were found."""
    each = (
        _sum(case, option) if any(map(expand, option.weights)) else written(case, option.body, option.balance)
    )
    if expand(each):
        raise Unfit("Its result does not pass its own check.")
    case.board.show(each, filled(each), ZERO, lead=with_a_name(case, option.balance).lead, note="✓")


def _sum(case: Case, option: Option) -> Term:
    terms = summands(written(case, option.body, option.balance))
    return total(each for each in terms if not any(map(is_idle, names_in(each))))
