"""Indeterminate trusses and frames, made determinate by assumptions about their forces."""

from analysis.approximations.assumptions import Misfit
from analysis.caching import cached_property
from solutions import needs
from solutions.errors import Unfit
from solutions.methods.approximate.gravity import Gravity
from solutions.methods.approximate.panels import Panels
from solutions.methods.approximate.storeys import Cantilever, Portal
from solutions.methods.base import Method

_BY_NAME: dict[str, type[Method]] = {
    "diagonals-share": Panels,
    "diagonals-tension": Panels,
    "girder-inflection": Gravity,
    "portal": Portal,
    "cantilever": Cantilever,
}


class Approximate(Method):
    """It hands the work to the approximation that the problem names."""

    topics = ("approximate-methods",)

    @cached_property
    def _named(self) -> Method:
        if not (name := self.board.structure.approximation):
            raise Unfit("The problem makes no simplifying assumptions, so its answers are the exact ones.")
        return _BY_NAME[name](self.board)

    def vet(self) -> None:
        board, named = self.board, self._named
        needs.require_stable(board)
        needs.require_standing_loads(board)
        needs.require_no_movements(board)
        if not any(map(needs.is_solved_for, board.variant.parts)):
            raise Unfit("Nothing that is asked depends on its assumptions.")
        if any(support.springs or support.move for support in board.structure.supports):
            raise Unfit("It knows nothing of springs and settlements.")
        try:
            named.vet()
        except Misfit as reason:
            raise Unfit(f"The approximation does not fit this structure: {reason}.") from None

    def work(self) -> None:
        self._named.work()

    def check(self) -> None:
        self._named.check()


METHOD = Approximate
