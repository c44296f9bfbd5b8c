"""Answering the parts that ask about one function."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from analysis.runs import Run
from analysis.scalars import Scalar
from problems.parts import Part
from problems.quantities import Extreme, Ordinate, Where, Zeros
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board, in_a_list, words
from solutions.curves.curve import Curve, bounds
from solutions.curves.extremes import Candidate, best, peaks, show_peak, shown_turn
from solutions.curves.locating import located
from solutions.curves.roots import show_root
from solutions.curves.values import known, size_at, tabulate_ends, value_at
from solutions.maths import ZERO, Call, Expansion, Number, Term, X, expand, number, worked
from solutions.needs import subject
from solutions.steps import Piece, Words

_SIGNS = {"max": (1,), "min": (-1,), "absmax": (1, -1)}
_WORDS = {"max": "greatest", "min": "least", "absmax": "largest in size"}


def read_off(board: Board, parts: Sequence[Part], curve: Curve) -> None:
    """Answer parts about the curve, in steps of their own.

    A part's run is the curve's, or a stretch of it in the same direction.
    """
    by_run: dict[Run, list[Part]] = {}
    for part in parts:
        by_run.setdefault(subject(part).line(board.variant), []).append(part)  # type: ignore[attr-defined]
    readers = [(_Reader(board, curve, run), asked) for run, asked in by_run.items()]
    for reader, asked in readers:
        for part in asked:
            if isinstance(part.quantity, Ordinate):
                reader.ordinate(part, part.quantity)
    for reader, asked in readers:
        reader.rest(asked)


@dataclass
class _Reader:
    """For the questions about one stretch of the curve."""

    board: Board
    curve: Curve
    run: Run

    def __post_init__(self) -> None:
        self.start = self.curve.run.distance_to(self.run.nodes[0])
        self.end = self.curve.run.distance_to(self.run.nodes[-1])
        self.indices = range(
            self.curve.holding(self.start, "after")[0], self.curve.holding(self.end, "before")[0] + 1
        )
        pieces = list(self.curve.pieces)
        first, last = self.indices[0], self.indices[-1]
        pieces[first] = pieces[first]._replace(start=self.start)
        pieces[last] = pieces[last]._replace(end=self.end)
        self.within = replace(self.curve, pieces=tuple(pieces))

    def ordinate(self, part: Part, ordinate: Ordinate) -> None:
        board, curve = self.board, self.curve
        place = self.start + ordinate.distance(board.variant)
        indices = curve.holding(place, ordinate.side)
        indices = [i for i in indices if i in self.indices] or [
            i for i in curve.holding(place) if i in self.indices
        ]
        index = min(indices, key=lambda i: len(curve.pieces[i].function.parts))
        found = known(curve, indices, place)
        self._shown_before(part, index, place)
        whole = len(curve.run.steps) == len(board.layout.links)
        title = "Values at the sections" + f" of {run_name(curve.run)}" * (not whole)
        if not found and board.steps[-1].title != title:
            why = "Put each section's ", X, " into the formula of the segment that holds it."
            board.step(title, *why * board.is_new(read_off))
        board.answer(part, found or value_at(board, curve, index, place, name_of(board, part)))

    def _shown_before(self, part: Part, index: int, place: Scalar) -> None:
        """A value can be read where it was found for another purpose, or in a formula that has no x."""
        curve = self.curve
        if found := known(curve, [index], place):
            self.board.gives_away(part, found.step)
        if not curve.pieces[index].function.degree():
            self.board.gives_away(part, curve.written_in.get(index, curve.step))

    def rest(self, parts: Sequence[Part]) -> None:
        extremes: dict[str, list[Part]] = {}
        for part in parts:
            match part.quantity:
                case Extreme(which) | Where(which):
                    extremes.setdefault(which, []).append(part)
                case Zeros():
                    self._zeros(part)
                case Ordinate():
                    pass
                case _:
                    self._function(part)
        for which, asked in extremes.items():
            self._extreme(which, asked)

    def _function(self, part: Part) -> None:
        board, curve = self.board, self.within
        pieces = [curve.pieces[index] for index in self.indices]
        board.gives_away(part, curve.written_in.get(self.indices[0], curve.step))
        if not expand(self.start):
            board.answer(part, tuple(pieces), curve.step)
            return
        moved = Expansion.of(X) + self.start
        pieces = [Piece(a - self.start, b - self.start, f.at({X: moved})) for a, b, f in pieces]
        why = f"Measured from {self.run.nodes[0]}, ", moved.term(), " takes the place of ", X, "."
        board.step(curve.title(board, self.run), *why)
        for start, end, function in pieces:
            lead = bounds(board, start, end)
            board.show(board.settle(curve.name(), function), function.term(), lead=lead)
        board.answer(part, tuple(pieces))

    def _extreme(self, which: str, parts: Sequence[Part]) -> None:
        board, curve, signs = self.board, self.within, _SIGNS[which]
        letter, inner = curve.name(), list(peaks(curve, self.indices, signs))
        if not any(curve.pieces[index].function for index in self.indices):
            self._nothing(parts)
            return
        board.step(f"The {_WORDS[which].removesuffix(' in size')} {curve.title(board, self.run)}")
        if inner:
            board.say(letter, f" is {_WORDS[which]} where its slope is zero, or else at an end of a segment.")
        else:
            turn = {"max": "peak", "min": "trough", "absmax": "peak or trough"}[which]
            board.say(letter, f" has no {turn} inside a segment, so it is {_WORDS[which]} at an end of one.")
        for peak in inner:
            if not shown_turn(curve, peak):
                show_peak(board, curve, peak)
        tabulate_ends(board, curve, self.indices)
        index, place = best(curve, self.indices, inner, signs)
        value = worked(curve.at(index, place))
        spot = self._side(index, place), curve.where(board, place)
        board.say(f"Of all the values found, the {_WORDS[which]} is the one ", spot, ".")
        for part in parts:
            if isinstance(part.quantity, Where):
                if root := shown_turn(curve, Candidate(index, place)):
                    board.gives_away(part, root.step)
                board.answer(part, board.find(name_of(board, part), self._measured(place), note=self._origin))
            else:
                self._shown_before(part, index, place)
                size = Call("abs", value) if which == "absmax" and size_at(curve, index, place) < 0 else value
                board.answer(part, board.find(name_of(board, part), size))

    def _side(self, index: int, place: Scalar) -> str:
        others = (other for other in self.curve.holding(place) if other != index and other in self.indices)
        for other in others:
            if self.curve.at(other, place) - self.curve.at(index, place):
                return "just before " if index < other else "just after "
        return "at "

    def _nothing(self, parts: Sequence[Part]) -> None:
        step = self.curve.step
        for part in parts:
            self.board.answer(part, ZERO, step)

    @property
    def _origin(self) -> str:
        return f"from {self.run.nodes[0]}"

    def _measured(self, place: Scalar) -> Term:
        """From the start of the question's own run."""
        return worked(place) - Number(self.start) if expand(self.start) else worked(place)

    def _zeros(self, part: Part) -> None:
        board, curve = self.board, self.within
        zeros = located([curve.pieces[index] for index in self.indices]).zeros()
        board.step(f"Where {curve.title(board, self.run)} changes sign")
        tabulate_ends(board, curve, self.indices)
        if not zeros:
            board.say(curve.name(), " does not change sign, within a segment or from one to the next.")
        places = [self._zero(*(self.start + end for end in zero.stretches[0])) for zero in zeros]
        if places and expand(self.start):
            board.say(f"The question measures {self._origin}.")
            for place in places:
                board.show(self._measured(place), worked(self._measured(place)), kind=Kind.LENGTH)
        board.answer(part, tuple(worked(self._measured(place)) for place in places))

    def _zero(self, place: Scalar, until: Scalar) -> Scalar:
        board, curve = self.board, self.within
        letter, indices = curve.name(), curve.holding(place)
        if not curve.same(place, until):
            ends = in_a_list([self._spot(place), self._spot(until)])
            board.say(letter, " is zero between ", ends, ", and has opposite signs on either side of that.")
        elif len(indices) > 1:
            jumps = curve.at(indices[0], place) - curve.at(indices[1], place)
            board.say(
                letter,
                " jumps across zero at " if jumps else " passes through zero at ",
                self._spot(place),
                ".",
            )
        elif found := known(curve, indices, place):
            board.say(
                letter,
                " passes through zero at ",
                self._spot(place),
                f", as step {(found.step or 0) + 1} found.",
            )
        else:
            board.say(letter, " crosses zero on the way ", curve.stretch(board, indices[0]), ".")
            curve.formula(board, indices[0])
            return number(show_root(board, curve.pieces[indices[0]].function, place))
        return place

    def _spot(self, place: Scalar) -> Words:
        node = self.curve.node_at(place)
        return words(X, " = ", self.board.amount(place, Kind.LENGTH), f" ({node})" * bool(node))
