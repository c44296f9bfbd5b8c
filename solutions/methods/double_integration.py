"""EI v″ = M, integrated twice in each region, with the constants from the supports and from continuity."""

from collections.abc import Iterator
from itertools import pairwise

from analysis.scalars import Scalar
from solutions import needs
from solutions.asked import internal_forces
from solutions.board import words
from solutions.diagrams.cutting import pieces_of
from solutions.diagrams.segments import segments
from solutions.elastic.beam import DEFLECTION, SLOPE
from solutions.elastic.conditions import Condition
from solutions.elastic.formulas import V1, V2, Formulas, Region, V, say_axes, stretch
from solutions.elastic.integrating import Integrating
from solutions.errors import Unfit
from solutions.maths import Expansion, Label, Term, X, worked

_USUAL_REGIONS, _MOST_REGIONS = 2, 6


class DoubleIntegration(Integrating):
    def vet(self) -> None:
        super().vet()
        if (count := len(self._marks()) - 1) > _MOST_REGIONS:
            raise Unfit(f"The beam has {count} regions, which would take {2 * count} constants.")

    def suits(self) -> bool:
        return len(self._marks()) - 1 <= _USUAL_REGIONS and needs.degree(self.board) <= 0

    def answer_forces(self) -> None:
        super().answer_forces()
        internal_forces.answer(self.board)

    def integrate(self) -> Formulas:
        beam, board = self.beam, self.board
        pieces, marks = pieces_of(beam.case, beam.run, "M", beam.way), self._marks()
        self._regions: list[Region] = []
        for start, end in pairwise(marks):
            moment = next(piece.function for piece in pieces if beam.before(start, piece.end))
            board.step("Integrate twice" + f" in region {len(self._regions) + 1}" * (len(marks) > 2))
            if not self._regions:
                say_axes(beam)
                beam.introduce_stiffness()
                within = words("Start with ", stretch(board, start, end), ". ") * (len(marks) > 2)
                board.say(within, "Each integration brings a constant.")
            else:
                board.say("For ", stretch(board, start, end), " the same, with two new constants.")
            self._regions.append(Region(start, end, self._integrated(moment, start)))
        return Formulas(beam, self._regions)

    def why_conditions(self) -> str:
        joins = " Where two regions meet, they have the same deflection, and the same slope"
        hinges = " unless a hinge is there." if self.beam.hinges else "."
        return "The curve must meet its supports." + (joins + hinges) * (len(self._regions) > 1)

    def at_joins(self, formulas: Formulas) -> Iterator[Condition]:
        beam = self.beam
        for x in (region.start for region in formulas.regions[1:]):
            hinged = any(beam.same(x, hinge) for hinge in beam.hinges)
            for order in (DEFLECTION,) if hinged else (SLOPE, DEFLECTION):
                held = next((c for c in beam.holds if c.order == order and beam.same(c.x, x)), None)
                after = formulas.at(order, x, "after")
                if held:
                    value = held.value * (beam.way if order == SLOPE else 1)
                    why = words((V, V1)[order], " = ", value, f" at {held.node}, for the next region too")
                    yield Condition(why, after, beam.rigidity * value)
                else:
                    why = words("the same ", (V, V1)[order], " at ", beam.where(x))
                    yield Condition(why, formulas.at(order, x), after)

    def finish(self) -> Formulas:
        beam, board = self.beam, self.board
        board.step("The elastic curve", "Put the constants in.")
        regions = [Region(start, end, (worked(v), worked(slope))) for start, end, (v, slope) in self._regions]
        for start, end, (deflection, slope) in regions:
            if len(regions) > 1:
                board.say("For ", stretch(board, start, end), ":")
            board.show(beam.rigidity * V1, slope)
            board.show(beam.rigidity * V, deflection)
        return Formulas(beam, regions)

    def _marks(self) -> list[Scalar]:
        """Where the regions start and end."""
        beam = self.beam
        marks = [0, *beam.steps, *(segment.end for segment in segments(beam.case, beam.run))]
        return sorted({float(x): x for x in marks}.values(), key=float)

    def _integrated(self, moment: Expansion, start: Scalar) -> tuple[Term, Term]:
        board, rigidity, ratio = self.board, self.beam.rigidity, self.beam.ratio(start)
        first, second = self.constant(), self.constant()
        curvature = moment / ratio
        slope = curvature.integral().term() + first
        deflection = curvature.integral().integral().term() + first * X + second
        board.show(rigidity * V2, Label("M") / ratio, curvature.term())
        board.show(rigidity * V1, slope)
        board.show(rigidity * V, deflection)
        return deflection, slope


METHOD = DoubleIntegration
