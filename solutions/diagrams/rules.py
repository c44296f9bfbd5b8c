"""The rules by which a diagram is marched, in the words that fit the direction of the march."""

from analysis.scalars import Scalar
from problems.units import Kind
from solutions.board import Board
from solutions.curves import Curve
from solutions.maths import Label, Name, Number, worked
from solutions.statics import Way


def rule_for(board: Board, curve: Curve, raising: Way | None, sign: int) -> str:
    """A force along `raising` adds to N or V. What has been said before is left out."""
    start, end = curve.run.nodes[0], curve.run.nodes[-1]
    if raising:
        toward = raising.sense.words.removeprefix("positive ")
        rules = [
            f"A force that points {toward} adds to {curve.letter}, and an opposite one takes from it.",
            "A force makes a jump of its own size, and a distributed load a change equal to its area.",
        ]
    else:
        turn = "clockwise" if sign > 0 else "counter-clockwise"
        rules = [
            f"M is {curve.sense.words}.",
            f"It changes by {'minus ' * (sign < 0)}the area under V, and a {turn} couple adds to it.",
        ]
    changed = board.structure.kind != "beam"  # each member of a frame has its own senses
    new = [rule for rule in rules if board.is_new(rule) or (changed and rule is rules[0])]
    return " ".join([f"Walk from {start} to {end}.", *new])


def show_sag(board: Board, load: Scalar, length: Scalar) -> None:
    """How far the middle of a parabola stands from its chord."""
    first = board.is_new(show_sag)
    rule = [Label("q") * Label("ℓ") ** 2 / 8] * first
    lead = "Its sag from the chord, halfway" if first else "Its sag"
    board.find(Name("ΔM", "", Kind.MOMENT), *rule, Number(abs(load)) * worked(length) ** 2 / 8, lead=lead)
