"""Counting, resultants, reactions and hinge forces, from free bodies alone."""

from problems.quantities import Classification, Degree
from problems.quantities.free_body import FreeBody
from solutions import needs
from solutions.asked import counting, resultants
from solutions.maths import number
from solutions.methods.base import Method
from solutions.statics import Case, find


class Equilibrium(Method):
    topics = ("force-systems", "determinacy", "reactions")

    def vet(self) -> None:
        board = self.board
        if not self._solves:
            return
        needs.require_standing_loads(board)
        needs.require_exact(board)
        needs.require_determinate(board)
        needs.require_no_movements(board)

    def suits(self) -> bool:
        variant = self.board.variant
        return variant.problem.topic in self.topics or not any(map(needs.is_internal_force, variant.parts))

    def open(self) -> None:
        board = self.board
        counting.answer(board)
        if self._solves and not board.steps and not number(counting.count(board)):
            board.say("There are as many equations as unknowns, so equilibrium alone can find them.")
        super().open()

    def work(self) -> None:
        if self._solves:
            resultants.answer(self.board)
            find(case := Case.own(self.board), case.reactions)

    def check(self) -> None:
        quantities = [part.quantity for part in self.board.variant.parts]
        if self._solves:
            super().check()
        elif all(isinstance(each, Degree | Classification) for each in quantities):
            counting.recount(self.board)
        else:
            resultants.check(self.board)

    @property
    def _solves(self) -> bool:
        parts = self.board.variant.parts
        return any(needs.is_solved_for(part) and not isinstance(part.quantity, FreeBody) for part in parts)


METHOD = Equilibrium
