"""The two moment-area theorems, with the M/EI diagram drawn by parts."""

from solutions import needs
from solutions.asked import internal_forces, reactions
from solutions.asked.reactions import name_of
from solutions.board import Board, in_a_list
from solutions.elastic import fitting
from solutions.elastic.beam import SLOPE, Beam
from solutions.elastic.checks import check_by_areas, check_by_integrating, check_reactions
from solutions.elastic.conditions import fix, state
from solutions.elastic.questions import Spot, along_the_beam, answer_at_supports, find_asked, hold_on, spots
from solutions.elastic.redundants import Redundants
from solutions.errors import Unfit
from solutions.maths import EI, Name, expand, names_in
from solutions.methods.base import Method
from solutions.methods.moment_area.general import formulas
from solutions.methods.moment_area.tangents import Tangents


class MomentArea(Method):
    topics = ("deflections",)

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.beam = Beam(board)

    def vet(self) -> None:
        fitting.vet(self.beam)
        if not self._free_spots() and not along_the_beam(self.board) and needs.degree(self.board) <= 0:
            raise Unfit("The supports themselves set every movement that is asked for.")

    def suits(self) -> bool:
        return not along_the_beam(self.board) and needs.degree(self.board) <= 0

    def work(self) -> None:
        board, beam = self.board, self.beam
        asked = sorted(self._free_spots(), key=lambda spot: spot.order != SLOPE)
        self._tangents = Tangents(beam, [spot.x for spot in asked])
        redundants = Redundants(beam)
        if redundants.letters:
            conditions = list(self._tangents.spare_conditions())
            board.step("Conditions at the other supports")
            board.say("The curve must meet these too, and that fixes ", in_a_list(redundants.letters), ".")
            state(board, conditions)
            fix(board, redundants.letters, conditions)
            redundants.put_back()
        else:
            reactions.answer(board)
            internal_forces.answer(board)
        for spot in asked:
            self._answer(spot)
        answer_at_supports(beam)
        if along_the_beam(board):
            self._formulas = formulas(self._tangents)
            self._formulas.answer_functions()

    def check(self) -> None:
        check_reactions(self.beam)
        totals = self._tangents.diagram.totals
        if chosen := min(totals, key=lambda each: (each.about is None, not expand(each.value)), default=None):
            check_by_integrating(self.beam, *chosen)
        else:
            check_by_areas(self._formulas)

    def _free_spots(self) -> list[Spot]:
        return [spot for spot in spots(self.beam) if not hold_on(self.beam, spot)]

    def _answer(self, spot: Spot) -> None:
        board, tangents = self.board, self._tangents
        if spot.order == SLOPE:
            value = tangents.slope(tangents.length_at(spot.x, spot.side), spot.x)
            board.gives_away(spot.part, tangents.diagram.step_showing(value))
        else:
            value = tangents.deflection(spot.x)
        if isinstance(value, Name) and value.value and set(names_in(value.value)) - {EI}:
            board.step(spot.part.description, "The reactions are known now, so put them in.")
            find_asked(board, spot.part, name_of(board, spot.part), value.value)
        else:
            board.answer(spot.part, value)


METHOD = MomentArea
