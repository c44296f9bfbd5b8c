"""Whether the supports and members are arranged so that nothing can move."""

from functools import partial

import numpy as np

from problems.figures.diagrams.mechanisms import draw_mechanism
from problems.quantities.wording import capitalised, listed
from solutions.board import Board
from solutions.statics.bodies import Body, whole
from solutions.statics.rigidity import Joining, Links, Rigidity, judge, ties_of

_TINY = 1e-8


def classify(board: Board, degree: int) -> str:
    rigidity = judge(board.layout)
    board.step("Stability")
    if degree < 0:
        board.say("There are fewer unknown forces than equations, so some load cannot be held.")
    else:
        board.say("There are enough restraints, but a count cannot tell whether they are well placed.")
    if fault := _support_fault(board):
        board.say(fault)
    else:
        _build_up(board, rigidity)
    if not rigidity.stable:
        board.say("It can move without straining any member, so it is unstable.")
        board.picture(partial(draw_mechanism, board.variant), "How it can move")
        return "unstable"
    verdict = f"indeterminate to degree {degree}" if degree else "determinate"
    board.say(f"Nothing can move, so it is stable, and statically {verdict}.")
    return "indeterminate" if degree else "determinate"


def _support_fault(board: Board) -> str:
    held = np.array([tie.effect for tie in ties_of(board.layout) if tie.links[1] < 0]).reshape(-1, 3)
    if not len(held):
        return "Nothing holds it."
    if np.linalg.matrix_rank(held[:, :2], _TINY) < 2:
        return "All the reactions are parallel, so nothing resists a force across them."
    if np.linalg.matrix_rank(held, _TINY) < 3:
        return "The lines of all the reactions meet at one point, so nothing resists a moment about it."
    return ""


def _build_up(board: Board, rigidity: Rigidity) -> None:
    built = [frozenset().union(*each.bodies) for each in rigidity.joinings if not each.grounded]
    if largest := [body for body in built if not any(body < other for other in built)]:
        verb = "is one rigid body" if len(largest) == 1 else "are rigid bodies"
        board.say(
            capitalised(
                f"{_named(board, largest)} {verb}: pinned members brace each other there, as in a triangle."
            )
        )
    for joining in rigidity.joinings:
        if joining.grounded:
            board.say(_held(board, joining))
    if not rigidity.loose:
        return
    loose = _named(board, rigidity.loose)
    if rigidity.stable:
        board.say(f"No simple rule settles {loose}, but the equations of equilibrium are independent.")
    else:
        board.say(f"That leaves {loose}. {_why_loose(board, rigidity.loose)}")


def _why_loose(board: Board, loose: list[Links]) -> str:
    ties = [tie for tie in ties_of(board.layout) if sum(bool(b.intersection(tie.links)) for b in loose)]
    ties = [tie for tie in ties if not any(body.issuperset(tie.links) for body in loose)]
    if len(ties) < 3 * len(loose):
        return f"Holding that takes {3 * len(loose)} restraints, and its supports and pins give {len(ties)}."
    return "The restraints there are enough in number, but lie in line, are parallel or meet at one point."


def _held(board: Board, joining: Joining) -> str:
    supports = {tie.node for tie in joining.ties if -1 in tie.links}
    holders = []
    for node in dict.fromkeys(tie.node for tie in joining.ties):
        support = board.structure.support_at(node) if node in supports else None
        noun = support.kind.replace("fixed", "fixed support") if support else "joint"
        noun = "hinge" if not support and board.layout.is_pinned(node) else noun
        holders.append(f"the {noun} at {node.lstrip('_')}")
    parts = capitalised(_named(board, list(joining.bodies)))
    if len(joining.bodies) > 1:
        return (
            f"{parts} hold each other like a three-hinged arch, by {listed(holders)}, which are not in line."
        )
    apart = ", whose forces are neither all parallel nor all through one point" * (len(holders) > 1)
    return f"{parts} is held by {listed(holders)}{apart}."


def _named(board: Board, bodies: list[Links]) -> str:
    layout = board.layout
    if bodies == [whole(layout).links]:
        return whole(layout).name(layout)
    names = [Body(frozenset(), links).name(layout).removeprefix("the part ") for links in bodies]
    return f"the part{'s' * (len(names) > 1)} {listed(names)}"
