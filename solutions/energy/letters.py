"""The loads that Castigliano's theorem differentiates by: a real one where one acts, or a dummy."""

from collections.abc import Iterable
from dataclasses import dataclass

from analysis.scalars import Scalar
from analysis.structure import Couple, Load, PointForce
from problems.units import Kind
from solutions.board import Board, words
from solutions.energy.redundants import UnitLoad
from solutions.energy.targets import Target
from solutions.maths import ZERO, Name, Number, Term
from solutions.statics.ways import sign
from solutions.steps import Words


@dataclass(frozen=True)
class Letter:
    """It stands for the load that it `replaces`, which points along the target's movement if `sign` is 1."""

    name: Name
    target: Target
    size: Term = ZERO
    sign: int = 1
    replaces: Load | None = None

    @property
    def load(self) -> UnitLoad:
        return self.target.load.times(self.sign)

    def handy_size(self, board: Board) -> Term:
        """Its own, or for a dummy that of a real load of its kind, or else 1."""
        sizes = (_size(load) for load in board.structure.loads if type(load) is type(self.load))
        return self.size if self.replaces else Number(next((size for size in sizes if size != 0), 1))

    def introduced(self, board: Board, asked: Name) -> Words:
        noun, place = self.target.noun, self.target.place
        if self.replaces:
            size = board.amount(self.size, self.name.kind)
            return words(
                "To find ", asked, ", write ", self.name, f" for the {noun} ", place, ", which is ", size, "."
            )
        dummy = words(f"add a dummy {noun} ", self.name, " ", place, f", {self.target.sense}.")
        return words(f"No {noun} acts along ", asked, ", so ", dummy)


def letters_for(board: Board, wanted: Iterable[Target]) -> list[Letter]:
    found: list[Letter] = []
    for target in wanted:
        load, along = next(
            ((load, a) for load in board.structure.loads if (a := _along(load, target))), (None, 0)
        )
        usual = ("M′", "M″") if target.motion == "rz" else ("P", "F", "S") if load else ("Q", "F", "S")
        taken = {other.name.letter for other in found}
        letter = board.free_letter(*([each for each in usual if each not in taken] or usual))
        kind = Kind.MOMENT if target.motion == "rz" else Kind.FORCE
        name = Name(letter, str(len(found) + 1) * (letter in taken), kind)
        found.append(Letter(name, target, Number(_size(load)), along, load) if load else Letter(name, target))
    return found


def _size(load: Load) -> Scalar:
    return abs(load.force if isinstance(load, PointForce) else load.moment if isinstance(load, Couple) else 0)


def _along(load: Load, target: Target) -> int:
    """1 or −1 if the load does work through just that movement, by its sense. Otherwise 0."""
    if isinstance(load, Couple) and (target.motion, target.node, target.toward) == (
        "rz",
        load.node,
        load.toward,
    ):
        return sign(load.moment)
    if isinstance(load, PointForce) and target.motion != "rz" and load.node == target.node:
        x, y = load.direction.x, load.direction.y
        along, across = (x, y) if target.motion == "ux" else (y, x)
        return 0 if float(across) else sign(along) * sign(load.force)
    return 0
