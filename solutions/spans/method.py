"""What the two methods that find end moments have in common."""

from abc import abstractmethod

from problems.quantities import NodeDisplacement, Ordinate
from solutions import needs
from solutions.energy.fitting import require_within_reach
from solutions.errors import Unfit
from solutions.methods.base import Method
from solutions.spans.fitness import vetted
from solutions.spans.turning import Turning
from solutions.statics import Case


class EndMomentMethod(Method):
    """It leaves every end moment on the board, and statics carries on from them span by span."""

    @property
    def modified(self) -> bool:
        """Whether a span that ends on a pin is given its modified stiffness."""
        return True

    def vet(self) -> None:
        self.sway = vetted(self.board, self.modified)
        self.skeleton, self.turning = self.sway.skeleton, Turning(self.sway)
        left = [
            part
            for part in self.board.pending()
            if needs.is_movement(part) and not self.turning.answers(part)
        ]
        for part in left:
            if not isinstance(part.quantity, NodeDisplacement | Ordinate):
                raise Unfit(f"It finds movements at single places, and not this: {part.description}.")
        if left:
            require_within_reach(self.board)

    def suits(self) -> bool:
        return needs.degree(self.board) > 0

    def work(self) -> None:
        Case.own(self.board).is_plain = self.skeleton.is_plain
        self.find_end_moments()
        self.turning.answer()

    @abstractmethod
    def find_end_moments(self) -> None: ...

    def check(self) -> None:
        if not self.turning.check():
            super().check()
