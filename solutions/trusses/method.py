"""What the methods of joints and of sections share."""

from abc import abstractmethod

from analysis.caching import cached_property
from problems.quantities.free_body import FreeBody
from solutions import needs
from solutions.asked.bar_forces import needed_bars
from solutions.asked.reactions import asked_reactions
from solutions.energy.fitting import require_within_reach
from solutions.errors import Unfit
from solutions.maths import Name
from solutions.methods.base import Method
from solutions.statics import Case
from solutions.statics.bodies import of_nodes
from solutions.trusses.checking import check_bars
from solutions.trusses.inspection import idle_bars
from solutions.trusses.stages import Stage
from solutions.trusses.truss import Truss, is_truss
from solutions.trusses.writing import Writer


class Questions:
    """What a problem asks of its truss. It is made before anything is answered."""

    def __init__(self, truss: Truss) -> None:
        board, case = truss.board, truss.case
        self.bars = [case.unknowns.bar(link) for link in needed_bars(board)]
        self.reactions = asked_reactions(board)
        drawn = (part.quantity for part in board.variant.parts if isinstance(part.quantity, FreeBody))
        pieces = (each.body(board.variant).piece for each in drawn)
        bodies = (of_nodes(board.layout, set(filter(piece.holds, piece.nodes))) for piece in pieces)
        self.bodies = [body for body in bodies if body != truss.whole]  # whose free bodies are asked for


class TrussMethod(Method):
    topics = ("trusses",)

    @cached_property
    def truss(self) -> Truss:
        return Truss.of(Case.own(self.board))

    @cached_property
    def asked(self) -> Questions:
        return Questions(self.truss)

    @cached_property
    def writer(self) -> Writer:
        return Writer(self.truss)

    def vet(self) -> None:
        board = self.board
        if not is_truss(Case.own(board)):
            raise Unfit("It is for a truss, whose members are all bars with loads only at the joints.")
        needs.require_standing_loads(board)
        if not self.asked.bars:
            raise Unfit("It finds the forces in bars, and none is asked for.")
        needs.require_exact(board)
        needs.require_determinate(board)
        if any(map(needs.is_movement, board.variant.parts)):
            require_within_reach(board)

    def wanted(self) -> list[Name]:
        """If a bar that is asked for is a zero-force bar, all of those are picked out."""
        idle = [name for stage in idle_bars(self.truss) for name in stage.finds]
        more = idle if set(idle).intersection(self.asked.bars) else []
        return self.truss.case.missing(*self.asked.bars, *self.asked.reactions, *more)

    @abstractmethod
    def stages(self) -> list[Stage]:
        """From what is known now."""

    def work(self) -> None:
        self.writer.write(self.stages())

    def check(self) -> None:
        if not (self.asked.bars and check_bars(self.truss, self.asked.bars)):
            super().check()
