"""The statics of a unit load, in one line for each force that is not zero."""

from collections.abc import Sequence

from solutions.maths import ZERO, Name
from solutions.statics import Case, find
from solutions.trusses.equations import is_idle, solve_briefly


def find_briefly(case: Case, wanted: Sequence[Name]) -> None:
    """In the current step."""
    blocks = case.board.steps[-1].blocks
    for move in case.plan(wanted) or ():
        count = len(blocks)
        solve_briefly(case, move)
        if all(map(is_idle, move.unknowns)):
            del blocks[count:]
    if idle := [name for name in wanted if is_idle(name)]:
        case.board.show(*idle, ZERO, lead="By equilibrium")
    find(case, wanted)
