"""Counting unknown forces against equations."""

from dataclasses import dataclass
from functools import partial

from analysis.layout import Layout
from analysis.spans import Spans
from analysis.structure import Support
from problems.quantities.wording import listed
from solutions.board import Board, words
from solutions.maths import Name, Number, expand, filled, number, worked

DEGREE = "Unknowns less equations"


@dataclass(frozen=True)
class _Counts:
    members: Name
    joints: Name
    reactions: Name
    conditions: Name
    degree: Name


def count(board: Board) -> Name:
    """The degree, in a step of its own the first time."""
    return board.kept(_Counts, partial(_counted, board)).degree


def recount(board: Board) -> None:
    """Check the degree, in the current step, by counting another way."""
    counts: _Counts = board.kept(_Counts, partial(_counted, board))
    m, j, r, c = map(filled, (counts.members, counts.joints, counts.reactions, counts.conditions))
    if board.structure.kind == "truss":
        board.say(
            "Count the bars and the supports apart. A rigid truss needs 2j − 3 bars, and then 3 reactions."
        )
        inside, outside = Name("n", "bars"), Name("n", "supports")
        board.find(inside, m - (2 * j - 3))
        board.find(outside, r - 3)
        again = inside + outside
    else:
        supports = len(board.structure.supports)
        rings, freed = int(number(m - j)) + supports, 3 * supports - int(number(r))
        board.say(
            f"Count another way. With every support fixed and every joint rigid there would be {rings} "
            f"closed ring{'s' * (rings != 1)}, counting those through the ground, with 3 redundants in each. "
            f"The real supports free {freed or 'none'} of them"
            + f", and the hinges and releases {number(c)}" * bool(expand(c))
            + "."
        )
        again = Number(3) * Number(rings) - freed - c
    assert not expand(again - counts.degree)
    board.show(counts.degree, filled(again), worked(again), note="✓")


def _counted(board: Board) -> _Counts:
    structure, layout = board.structure, board.layout
    m, j, r, c, n = (Name(letter) for letter in "mjrcn")
    truss, spans = structure.kind == "truss", Spans(layout)
    board.step("Count unknowns and equations")
    if any(getattr(part.quantity, "vertical_count", False) for part in board.variant.parts):
        board.say("For loads in any direction, the horizontal unknowns count too.")
    held = {support.node: _reactions(support, truss) for support in structure.supports}
    givers = [f"{held[s.node]} at the {noun(s)} {s.node.lstrip('_')}" for s in structure.supports]
    reactions = words("There are ", r, f" = {sum(held.values())} unknown reactions: {listed(givers)}.")
    if sum(held.values()) == 1:
        reactions = words("There is ", r, f" = 1 unknown reaction: {givers[0]}.")
    board.say(reactions if givers else words("There is no support, so ", r, " = 0."))
    conditions = {node: conditions_at(layout, node) for node in structure.nodes}
    joints = [node for node in structure.nodes if truss or spans.is_joint(node)]
    members = len(layout.links) - (len(structure.nodes) - len(joints))
    counts = members, len(joints), sum(held.values()), 0 if truss else sum(conditions.values())
    for name, value in zip((m, j, r, c), counts, strict=True):
        board.settle(name, value)
    if truss:
        board.say(
            "Each of the ",
            m,
            f" = {members} bars has one unknown force. Each of the ",
            j,
            f" = {len(joints)} joints gives two equations.",
        )
        board.find(n, m + r - 2 * j, lead=DEGREE)
        return _Counts(m, j, r, c, n)
    if structure.kind == "beam" and members == len(joints) - 1:
        board.say("The beam as a whole gives three equations.")
        formula = r - (3 + c if counts[3] else Number(3))
    else:
        board.say(
            "Each of the ",
            m,
            f" = {members} members has three unknown forces. Each of the ",
            j,
            f" = {len(joints)} joints, supports and free ends included, gives three equations.",
        )
        formula = 3 * m + r - (3 * j + c if counts[3] else 3 * j)
    if extra := [f"{value} at {node.lstrip('_')}" for node, value in conditions.items() if value]:
        rule = " A pin gives one fewer than the members that it joins." * (max(conditions.values()) > 1)
        more = f"more equation{'s' * (counts[3] > 1)}"
        board.say("Hinges and releases give ", c, f" = {counts[3]} {more}: {listed(extra)}.{rule}")
    board.find(n, formula, lead=DEGREE)
    return _Counts(m, j, r, c, n)


def _reactions(support: Support, truss: bool) -> int:
    """Nothing can put a moment on a truss's joint."""
    return len(support.restraints()) - (truss and support.holds_rotation)


def noun(support: Support) -> str:
    return "fixed end" if support.kind == "fixed" else support.kind


def conditions_at(layout: Layout, node: str) -> int:
    support = layout.structure.support_at(node)
    turns_freely = layout.is_pinned(node) and not (support and support.holds_rotation)
    return sum(len(layout.released(*end)) for end in layout.ends_at(node)) - turns_freely
