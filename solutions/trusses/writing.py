"""Putting the stages on the board."""

from collections.abc import Sequence
from dataclasses import replace

from solutions.board import in_a_list, words
from solutions.maths import ZERO, expand
from solutions.solving import solve_one, solve_together
from solutions.statics import SUM_X, SUM_Y
from solutions.statics.finding import follow
from solutions.statics.planning import Move
from solutions.trusses.inspection import say_equal, say_idle
from solutions.trusses.stages import Equal, Idle, Joint, Reactions, Section, Stage
from solutions.trusses.truss import Truss


def write(truss: Truss, stages: Sequence[Stage]) -> None:
    board = truss.board
    if idle := [stage for stage in stages if isinstance(stage, Idle)]:
        board.step("Zero-force bars", "Look first for bars that can carry nothing.")
        say_idle(truss, idle)
    for stage in stages:
        if isinstance(stage, Reactions | Section):
            follow(truss.case, _moves(truss, stage))
        elif isinstance(stage, Equal):
            board.step("Equal forces")
            say_equal(truss, stage, f"Joint {stage.node}")
        elif type(stage) is Joint:
            board.step(f"Joint {stage.node}", "The unknowns are ", in_a_list(stage.finds), ".")
            truss.case.draw(truss.joints[stage.node])
            for move in _moves(truss, stage):
                _solve(truss, move)


def write_briefly(truss: Truss, stages: Sequence[Stage], title: str = "Bar forces, joint by joint") -> None:
    """One line for each force."""
    if not stages:
        return
    truss.board.step(title, "Take tension as positive, and each equation where it has one unknown left.")
    say_idle(truss, [stage for stage in stages if isinstance(stage, Idle)])
    for stage in stages:
        if isinstance(stage, Equal):
            say_equal(truss, stage, f"Joint {stage.node}, forces in line")
        elif not isinstance(stage, Idle):
            for move in _moves(truss, stage):
                _solve_briefly(truss, move)


def _moves(truss: Truss, stage: Stage) -> list[Move]:
    if isinstance(stage, Section):
        return [Move((stage.option,), stage.finds)]
    if not isinstance(stage, Joint):
        return truss.reaction_moves(stage.finds) or []
    options, known, moves = truss.options(truss.joints[stage.node]), truss.known, []
    while left := [name for name in stage.finds if name not in known]:
        ready = [(o, name) for o in options for name in left if o.weights.keys() - known == {name}]
        if not ready:
            return [Move(tuple(o for o in options if o.balance in (SUM_X, SUM_Y)), stage.finds)]
        option, name = min(ready, key=lambda each: each[0].cost)
        moves.append(Move((option,), (name,)))
        known.add(name)
    return moves


def _solve(truss: Truss, move: Move) -> None:
    sums = [truss.sum(option.body, option.balance) for option in move.options]
    truss.case.written += move.options
    if len(sums) == 1:
        solve_one(truss.board, move.unknowns[0], sums[0], lead=move.options[0].balance.lead)
        return
    for option, total in zip(move.options, sums, strict=True):
        truss.board.show(total, ZERO, lead=option.balance.lead)
    solve_together(truss.board, move.unknowns, sums)


def _solve_briefly(truss: Truss, move: Move) -> None:
    board, sums = truss.board, [truss.sum(option.body, option.balance) for option in move.options]
    truss.case.written += move.options
    for option, total in zip(move.options, sums, strict=True):
        balance = option.balance if option.balance.name else replace(option.balance, name="O")
        lead = words(option.body.name(truss.layout), ", ", balance.lead)
        if len(sums) > 1:
            board.show(total, ZERO, lead=lead)
            continue
        [name], collected = move.unknowns, expand(total)
        board.settle(name, -collected.coefficient(name, 0) / collected.coefficient(name))
        board.show(total, ZERO, lead=lead, note=words("so ", name, " = ", board.amount(name, name.kind)))
    if len(sums) > 1:
        solve_together(board, move.unknowns, sums, show=False)
