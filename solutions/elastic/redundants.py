"""An indeterminate beam's redundant reactions, carried as letters until its curve fixes them."""

from dataclasses import replace
from itertools import combinations

from problems.parts import Form
from solutions import needs
from solutions.board import in_a_list
from solutions.curves.curve import Curve, bounds
from solutions.diagrams.cutting import curves_found
from solutions.elastic.beam import SLOPE, Beam, Hold
from solutions.errors import Unfit
from solutions.maths import Name, names_in
from solutions.statics.planning import plan

_EXTRA = {1: "one reaction", 2: "two reactions", 3: "three reactions"}


def choose_redundants(beam: Beam) -> list[Name]:
    """Springs first, then the inner supports, then simple ends, so that a cantilever or a span is left."""
    if (degree := needs.degree(beam.board)) <= 0:
        return []
    if degree not in _EXTRA:
        raise Unfit(f"The beam is indeterminate to degree {degree}: too many letters to carry by hand.")
    clamped = {hold.node for hold in beam.holds if hold.order == SLOPE}

    def rank(hold: Hold) -> tuple[bool, ...]:
        at_an_end = beam.same(hold.x, 0) or beam.same(hold.x, beam.run.length)
        return not hold.springy, hold.node in clamped, at_an_end

    across = [hold.reaction for hold in sorted(beam.holds, key=rank)]
    for chosen in combinations(across, degree):
        if plan(beam.case.options(), across, chosen) is not None and len(chosen) == _across(beam):
            return list(chosen)
    raise Unfit("The beam is indeterminate along its length, which its bending does not settle.")


def _across(beam: Beam) -> int:
    """How many more reactions act across the beam than its equations can find."""
    return len(beam.holds) - 2 - len(beam.hinges)


class Redundants:
    """Statics takes a reaction for known once it has a value, so each is given a letter for its value."""

    def __init__(self, beam: Beam) -> None:
        self._beam, self._reactions = beam, choose_redundants(beam)
        self.letters = [replace(reaction) for reaction in self._reactions]
        if self.letters:
            one = len(self.letters) == 1
            beam.board.step(
                "The redundant" + "s" * (not one),
                f"The beam has {_EXTRA[len(self.letters)]} more than",
                " equilibrium can find. Carry ",
                in_a_list(self.letters),
                " as a letter" if one else " as letters",
                ". Each support also sets a condition on the curve, and those will fix ",
                "it." if one else "them.",
            )
        for reaction, letter in zip(self._reactions, self.letters, strict=True):
            reaction.value = letter

    def put_back(self) -> None:
        """Once the letters have values: all that statics found in terms of them."""
        board, case = self._beam.board, self._beam.case
        for reaction, letter in zip(self._reactions, self.letters, strict=True):
            reaction.value, reaction.step = letter.value, letter.step
        lettered = [name for name in case.unknowns.names if name.value and names_in(name.value)]
        if lettered:
            board.step(
                "The other reactions", "Put ", in_a_list(self.letters), " back into what statics gave."
            )
        for name in sorted(lettered, key=lambda name: (name.step, name.symbol.text)):
            board.find(name, name.value)
        for curve in curves_found(case).values() if self.letters else ():
            self._rewrite(curve)

    def _rewrite(self, curve: Curve) -> None:
        board, lettered = self._beam.board, curve.pieces
        curve.pieces = tuple(piece._replace(function=piece.function.at({})) for piece in lettered)
        if any(needs.is_internal_force(part) or part.form is Form.SHAPE for part in board.pending()):
            board.step(f"{curve.letter} without the letters", "Put in ", in_a_list(self.letters), ".")
            curve.step = board.now
            for start, end, function in lettered:
                board.find(curve.name(), function.term(), lead=bounds(board, start, end))
