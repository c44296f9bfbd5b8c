"""The words and signs that go with the equations of a cut."""

from collections.abc import Iterable

from solutions.board import words
from solutions.curves import Curve
from solutions.maths import Expansion, Label, Name, Term, X, names_in
from solutions.statics import Action, Case, Cut
from solutions.steps import Words


def signed_force(cut: Cut, name: str, sign: int, actions: Iterable[Action] | None = None) -> Term:
    """M is reversed if `sign` is −1."""
    acting = cut.actions if actions is None else actions
    return cut.force(name, (-action for action in acting) if name == "M" and sign < 0 else acting)


def told_apart(case: Case, name: Name) -> Name:
    """The bending moment at a fixed support may not be called what the support's reaction is."""
    if name.letter == "M" and "Rm" in case.unknowns.reactions(name.subscript):
        name.subscript += ",cut"
    return name


def lead_of(cut: Cut, name: str) -> Words:
    """The equation of equilibrium that gives N, V or M."""
    if name == "M":
        return words(Label("ΣM", "cut"), " = 0")
    way = cut.way if name == "N" else cut.way.left
    axis = ("∥" if name == "N" else "⊥") if way.oblique else "x" if float(way.x) else "y"
    return words(Label("ΣF", axis), " = 0")


def kept_side(cut: Cut) -> str:
    """By a named node on the body that is not at the cut, best of all the farthest of the run."""
    held, places = cut.body.points(cut.case.layout), cut.case.structure.nodes
    for node in (*cut.run.nodes[:: 1 if cut.holding == "start" else -1], *held):
        apart = any(Expansion.of(a) - b for a, b in zip(cut.point, places[node], strict=True))
        if node in held and apart and not node.startswith("_"):
            return f"the side that has {node}"
    if abs(float(cut.way.x)) > abs(float(cut.way.y)):
        return f"what is to the {'left' if float(cut.way.x) > 0 else 'right'} of the cut"
    return f"what is {'below' if float(cut.way.y) > 0 else 'above'} the cut"


def explain_once(cut: Cut, actions: Iterable[Action], moment: Curve | Name | None) -> None:
    """Say what the terms of the equations stand for, each thing the first time that it is met."""
    board = cut.case.board
    spread = [action for action in actions if action.spread]
    partly = [action for action in spread if X in names_in(action.size) or not cut.sample]
    sentences = [
        "The forces at the cut are drawn in their positive senses, and balance all else on that side.",
        moment and f"M is {moment.sense.words}.",
        spread and "A distributed load counts only as far as the cut: its area, acting at its centroid.",
        any("triangle" in str(action.spread[0]) for action in partly)
        and "Where it varies, the triangle's height is in proportion to its base, and its centroid is "
        "a third of the base from its high end.",
    ]
    if new := [each for each in sentences if isinstance(each, str) and board.is_new(each)]:
        board.say(" ".join(new))
