"""The rules by which a diagram is marched, in the words that fit the direction of the march."""

from solutions.board import Board
from solutions.curves import Curve
from solutions.statics import Way


def rule_for(board: Board, curve: Curve, raising: Way | None, sign: int) -> str:
    """A force along `raising` adds to N or V. What has been said before is left out."""
    start, end = curve.run.nodes[0], curve.run.nodes[-1]
    if raising:
        toward = raising.sense.words.removeprefix("positive ")
        rules = [
            f"A force that points {toward} adds to {curve.letter}, and one that points the other way takes from it.",
            "A force makes a jump of its own size, and a distributed load a change equal to its area.",
        ]
    else:
        turn = "clockwise" if sign > 0 else "counter-clockwise"
        rules = [
            f"M is {curve.sense.words}.",
            f"It changes by {'minus ' * (sign < 0)}the area under V, and a {turn} couple makes it jump up.",
        ]
    said: set[str] = board.kept(rule_for, set)
    new = [rule for rule in rules if rule not in said or board.structure.kind != "beam" and rule is rules[0]]
    said.update(new)
    return " ".join([f"Walk from {start} to {end}.", *new])
