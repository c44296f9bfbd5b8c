"""A building frame under side loads, with a hinge at the middle of each column and girder."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from analysis.runs import Run
from problems.quantities.wording import listed
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, Number, Term, names_in
from solutions.methods.approximate.frames import Frame, Piece, called, solving_piece
from solutions.methods.approximate.hinged import Hinge, Hinged
from solutions.statics import Body
from solutions.statics.bodies import spread
from solutions.statics.planning import Option
from solutions.trusses.stages import Stage

_JOINT = (
    "Its hinges pass on N, drawn as tension, and V, drawn so as to turn the piece clockwise, but no moment."
)
_ENDS = "End forces"


@dataclass(frozen=True, eq=False)
class AtAnEnd(Stage):
    """A force on a member's end, from those at its hinge."""

    term: Term


class SideLoads(Frame):
    steady = True
    rule: str  # its own assumption

    @abstractmethod
    def storey(self, columns: Sequence[Run], joints: Sequence[Piece], known: set[Name]) -> Iterator[Stage]:
        """What its own assumption gives, which it adds to `known`."""

    @cached_property
    def hinges(self) -> dict[Run, Hinge]:
        """A pinned base is its column's hinge."""
        tenths = {each: 0 if self.grid.bases.get(each.nodes[0]) == "pin" else 5 for each in self.members}
        return {each: Hinge(each, at, f"_mid{called(each)}").placed() for each, at in tenths.items()}

    @cached_property
    def hinged(self) -> Hinged:
        passed = {hinge: {key: self.forces(each)[key] for key in "NV"} for each, hinge in self.hinges.items()}
        return Hinged(self.board, self.members, passed)

    def vet(self) -> None:
        self.grid.require_side_loads()
        super().vet()

    def same(self, name: Name) -> Name:
        return next(
            (self.forces(m)[key] for m in self.members for key in "NV" if self.forces(m, 1)[key] is name),
            name,
        )

    def assume(self) -> None:
        pinned = " A column on a pinned base has its zero moment at the pin instead."
        self.board.say(
            "Side loads bend each column and girder into an S. So assume that its moment is zero at its"
            " middle, and put a hinge there.",
            pinned * ("pin" in self.grid.bases.values()),
            f" {self.rule}",
        )
        self.board.say("No load acts between the joints, so each member has one N and one V all along it.")

    def plan(self) -> list[Stage]:
        known, stages = set[Name](), list[Stage]()
        storeys = sorted(map(self.exact, self.grid.storeys()), key=lambda each: self.columns.index(each[0]))
        for columns in storeys:
            outside_in = sorted(columns, key=lambda c: min(columns.index(c), columns[::-1].index(c)))
            joints = [self._joints[column.nodes[-1]] for column in outside_in]
            stages += self.storey(columns, joints, known)
            stages += [stage for joint in joints for stage in solving_piece(joint, known)]
        stages += [stage for base in self._bases() for stage in solving_piece(base, known)]
        return stages + [
            stage for member in self.members for stage in self._ends(member) if stage.needs <= known
        ]

    def spare(self) -> list[Piece]:
        return list(self._joints.values())

    def above(self, columns: Sequence[Run]) -> tuple[Body, str]:
        """All that a storey's columns carry, and what it is called."""
        hinged = self.hinged
        body = spread(hinged.layout, columns[0].nodes[-1], {hinged.beyond(self.hinges[c]) for c in columns})
        if body.nodes & self.grid.bases.keys():
            raise Unfit(
                "Its floors are at split levels, so no cut through one storey’s columns parts the frame."
            )
        return (
            body,
            f"all that is above the hinges of columns {listed([called(column) for column in columns])}",
        )

    def write(self, stage: Stage) -> None:
        if not isinstance(stage, AtAnEnd):
            super().write(stage)
            return
        if self.board.steps[-1].title != _ENDS:
            self.board.step(
                _ENDS,
                "From a joint to its hinge, a member is a cantilever that carries V at the tip. So the moment on"
                " its end, clockwise positive, is −V times that length.",
            )
        self.board.find(*stage.finds, stage.term)

    @cached_property
    def _joints(self) -> dict[str, Piece]:
        tops = (column.nodes[-1] for column in self.columns)
        return {
            top: Piece(
                f"the piece at {top}, out to its hinges", f"The piece at {top}", self._three(top), _JOINT
            )
            for top in tops
        }

    def _bases(self) -> Iterator[Piece]:
        for base, kind in self.grid.bases.items():
            name = (
                f"the pin {base}" if kind == "pin" else f"the foot of the column on {base}, up to its hinge"
            )
            yield Piece(name, f"Reactions at {base}", self._three(base))

    def _three(self, node: str) -> list[Option]:
        return self.hinged.three(self.hinged.piece(node), node)

    def _ends(self, member: Run) -> Iterator[AtAnEnd]:
        start, end, length = self.forces(member), self.forces(member, 1), Number(member.length)
        arms = (length / 2, length / 2) if self.hinges[member].tenths else (ZERO, length)
        terms = {start["M"]: -start["V"] * arms[0], end["M"]: -start["V"] * arms[1]}
        for name, term in (terms | {end[key]: start[key] for key in "NV"}).items():
            yield AtAnEnd((name,), frozenset(names_in(term)), term)
