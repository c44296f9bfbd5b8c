"""The course of a solution that integrates the curvature twice."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import replace

from solutions.asked import reactions
from solutions.board import Board, in_a_list
from solutions.elastic import fitting
from solutions.elastic.checks import check_by_areas, check_reactions
from solutions.elastic.conditions import Condition, fix, state
from solutions.elastic.formulas import Formulas
from solutions.elastic.questions import answer_at_supports, as_asked
from solutions.elastic.redundants import Redundants
from solutions.maths import Name
from solutions.methods.base import Method
from solutions.statics import find


class Integrating(Method):
    topics = ("deflections",)

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.beam = as_asked(board)
        self.constants: list[Name] = []

    def vet(self) -> None:
        fitting.vet(self.beam)

    def work(self) -> None:
        board, beam = self.board, self.beam
        redundants = Redundants(beam)
        if not redundants.letters:
            self.answer_forces()
        find(beam.case, [hold.reaction for hold in beam.holds if hold.springy])
        unfixed = self.integrate()
        conditions = [*unfixed.at_supports(), *self.at_joins(unfixed)]
        unknowns = [*redundants.letters, *self.constants]
        board.step("Conditions on the curve", self.why_conditions())
        state(board, conditions)
        board.step("The constants", "Solve for ", in_a_list([*self.constants, *redundants.letters]), ".")
        fix(board, unknowns, conditions)
        fixed = board.now
        redundants.put_back()
        self.formulas = replace(self.finish(), step=fixed)
        self.formulas.answer_spots()
        answer_at_supports(beam)
        self.formulas.answer_functions()

    def check(self) -> None:
        check_reactions(self.beam)
        check_by_areas(self.formulas)

    def answer_forces(self) -> None:
        """Those that are asked, if statics alone gives them."""
        reactions.answer(self.board)

    def constant(self) -> Name:
        self.constants.append(Name("C", str(len(self.constants) + 1)))
        return self.constants[-1]

    def at_joins(self, formulas: Formulas) -> Iterable[Condition]:
        return ()

    @abstractmethod
    def integrate(self) -> Formulas:
        """Write M, and integrate it, with new constants."""

    @abstractmethod
    def why_conditions(self) -> str: ...

    @abstractmethod
    def finish(self) -> Formulas:
        """Write the formulas again, now that the constants are known."""
