"""A building frame under vertical loads, with a point of inflection near each end of each girder."""

from collections.abc import Iterator
from functools import cached_property
from itertools import count

from analysis.runs import Run
from problems.parts import Sense
from problems.units import Kind
from solutions.maths import ZERO, Name, Number, worked
from solutions.methods.approximate.frames import Frame, Piece, called, solving_piece
from solutions.methods.approximate.hinged import Hinge, Hinged
from solutions.statics import SUM_Y, Case
from solutions.statics.bodies import spread, whole
from solutions.trusses.stages import Stage

_TENTHS = (1, 9)
_MIDDLE = "It is simply supported on the two hinges. V is the shear there, with its usual sign."
_END = "It is a cantilever, which carries its own load and the force from its hinge. End moments are clockwise positive."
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
    def hinged(self) -> Hinged:
        hinges = (hinge for pair in self._hinges.values() for hinge in pair)
        shears = {hinge: Name("V", hinge.node.lstrip("_"), Kind.FORCE, Sense.SHEAR) for hinge in hinges}
        Case.own(self.board).unknowns.names.update(shears.values())
        return Hinged(self.board, self.members, {hinge: {"V": name} for hinge, name in shears.items()})

    def vet(self) -> None:
        self.grid.require_gravity()
        for name in self._axial():
            name.value = ZERO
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
        known = set(self._axial())
        pieces = [piece for girder in self.girders for piece in self._of_girder(girder)]
        pieces += [piece for column in self.columns for piece in self._of_column(column)]
        return [stage for piece in pieces for stage in solving_piece(piece, known)]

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
