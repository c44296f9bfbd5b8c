"""N, V and M from the equilibrium of one side of a cut."""

from solutions import needs
from solutions.errors import Unfit
from solutions.methods.base import Method


class Functions(Method):
    topics = ("section-forces", "beam-diagrams", "frame-diagrams", "arches")

    def vet(self) -> None:
        board = self.board
        if board.structure.kind == "truss" or not any(map(needs.is_internal_force, board.variant.parts)):
            raise Unfit("The problem asks for no axial force, shear or moment along a member.")
        needs.require_exact(board)
        needs.require_standing_loads(board)
        needs.require_no_movements(board)
        needs.require_determinate(board)

    def work(self) -> None: ...


METHOD = Functions
