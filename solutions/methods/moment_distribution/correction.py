"""The correction for one sway: a frame that is held still, plus a share of one that is pushed sideways."""

import math
from collections.abc import Mapping

from problems.parts import Sense
from problems.units import Kind
from solutions.errors import Unfit
from solutions.maths import (
    EI,
    ZERO,
    Label,
    Name,
    Number,
    Term,
    expand,
    number,
    signed,
    summands,
    total,
    worked,
)
from solutions.methods.moment_distribution.rounds import Distribution
from solutions.methods.moment_distribution.table import distribute
from solutions.solving import solve_one
from solutions.spans.loads import length_letter
from solutions.spans.span import Span, same
from solutions.spans.sway import Sway

_TRIAL_MOMENT = 100  # about what the trial sway's largest fixed-end moment comes to


def require_correctable(sway: Sway) -> None:
    """Not every course teaches the correction, so it is made only for a problem that names this method."""
    board = sway.skeleton.board
    problem, (node, axis) = board.variant.problem, sway.leaders[sway.sways[0]]
    plain = not (axis or sway.sways[1:] or problem.symbols or any(s.move for s in board.structure.supports))
    if not (plain and problem.file.method == "moment-distribution"):
        raise Unfit(
            f"It holds every joint in its place, and here {node.lstrip('_')} is free to move "
            f"{'up or down' if axis else 'sideways'}. Slope-deflection allows for such a sway."
        )


class Correction:
    """What belongs to the held frame has the subscript 0, and what belongs to the trial sway has 1."""

    def __init__(self, sway: Sway) -> None:
        self.sway, self.skeleton, self.board = sway, sway.skeleton, sway.skeleton.board
        [self.shift] = sway.sways
        self.node = sway.leaders[self.shift][0].lstrip("_")
        self.ends = [end for end in self.skeleton.ends if end not in self.skeleton.released]

    def introduce(self) -> None:
        self.board.step(
            "The frame can sway",
            f"A distribution holds every joint in its place, but {self.node} can move sideways. So first "
            f"hold {self.node} with a prop, and find the prop's force. Then push {self.node} sideways, with "
            "no loads. Add as much of that second case as leaves no force in the prop.",
        )
        self.board.say("The subscript 0 marks the frame that is held, and 1 the one that is pushed.")

    def distribute(self, factors: Mapping[Span, Name]) -> None:
        held, pushed = self._moments("0"), self._moments("1")
        distribute(Distribution(self.skeleton, factors, {}), held, " with the frame held")
        holding = self._prop("0", held, "The force that holds the frame")
        trial, locked = self._trial_sway()
        distribute(Distribution(self.skeleton, factors, locked, loaded=False), pushed, " for the trial sway")
        pushing = self._prop("1", pushed, "The force that causes the trial sway")
        board, share = self.board, Name(self.board.free_letter("k", "c", "s"))
        board.step(
            "Add the two cases", "There is really no prop, so take ", share, " times the trial sway, where:"
        )
        solve_one(board, share, holding + share * pushing)
        board.find(self.shift, share * trial, note="the real sway, positive to the right")
        for end in self.ends:
            board.find(end.moment, held[end] + share * pushed[end])

    def _moments(self, mark: str) -> dict[Span, Name]:
        return {end: Name("M", f"{end.name},{mark}", Kind.MOMENT, Sense.CLOCKWISE) for end in self.ends}

    def _trial_sway(self) -> tuple[Name, dict[Span, Name]]:
        """With the moments that it causes while the joints are locked."""
        board, spans = self.board, self.sway.turned_by(self.shift)
        trial, locked = Name("Δ", "1", Kind.DISPLACEMENT), dict[Span, Name]()
        moments = {
            span: -(6 * span.rigidity * (self._across(span) * trial) / span.length**2) for span in spans
        }
        largest = max(abs(float(number(moment, {trial: 1}))) for moment in moments.values())
        size = Number(10.0 ** round(math.log10(_TRIAL_MOMENT / largest)))
        board.step(
            "A trial sway",
            f"Take off the loads, lock the joints, and move {self.node} to the right. Any distance will do:",
        )
        board.find(trial, size / EI if EI in expand(spans[0].rigidity).names else size)
        board.say(
            "A locked span whose ends move across each other by ", Label("Δ"), ", turning it clockwise, has ",
            -(6 * Label("EI") * Label("Δ") / length_letter(spans[0]) ** 2), " on both of them.",
        )  # fmt: skip
        for span, moment in moments.items():
            name = Name("FEM", f"{span.name},1", Kind.MOMENT)
            locked[span] = locked[span.back] = board.find(name, moment)
        return trial, locked

    def _across(self, span: Span) -> Term:
        """How far one end moves across the span against the other, when the sway is 1."""
        share = self.sway.offset(span).coefficient(self.shift).number
        return signed(round(float(share)) if same(abs(share), 1) else share)

    def _prop(self, mark: str, moments: Mapping[Span, Name], title: str) -> Name:
        board, spans, loaded = self.board, self.sway.turned_by(self.shift), mark == "0"
        force = Name(board.free_letter("R", "S", "T"), mark, Kind.FORCE, Sense.RIGHT)
        board.step(title)
        if not loaded:
            board.say("The same equation, with no loads, gives the force ", force, ".")
        elif all(same(self._across(span), 1) for span in spans):
            board.say(
                "Through its end moments a column pushes its top to the right, by their sum over its height. "
                "A side load counts by the share of it that reaches the top. These and the prop's force ",
                force, " must balance.",
            )  # fmt: skip
        else:
            board.say(
                f"Use virtual work. Let {self.node} move by 1, with the members straight and the joints not "
                "turning. End moments work through their chord's rotation, and the loads and the prop's ",
                force, " through the distances that they move. The sum is zero.",
            )  # fmt: skip
        pushes = []
        for span in spans:
            ends = (moments.get(end) or (worked(end.moment) if loaded else ZERO) for end in (span, span.back))
            pushes.append(self._across(span) * (total(ends) / span.length))
        pushed = total([*pushes, self.sway.work_of_loads(self.shift) if loaded else ZERO])
        board.show(force + pushed, ZERO)
        return board.find(force, total(-each for each in summands(pushed)))
