"""A beam's elastic curve as formulas in x, and the answers that are read from them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.scalars import Scalar
from problems.parts import Part
from problems.quantities.functions import FUNCTIONS
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board, words
from solutions.curves import Curve, read_off
from solutions.elastic.beam import DEFLECTION, SLOPE, Beam
from solutions.elastic.conditions import Condition
from solutions.elastic.questions import along_the_beam, find_asked, hold_on, order_of, spots
from solutions.maths import ONE, ZERO, Label, Name, Term, X, expand, summands, worked
from solutions.maths.terms import rewritten
from solutions.needs import subject
from solutions.steps import Piece, Words

V, V1, V2 = Label("v"), Label("v′"), Label("v″")


class Region(NamedTuple):
    """`formulas` are EI·v and EI·v′."""

    start: Scalar
    end: Scalar
    formulas: tuple[Term, Term]


def stretch(board: Board, start: Scalar, end: Scalar) -> Words:
    return words(worked(start), " ≤ ", X, " ≤ ", board.amount(end, Kind.LENGTH))


def say_axes(beam: Beam) -> None:
    beam.board.say(
        "Measure ", X, f" from {beam.origin}, and take the deflection ", V, " upward and ", Label("M"),
        " sagging, so that the curvature is ", V2, " = ", Label("M") / Label("EI"), ".",
    )  # fmt: skip


@dataclass(frozen=True)
class Formulas:
    beam: Beam
    regions: Sequence[Region]
    step: int | None = None  # from which the formulas can be read, if that is before they are written out

    def region(self, x: Scalar, side: Side) -> Region:
        before = self.beam.before
        onward = (r for r in self.regions if (before(x, r.end) if side == "after" else not before(r.end, x)))
        return next(onward, self.regions[-1])

    def at(self, order: int, x: Scalar, side: Side = "before") -> Term:
        """The formula with the place put in."""
        formula, place = self.region(x, side).formulas[order], worked(x)
        if place is ZERO:
            return worked(formula, {X: 0})
        return rewritten(formula, lambda name: place if name is X else name)

    def at_supports(self) -> Iterator[Condition]:
        beam = self.beam
        for hold in beam.holds:
            value = hold.value * (beam.way if hold.order == SLOPE else 1)
            why = words((V, V1)[hold.order], " = ", value, f" at {hold.node}", ", a spring" * hold.springy)
            yield Condition(why, self.at(hold.order, hold.x, hold.side), beam.rigidity * value)

    def answer_spots(self) -> None:
        beam, board = self.beam, self.beam.board
        for order, title in (SLOPE, "Rotations"), (DEFLECTION, "Deflections"):
            asked = [spot for spot in spots(beam) if spot.order == order and not hold_on(beam, spot)]
            if asked:
                board.step(
                    title, "Put each place into the formula for ", (V, V1)[order], ". ", self._sense(order)
                )
            for part, _, x, side in asked:
                top = self.at(order, x, side)
                long = len(summands(top)) > 1  # a sum can be broken over lines, and a fraction cannot
                value = ONE / beam.rigidity * top if long else top / beam.rigidity
                value *= beam.way if order == SLOPE else 1
                lead = words("At ", X, " = ", board.amount(x, Kind.LENGTH))
                find_asked(board, part, name_of(board, part), value, lead=lead)
                if beam.same(x, 0):  # the value there is a constant of integration
                    board.gives_away(part, self.step)

    def answer_functions(self) -> None:
        board = self.beam.board
        asked: dict[tuple[int, int], list[Part]] = {}
        for part in along_the_beam(board):
            way = self.beam.way_of(subject(part).line(board.variant))  # type: ignore[attr-defined]
            asked.setdefault((order_of(part), way), []).append(part)
        for (order, way), parts in asked.items():
            read_off(board, parts, self._curve(order, way))

    def _sense(self, order: int) -> Words:
        if order == DEFLECTION:
            return ()
        if self.beam.way > 0:
            return words("That slope is the counter-clockwise rotation.")
        return words("As ", X, " runs to the left, the counter-clockwise rotation is ", -V1, ".")

    def _curve(self, order: int, way: int) -> Curve:
        """Written out in a step of its own, with x from the other end if `way` is −1."""
        beam, board, length = self.beam, self.beam.board, self.beam.run.length
        kind, label = FUNCTIONS["rz" if order == SLOPE else "uy"]
        letter, run = "vθ"[order], beam.run if way > 0 else beam.reversed.run
        board.step(f"The {('deflection', 'rotation')[order]} along the beam")
        board.say("Multiply out, and divide by ", beam.rigidity, ". ", self._sense(order))
        place = expand(X) if way > 0 else length - expand(X)
        if way < 0:
            board.say(f"Measured from {run.nodes[0]}, ", place.term(), " takes the place of ", X, ".")
        pieces = []
        for start, end, formulas in self.regions[::way]:
            function = expand(formulas[order] / beam.rigidity, {X: place}) * (beam.way if order else 1)
            pieces.append(Piece(*((start, end) if way > 0 else (length - end, length - start)), function))
            board.find(Name(letter), function.term(), lead=stretch(board, *pieces[-1][:2]))
        return Curve(run, tuple(pieces), letter, kind, label.sense, self.step or board.now)
