"""What the three methods for a beam's elastic curve can do, and the frame that they share."""

from analysis.structure import DistributedLoad, Linear
from solutions import needs
from solutions.board import Board
from solutions.elastic.beam import Beam
from solutions.elastic.questions import motion_of
from solutions.elastic.redundants import choose_redundants
from solutions.errors import Unfit


def vet(beam: Beam) -> None:
    board = beam.board
    if board.structure.kind != "beam":
        raise Unfit(f"It follows the curve of one straight beam, and this is a {board.structure.kind}.")
    needs.require_stable(board)
    needs.require_exact(board)
    needs.require_standing_loads(board)
    _require_plain_bending(board)
    movements = list(filter(needs.is_movement, board.variant.parts))
    if any(motion_of(part) == "ux" for part in movements):
        raise Unfit("It finds how a beam bends, and the problem asks for a movement along the beam.")
    if not movements and not (needs.degree(board) and any(map(needs.is_solved_for, board.variant.parts))):
        raise Unfit("No slope or deflection is asked for, and none is needed.")
    choose_redundants(beam)


def _require_plain_bending(board: Board) -> None:
    structure = board.structure
    if not structure.loads and not any(support.move for support in structure.supports):
        raise Unfit("Nothing bends the beam.")
    if any(release.frees - {"moment"} for release in structure.releases):
        raise Unfit("The beam has a sliding joint, where its curve is broken.")
    if any(
        isinstance(load, DistributedLoad) and not isinstance(load.intensity, Linear)
        for load in structure.loads
    ):
        raise Unfit("It takes distributed loads that are uniform or vary linearly, and not a formula.")
    held = [(support, restraint) for support in structure.supports for restraint in support.restraints()]
    if sloping := [support for support, restraint in held if all(map(float, restraint.axis[:2]))]:
        stays = any(abs(float(r.axis[0])) == 1 and r.stiffness is None and not s.move for s, r in held)
        stretches = structure.EA.default is not None or structure.EA.runs
        if stretches or not stays or any(support.move or support.springs for support in sloping):
            raise Unfit(f"The sloping support at {sloping[0].node} rises as the beam moves along its length.")
