"""What every hand method does."""

from abc import ABC, abstractmethod

from solutions.asked import counting, free_bodies
from solutions.board import Board
from solutions.errors import Unfit
from solutions.statics import Case, check


class Method(ABC):
    """One is made for each solution. Its module, named after it, calls the class `METHOD`."""

    topics: tuple[str, ...] = ()  # in which it is chosen before a simpler method

    def __init__(self, board: Board) -> None:
        self.board = board

    @abstractmethod
    def vet(self) -> None:
        """Raise Unfit unless it can answer every part. This is quick, and writes nothing."""

    def suits(self) -> bool:
        """Whether a lecturer would pick it for these questions, given that it fits."""
        return True

    def open(self) -> None:
        """Answer what comes before any method: a count of unknowns, and free-body diagrams."""
        counting.answer(self.board)
        free_bodies.answer(self.board)

    @abstractmethod
    def work(self) -> None:
        """Write the method's own steps. `solutions.asked` then answers the parts that are left."""

    def check(self) -> None:
        """Show in the current step that the result meets a condition that was not used to find it."""
        if not check(Case.own(self.board)):
            raise Unfit("It leaves nothing to check its result with.")
