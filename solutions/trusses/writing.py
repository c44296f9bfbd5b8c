"""Putting the stages on the board."""

from collections.abc import Sequence

from problems.figures.bodies import Centre
from solutions.board import in_a_list, words
from solutions.maths import ZERO, Name
from solutions.statics import SUM_X, SUM_Y, Body
from solutions.statics.finding import centre_off, follow
from solutions.statics.planning import Move, Option
from solutions.trusses.equations import solve, solve_briefly
from solutions.trusses.inspection import find_equal, say_idle, why_equal
from solutions.trusses.slopes import say_slopes
from solutions.trusses.stages import Equal, Idle, Joint, Reactions, Section, Stage
from solutions.trusses.truss import Truss
from solutions.trusses.wording import why

_TENSION = "Every bar is drawn in tension, pulling away from its joint, so a minus will mean compression."


class Writer:
    """It remembers the body that was drawn last, and what it has explained."""

    def __init__(self, truss: Truss) -> None:
        self.truss, self.case, self.board = truss, truss.case, truss.board
        self._last: Body | Equal | None = None
        self._marked: Centre | None = None

    def write(self, stages: Sequence[Stage]) -> None:
        """The reactions come first, and then all the zero-force bars."""
        for stage in stages:
            if isinstance(stage, Reactions):
                follow(self.case, _moves(self.truss, stage))
        if idle := [stage for stage in stages if isinstance(stage, Idle)]:
            self.board.step("Zero-force bars", "Some bars can be seen to carry nothing.")
            say_idle(self.truss, idle)
        for stage in stages:
            if not isinstance(stage, Reactions | Idle):
                self.stage(stage)

    def stage(self, stage: Stage) -> None:
        if isinstance(stage, Equal):
            if not isinstance(self._last, Equal):
                self.board.step("Equal forces, by inspection")
            self.board.say(why_equal(self.truss, stage))
            find_equal(self.truss, stage)
            self._last = stage
        elif isinstance(stage, Joint):
            self._joint(stage)
        elif isinstance(stage, Section):
            self.cut(stage.option)
            self.board.step(f"Force in {self._called(*stage.finds)}", why(self.truss, stage.option))
            if self._centre(stage.option) not in (None, self._marked):
                self._draw(stage.option.body, self._centre(stage.option))
            say_slopes(self.truss, [stage.option])
            solve(self.case, Move((stage.option,), stage.finds))

    def cut(self, option: Option) -> None:
        """Begin a step that shows one side of a section, unless that is the body in hand."""
        if (body := option.body) != self._last:
            bars = self.truss.named(self.truss.cut(body))
            held = any(name not in self.truss.bars for name in self.truss.held(body))
            kept = self.truss.side(body) + ", which has no support" * (not held)
            self.board.step(f"Section through {bars}", f"Cut {bars}, and keep {kept}.", self._convention())
            self._draw(body, self._centre(option))

    def _joint(self, stage: Joint) -> None:
        body, moves = self.truss.joints[stage.node], _moves(self.truss, stage)
        unknown = self.case.missing(*self.truss.held(body))
        known = [bar for bar in self.truss.cut(body) if bar not in unknown]
        if others := [name for name in unknown if name not in stage.finds]:
            reason = words(in_a_list(others), " are in line, so the forces across them give ", *stage.finds)
        elif known:
            reason = words(f"With {self.truss.named(known)} known, that leaves ", in_a_list(unknown))
        else:
            reason = words("A joint’s two equations are enough here, to find ", in_a_list(unknown))
        self.board.step(f"Joint {stage.node}", reason, ".", self._convention())
        self._draw(body)
        say_slopes(self.truss, (option for move in moves for option in move.options))
        for move in moves:
            solve(self.case, move)

    def _draw(self, body: Body, centre: Centre | None = None) -> None:
        self.truss.draw(body, centre)
        self._last, self._marked = body, centre

    def _centre(self, option: Option) -> Centre | None:
        return centre_off(self.case, option.body, [option])

    def _convention(self) -> str:
        return f" {_TENSION}" if self.board.is_new(_TENSION) else ""

    def _called(self, name: Name) -> str:
        return self.truss.named([name]) if name in self.truss.bars else "the support"


def write_briefly(truss: Truss, stages: Sequence[Stage], say_why: bool = True) -> None:
    """In one step, with one line for each force."""
    if not stages:
        return
    truss.board.step(
        "Bar forces, joint by joint", *["Tension is positive. Each line finds one more force."] * say_why
    )
    say_idle(truss, [stage for stage in stages if isinstance(stage, Idle)])
    for stage in stages:
        if isinstance(stage, Equal):
            find_equal(truss, stage, f"Joint {stage.node}, two forces in line")
        elif not isinstance(stage, Idle):
            for move in _moves(truss, stage):
                say_slopes(truss, move.options)
                solve_briefly(truss.case, move)


def _moves(truss: Truss, stage: Stage) -> list[Move]:
    if isinstance(stage, Section):
        return [Move((stage.option,), stage.finds)]
    if not isinstance(stage, Joint):
        return truss.reaction_moves(stage.finds) or []
    options, known, moves = truss.options(truss.joints[stage.node]), truss.known, []
    if len(stage.finds) == 2:
        options = [o for o in options if o.balance in (SUM_X, SUM_Y) or _are_square(truss, stage)]
    while left := [name for name in stage.finds if name not in known]:
        ready = [(o, name) for o in options for name in left if o.weights.keys() - known == {name}]
        if not ready:
            return [Move(tuple(o for o in options if o.balance in (SUM_X, SUM_Y)), stage.finds)]
        option, name = min(ready, key=lambda each: each[0].cost)
        moves.append(Move((option,), (name,)))
        known.add(name)
    return moves


def _are_square(truss: Truss, joint: Joint) -> bool:
    """Whether its two unknowns are at right angles, so that forces are easily summed along each."""
    one, other = (truss.held(truss.joints[joint.node])[name].way for name in joint.finds)
    return bool(one and other and one.on(other) is ZERO)
