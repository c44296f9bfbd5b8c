"""A beam's degree, with its horizontal unknowns and equations left out."""

from dataclasses import dataclass
from functools import partial

from problems.quantities.wording import listed
from solutions.asked.counting.degree import DEGREE, conditions_at, noun
from solutions.board import Board
from solutions.maths import Name, Number, expand, filled, number, worked


@dataclass(frozen=True)
class _Counts:
    reactions: Name
    conditions: Name
    degree: Name


def count(board: Board) -> Name:
    """In a step of its own the first time."""
    return board.kept(_Counts, partial(_counted, board)).degree


def recount(board: Board) -> None:
    """Check it, in the current step, by counting another way."""
    counts: _Counts = board.kept(_Counts, partial(_counted, board))
    supports, conditions = len(board.structure.supports), int(number(counts.conditions))
    freed = 2 * supports - int(number(counts.reactions))
    board.say(
        "Count without the horizontal unknowns another way. With every support fixed and no hinge, each "
        f"support after the first would bring 2 redundants. The real supports free {freed or 'none'} of them"
        + f", and the hinges and releases {conditions}" * bool(conditions)
        + "."
    )
    again = Number(2) * Number(supports - 1) - freed - filled(counts.conditions)
    assert not expand(again - counts.degree)
    board.show(counts.degree, filled(again), worked(again), note="✓")


def _counted(board: Board) -> _Counts:
    structure, layout = board.structure, board.layout
    r, c, n = (Name(letter, "v") for letter in "rcn")
    board.step("Count, leaving out the horizontal unknowns")
    held = [(s, sum(not float(each.axis[0]) for each in s.restraints())) for s in structure.supports]
    givers = [f"{value} at the {noun(s)} {s.node.lstrip('_')}" for s, value in held if value]
    reactions = sum(value for _, value in held)
    board.say(
        "The vertical forces and the moments at the supports number ",
        r,
        f" = {reactions}{f': {listed(givers)}' if givers else ''}. The beam as a whole gives two equations "
        "for them, of vertical forces and of moments.",
    )
    conditions = {
        node: conditions_at(layout, node)
        - sum("axial" in layout.released(*end) for end in layout.ends_at(node))
        for node in structure.nodes
    }
    board.settle(r, reactions)
    board.settle(c, more := sum(conditions.values()))
    if extra := [f"{value} at {node.lstrip('_')}" for node, value in conditions.items() if value]:
        board.say("Hinges and releases give ", c, f" = {more} more: {listed(extra)}.")
    board.find(n, r - (2 + c if more else Number(2)), lead=DEGREE)
    return _Counts(r, c, n)
