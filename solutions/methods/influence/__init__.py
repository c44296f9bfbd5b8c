"""Influence lines from a unit load at x, and the worst that a train of loads does on them."""

from analysis.caching import cached_property
from analysis.runs import Run
from problems.parts import Part
from solutions.errors import Unfit
from solutions.methods.base import Method
from solutions.methods.influence.checks import check_absolute, check_line, check_shape
from solutions.methods.influence.crossing import Crossing
from solutions.methods.influence.fitting import vet_crossing, vet_parts
from solutions.methods.influence.questions import deck_of
from solutions.needs import is_moving, require_exact, require_stable


class InfluenceLines(Method):
    topics = ("influence-lines", "moving-loads")

    def vet(self) -> None:
        board = self.board
        if not (parts := list(filter(is_moving, board.variant.parts))):
            raise Unfit("Nothing is asked about a moving load.")
        require_stable(board)
        require_exact(board)
        vet_parts(board, parts)
        for crossing in self._crossings:
            vet_crossing(crossing)

    def work(self) -> None:
        for crossing in self._crossings:
            crossing.answer()

    def check(self) -> None:
        crossing = self._crossings[-1]
        if crossing.absolutes:
            check_absolute(self.board, next(iter(crossing.absolutes.values())))
        elif crossing.shapes:
            check_shape(self.board, *crossing.shapes[0])
        elif not any(check_line(crossing.case, line) for line in reversed(crossing.lines.values())):
            raise Unfit("It leaves nothing to check its result with.")

    @cached_property
    def _crossings(self) -> list[Crossing]:
        decks: dict[Run, list[Part]] = {}
        for part in filter(is_moving, self.board.variant.parts):
            decks.setdefault(deck_of(self.board, part), []).append(part)
        return [Crossing(self.board, run, parts) for run, parts in decks.items()]


METHOD = InfluenceLines
