"""What the two methods for N, V and M share."""

from problems.parts import Form
from solutions import needs
from solutions.asked import reactions, resultants
from solutions.diagrams.arches import require_workable
from solutions.diagrams.checking import check_a_section
from solutions.diagrams.questions import function_of, is_drawn, letters, pending_forces
from solutions.energy.fitting import require_within_reach
from solutions.errors import Unfit
from solutions.methods.base import Method
from solutions.statics import Case, find
from solutions.statics.bodies import whole


class ForcesMethod(Method):
    def vet(self) -> None:
        board = self.board
        if not (parts := pending_forces(board)):
            raise Unfit("The problem asks for no axial force, shear or moment along a member.")
        needs.require_exact(board)
        needs.require_standing_loads(board)
        if self.asks_movements():
            require_within_reach(board)
        needs.require_determinate(board)
        for part in parts:
            if (run := function_of(part).line(board.variant)).curved:
                require_workable(run, part)
        Case.own(board).loads(whole(board.layout))

    def asks_movements(self) -> bool:
        """Unit loads then find them, though another method would be the first choice."""
        return any(map(needs.is_movement, self.board.variant.parts))

    def wants_drawing(self) -> bool:
        """Whether diagrams are to be drawn, and no formula is asked for."""
        whole = [part for part in pending_forces(self.board) if part.form is Form.FUNCTION]
        return bool(whole) and all(map(is_drawn, whole))

    def find_reactions(self) -> None:
        """Those that bear on the questions or on the check."""
        board, case = self.board, Case.own(self.board)
        resultants.answer(board)
        wanted = case.reactions
        if board.structure.kind == "beam" and "N" not in letters(
            filter(needs.is_internal_force, board.variant.parts)
        ):
            pushes = (case.unknowns.reactions(support.node).get("Rx") for support in board.structure.supports)
            idle = [push.size for push in pushes if push]
            wanted = [name for name in wanted if name not in idle]
        find(case, wanted)
        reactions.answer(board)

    def check(self) -> None:
        if not check_a_section(Case.own(self.board)):
            super().check()
