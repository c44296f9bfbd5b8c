"""What a problem's questions call for, by which methods judge whether they fit."""

from problems.parts import Part
from problems.quantities import (
    Classification,
    Degree,
    Function,
    Influence,
    LoadComponent,
    LoadMoment,
    LoadPosition,
    MovingExtreme,
    MovingWhere,
    NodeDisplacement,
    Quantity,
)
from solutions.board import Board
from solutions.errors import Unfit


def subject(part: Part) -> Quantity:
    """The function that an ordinate, an extreme or a zero belongs to; otherwise the quantity itself."""
    return getattr(part.quantity, "curve", part.quantity)


def is_movement(part: Part) -> bool:
    asked = subject(part)
    return isinstance(asked, NodeDisplacement) or (isinstance(asked, Function) and asked.name not in "NVM")


def is_internal_force(part: Part) -> bool:
    """N, V or M: a bar's force, a function, or something read from one."""
    return isinstance(asked := subject(part), Function) and asked.name in "NVM"


def is_moving(part: Part) -> bool:
    """Whether it is about an influence line or a train."""
    return isinstance(subject(part), Influence | MovingExtreme | MovingWhere)


def is_solved_for(part: Part) -> bool:
    """Whether it takes more than counting, or adding up the loads."""
    return not isinstance(part.quantity, Degree | Classification | LoadComponent | LoadMoment | LoadPosition)


def degree(board: Board) -> int:
    """How many redundants a hand method meets. A beam that nothing pushes along has none that way."""
    structure, model = board.structure, board.variant.numeric.model
    if structure.kind != "beam":
        return model.degree
    holds = [float(r.axis[0]) for support in structure.supports for r in support.restraints()]
    pushed = any(float(x) for _, x, _ in model.loading.forces) or any(0 < abs(x) < 1 for x in holds)
    pushed = pushed or any("ux" in support.move for support in structure.supports)
    for load in structure.loads:
        way = getattr(load, "direction", "normal")
        pushed = pushed or way == "axial" or (not isinstance(way, str) and bool(float(way.x)))
    return model.degree if pushed else model.degree - (sum(map(bool, holds)) - 1)


def require_stable(board: Board) -> None:
    if board.variant.numeric.model.free_motions.size:
        raise Unfit("The structure is unstable.")


def require_determinate(board: Board) -> None:
    require_stable(board)
    if (count := degree(board)) > 0:
        raise Unfit(f"The structure is indeterminate to degree {count}, so statics alone cannot solve it.")


def require_exact(board: Board) -> None:
    if board.structure.approximation:
        raise Unfit("The problem asks for an approximate analysis.")


def require_standing_loads(board: Board) -> None:
    if any(map(is_moving, board.variant.parts)):
        raise Unfit("The problem asks about a moving load, which takes influence lines.")


def require_no_movements(board: Board) -> None:
    if any(map(is_movement, board.variant.parts)):
        raise Unfit("It finds forces, and the problem also asks how the structure moves.")
