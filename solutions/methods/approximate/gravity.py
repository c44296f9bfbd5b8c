"""A building frame under vertical loads, with a point of inflection near each end of each girder."""

from collections.abc import Iterator
from itertools import count

from analysis.caching import cached_property
from analysis.runs import Run
from analysis.scalars import Scalar, simplified
from analysis.structure import DistributedLoad, Linear
from problems.parts import Sense
from problems.units import Kind
from solutions.maths import ZERO, Name, Number, worked
from solutions.methods.approximate.frames import Frame
from solutions.methods.approximate.hinged import Hinge, Hinged
from solutions.methods.approximate.pieces import Piece, at_sight, called, solving_piece
from solutions.statics import SUM_Y, Case
from solutions.statics.bodies import spread, whole
from solutions.trusses.stages import Stage, found_by

_TENTHS = (1, 9)
_MIDDLE = "It is simply supported on the two hinges. V is the shear there, with its usual sign."
_HALVES = "It is simply supported on the two hinges, so each takes half of its load."
_END = "It is a cantilever under its own load and its hinge’s force. End moments are clockwise positive."
_COLUMN = "The girders’ end forces act on it, reversed."


class Gravity(Frame):
    @cached_property
    def _hinges(self) -> dict[Run, list[Hinge]]:
        letter, taken = self.board.free_letter("S", "T", "Z"), self.board.structure.nodes
        names = (name for number in count(1) if (name := f"{letter}{number}") not in taken)
        return {
            each: [Hinge(each, tenths, next(names)).placed() for tenths in _TENTHS] for each in self.girders
        }

    @cached_property
    def _shears(self) -> dict[Hinge, Name]:
        hinges = (hinge for pair in self._hinges.values() for hinge in pair)
        return {hinge: Name("V", hinge.node.lstrip("_"), Kind.FORCE, Sense.SHEAR) for hinge in hinges}

    @cached_property
    def hinged(self) -> Hinged:
        for name in self._axial():  # by the assumption, so that no piece has them
            name.value = ZERO
        Case.own(self.board).unknowns.names.update(self._shears.values())
        return Hinged(self.board, self.members, {hinge: {"V": name} for hinge, name in self._shears.items()})

    def vet(self) -> None:
        self.grid.require_gravity()
        super().vet()

    def assume(self) -> None:
        board = self.board
        board.say(
            "The columns hold a girder’s ends more than simple supports would, and less than fixed ones. So"
            " assume that its moment is zero at a tenth of its span from each end, and put a hinge there."
            " Assume too that no girder has an axial force. That makes the frame determinate."
        )
        spans = {float(girder.length): girder.length for girder in self.girders}
        for span in spans.values():
            names = ", ".join(called(each) for each in self.girders if float(each.length) == float(span))
            tenth = Number(span) / 10
            board.show(tenth, worked(tenth), lead=f"From each end of {names}", kind=Kind.LENGTH)
        for name in self._axial():
            board.settle(name, ZERO)

    def plan(self) -> list[Stage]:
        known, stages = set(self._axial()), list[Stage]()
        for girder in self.girders:
            if self._intensity(girder) is None:
                stages += [
                    stage for piece in self._of_girder(girder) for stage in solving_piece(piece, known)
                ]
            else:
                stages += self._uniform(girder)
        known |= found_by(stages)
        pieces = (piece for column in self.columns for piece in self._of_column(column))
        return stages + [stage for piece in pieces for stage in solving_piece(piece, known)]

    def spare(self) -> Iterator[Piece]:
        hinged = self.hinged
        for girder, (left, right) in self._hinges.items():
            (start, end), middle = hinged.ends(girder), hinged.beyond(left)[0]
            for joint, cuts, hinge in (
                (girder.nodes[0], {start, hinged.beyond(right)}, right),
                (girder.nodes[-1], {hinged.beyond(left), end}, left),
            ):
                options = hinged.equations(spread(hinged.layout, middle, cuts), hinged.about(hinge.node))
                yield Piece(f"girder {called(girder)} from {joint} to the hinge {hinge.node}", "", options)
        yield Piece("the whole frame", "", hinged.equations(whole(hinged.layout), SUM_Y))

    def _axial(self) -> list[Name]:
        return [self.forces(girder, end)["N"] for girder in self.girders for end in (0, 1)]

    def _of_girder(self, girder: Run) -> Iterator[Piece]:
        hinged, (left, right), title = self.hinged, self._hinges[girder], f"Girder {called(girder)}"
        middle = hinged.piece(hinged.beyond(left)[0])
        options = hinged.equations(middle, hinged.about(right.node), hinged.about(left.node))
        yield Piece(f"the middle of the girder, from {left.node} to {right.node}", title, options, _MIDDLE)
        for end, joint, hinge in zip(
            hinged.ends(girder), girder.nodes[:: len(girder.nodes) - 1], (left, right), strict=True
        ):
            options = hinged.equations(hinged.piece(end[0], end), SUM_Y, hinged.about(joint))
            yield Piece(f"the end from {joint} to {hinge.node}", title, options, _END)

    def _intensity(self, girder: Run) -> Scalar | None:
        """Downward, if all that the girder carries is one uniform load from end to end."""
        hinged = self.hinged
        start, end = hinged.ends(girder)
        loads = hinged.loads(spread(hinged.layout, start[0], {start, end}))
        if len(loads) != 1 or not loads[0].spread or not loads[0].way or float(loads[0].way.y) > 0:
            return None
        links = {link for link, _ in girder.steps}
        lines = (load for load in self.board.structure.loads if isinstance(load, DistributedLoad))
        over = (
            load for load in lines if links <= {link for link, _ in self.board.layout.run(*load.run).steps}
        )
        levels = (q.start for load in over if isinstance(q := load.intensity, Linear) and q.start == q.end)
        return next((abs(level) for level in levels if level != 0), None)

    def _uniform(self, girder: Run) -> Iterator[Stage]:
        """Half of it is worked, with no equations of moments. The other half is its mirror image."""
        middle, near, _ = self._of_girder(girder)
        load, tenth = Number(self._intensity(girder)), Number(simplified(girder.length / 10))
        shear = self._shears[self._hinges[girder][0]]
        start, end = self.forces(girder), self.forces(girder, 1)
        between = Number(simplified(girder.length * 8 / 10))
        yield at_sight(shear, load * between / 2, middle._replace(why=_HALVES))
        yield at_sight(start["V"], shear + load * tenth, near)
        yield at_sight(start["M"], -(shear * tenth) - load * tenth * (tenth / 2), near)
        for key in "VM":
            why = f"The girder and its load are symmetrical, so at {girder.nodes[-1]}:"
            yield at_sight(end[key], -start[key], title=middle.title, why=why)

    def _of_column(self, column: Run) -> Iterator[Piece]:
        """All of the column's line that is above its top, its foot or its support."""
        hinged, foot, top = self.hinged, column.nodes[0], column.nodes[-1]
        girders = [end for girder in self.girders for end in hinged.ends(girder)]
        lower, upper = hinged.ends(column)
        title = f"Column {called(column)}"
        for name, centre, cuts in (
            (f"the joint {top}", top, [upper]),
            (f"the column {called(column)}", foot, [lower]),
        ):
            above = ", with all above it" * any(other.nodes[0] == top for other in self.columns)
            options = hinged.three(hinged.piece(top, *girders, *cuts), centre)
            yield Piece(name + above, title, options, _COLUMN)
        if foot in self.grid.bases:
            options = hinged.three(hinged.piece(top, *girders), foot)
            yield Piece(f"the whole line of columns on {foot}", f"Reactions at {foot}", options, _COLUMN)
