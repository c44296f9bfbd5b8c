"""Rotations from the end moments: to answer what is asked, and to check that the spans fit together."""

from analysis.spans import End
from problems.parts import Part, Sense
from problems.quantities import Function, NodeDisplacement, Ordinate
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.asked.rotations import CLOCKWISE, COUNTERCLOCKWISE
from solutions.board import words
from solutions.errors import Unfit
from solutions.maths import ZERO, Label, Name, Term, expand, filled, names_in, total, worked
from solutions.spans.factors import is_clamped
from solutions.spans.fixed_ends import introduce
from solutions.spans.loads import from_the_table, length_letter, loads_across
from solutions.spans.span import Span, same
from solutions.spans.sway import Sway

_AS_A_SIMPLE_SPAN = (
    "Take the span as simply supported, and add the end slopes that the table of standard cases gives for "
    "its end moments and its loads. Clockwise is positive."
)


class Turning:
    """It is used once every end moment is on the board."""

    def __init__(self, sway: Sway) -> None:
        self.sway, self.skeleton, self.board = sway, sway.skeleton, sway.skeleton.board
        self._slopes: dict[Span, Name] = {}  # the ends whose rotation came from their end moments

    def answer(self) -> None:
        """The movements of joints, and the rotations of spans' ends."""
        board = self.board
        pending = [part for part in board.variant.parts if part.key not in board.answers]
        places = [(part, *place) for part in pending if (place := self._place(part))]
        ends = {part.key: self._end(node, end) for part, motion, node, end in places if motion == "rz"}
        lacking = [end for end in dict.fromkeys(ends.values()) if end and self._rotation(end) is None]
        if lacking:
            board.step("Rotations from the end moments", _AS_A_SIMPLE_SPAN)
        for end in lacking:
            if self._rotation(end) is None:
                self._find_slope(end)
        found: list[tuple[Part, Term]] = []
        for part, motion, node, _ in places:
            if motion != "rz":
                shift = self.sway.shifts[node][motion == "uy"]
                found.append((part, shift.at({name: name for name in shift.names}).term()))
            elif (turning := ends[part.key]) and (rotation := self._rotation(turning)):
                found.append((part, rotation if board.variant.posing.clockwise else -rotation))
        self._in_the_signs_asked(found, any(ends.values()))

    def answers(self, part: Part) -> bool:
        return self._place(part) is not None

    def check(self) -> bool:
        """Show that a span's end turns with its joint. False if no end is left that could."""
        board, skeleton = self.board, self.skeleton
        ends = [
            end
            for end in skeleton.ends
            if not end.hinged
            and end not in self._slopes
            and (self._rotation(end) or len(skeleton.at(end.near)) > 1)
        ]
        if not ends:
            return False
        end = min(ends, key=lambda end: (is_clamped(board, end.near), not loads_across(end)))
        must = "turn as its support does" if is_clamped(board, end.near) else "turn with the joint"
        board.say(f"The end {end.near.lstrip('_')} of {end.forward.name} must {must}. ", _AS_A_SIMPLE_SPAN)
        if self._rotation(end) is None:
            board.say("The joint's own rotation comes first, from another of its spans.")
            self._find_slope(next(other for other in skeleton.at(end.near) if other != end))
        rotation, (formula, slope) = self._rotation(end), self._slope(end)
        board.show(
            Label("φ", end.name), formula, slope, worked(slope), kind=Kind.ROTATION, note=self._tick(end)
        )
        if abs(float(expand(slope - rotation).number)) > 1e-6 * max(
            abs(float(expand(each).number)) for each in (*getattr(slope, "terms", ()), slope)
        ):
            raise Unfit("Its result does not pass its own check.")
        return True

    def _tick(self, end: Span) -> object:
        clamped = is_clamped(self.board, end.near)
        return "✓" if clamped else words("the same as ", self.skeleton.turn(end.near), " ✓")

    def _place(self, part: Part) -> tuple[str, str, End | None] | None:
        """What moves, if it is at a joint: the motion, the node, and the member's end if one is named."""
        asked, variant = part.quantity, self.board.variant
        if isinstance(asked, NodeDisplacement):
            return (asked.motion, asked.node, None) if asked.node in self.skeleton.nodes else None
        if (
            not (isinstance(asked, Ordinate) and isinstance(asked.curve, Function))
            or asked.curve.name in "NVM"
        ):
            return None
        run, distance = asked.curve.line(variant), asked.distance(variant)
        for at, node in enumerate(run.nodes):
            if node in self.skeleton.nodes and same(run.distances[at], distance):
                before = at == len(run.steps) or (at > 0 and asked.side == "before")
                return (
                    asked.curve.name,
                    node,
                    self.board.layout.end_at(node, run.nodes[at + (-1 if before else 1)]),
                )
        return None

    def _end(self, node: str, named: End | None) -> Span | None:
        """The span's end that has the rotation: the one that is named, or the simplest at the joint."""
        hinged = (end for end in self.skeleton.ends if end.end == named and end.hinged)
        lone = [end for end in self.skeleton.ends if end.near == node]
        simplest = min(self.skeleton.at(node), key=lambda end: len(loads_across(end)), default=None)
        return next(hinged, simplest or (lone[0] if len(lone) == 1 and not named else None))

    def _rotation(self, end: Span) -> Term | None:
        if end.hinged:
            return self._slopes.get(end)
        if is_clamped(self.board, end.near):
            return self.skeleton.imposed_turn(end.near)
        turn = self.skeleton.turn(end.near)
        return turn if turn.value else None

    def _find_slope(self, end: Span) -> None:
        own = Name("φ", end.name, Kind.ROTATION, Sense.CLOCKWISE)
        name = own if end.hinged else self.skeleton.turn(end.near)
        self._slopes[end] = self.board.find(name, *self._slope(end))

    def _slope(self, end: Span) -> tuple[Term, Term]:
        """In letters and in numbers, after a line that says what the letters stand for."""
        introduce(end)
        offset, L, EI = worked(self.sway.offset(end)), length_letter(end), Label("EI")
        in_letters, in_numbers = from_the_table(end, "slopes")
        moments = [(each.moment, count) for each, count in ((end, 3), (end.back, -6)) if expand(each.moment)]

        def bending(length: Term, rigidity: Term, loads: Term) -> Term:
            turns = (m * length / (abs(n) * rigidity) * (1 if n > 0 else -1) for m, n in moments)
            return total([*turns, 1 / rigidity * loads])

        chord = ZERO if offset is ZERO else Label("ψ", end.forward.name)
        if chord is not ZERO:
            self.board.say(
                "Its chord turns by ", chord, ": how far one end moves across it, over its length."
            )
        numbers = bending(end.length, end.rigidity, in_numbers) + offset / end.length
        return bending(L, EI, in_letters) + chord, filled(numbers)

    def _in_the_signs_asked(self, found: list[tuple[Part, Term]], turned: bool) -> None:
        board, said = self.board, []
        if not found:
            return
        if turned and board.variant.posing.clockwise:
            said += ["The question takes a rotation ", CLOCKWISE, " clockwise, as the working does."]
        elif turned:
            said += [
                "The question takes a rotation ",
                COUNTERCLOCKWISE,
                " counter-clockwise, and ",
                CLOCKWISE,
                " is clockwise.",
            ]
        if any(part.kind is not Kind.ROTATION for part, _ in found):
            said += [" " * turned, "A movement is asked as positive to the right, or upward."]
        board.step("Movements in the signs that are asked", said)
        for part, term in found:
            steps = (name.step for name in names_in(term) if name.step is not None)
            board.gives_away(part, max(steps, default=None))
            name = name_of(board, part)
            repeats = isinstance(term, Name) and term.symbol == name.symbol
            board.answer(part, board.find(name, worked(term) if repeats else term))
