"""A building frame under side loads, with a hinge at the middle of each column and girder."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence

from analysis.caching import cached_property
from analysis.runs import Run
from problems.quantities.wording import listed
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, Number
from solutions.methods.approximate.frames import Frame
from solutions.methods.approximate.hinged import Hinge, Hinged
from solutions.methods.approximate.pieces import AtSight, Piece, at_sight, called, solving_piece
from solutions.statics import Body
from solutions.statics.bodies import spread
from solutions.statics.planning import Option
from solutions.trusses.stages import Stage

_JOINT = "A hinge passes on no moment. N is drawn as tension, and V so as to turn its member clockwise."
_ENDS = (
    "From a joint to its hinge, a member is a cantilever that carries V at the tip. So the moment on its end,"
    " clockwise positive, is −V times that length."
)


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
        return self._twins.get(name, name)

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
        return stages + [stage for stage in self._ends() if stage.needs <= known]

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

    @cached_property
    def _joints(self) -> dict[str, Piece]:
        tops = (column.nodes[-1] for column in self.columns)
        return {
            top: Piece(
                f"the piece around {top}, out to its hinges", f"Around joint {top}", self._three(top), _JOINT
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

    def _ends(self) -> Iterator[AtSight]:
        for member in self.members:
            shear, length = self.forces(member)["V"], Number(member.length)
            arms = (length / 2, length / 2) if self.hinges[member].tenths else (ZERO, length)
            for end, arm in enumerate(arms):
                yield at_sight(self.forces(member, end)["M"], -shear * arm, title="End forces", why=_ENDS)
        for far, near in self._twins.items():
            yield at_sight(
                far, near, title="End forces", why="N and V are the same at both ends of a member."
            )

    @cached_property
    def _twins(self) -> dict[Name, Name]:
        """The N and the V of each member's far end, with those of its start."""
        return {self.forces(each, 1)[key]: self.forces(each)[key] for each in self.members for key in "NV"}
