"""One expression for M over the whole beam, in Macaulay's brackets, integrated twice."""

from collections.abc import Sequence
from itertools import pairwise
from math import factorial
from typing import NamedTuple

from analysis.scalars import Scalar
from problems.parts import Form
from problems.quantities import Ordinate
from solutions import needs
from solutions.board import in_a_list
from solutions.curves import Curve
from solutions.diagrams.cutting import curves_found, new_curve
from solutions.diagrams.segments import segments
from solutions.elastic.formulas import V1, V2, Formulas, Region, V, say_axes, stretch
from solutions.elastic.integrating import Integrating
from solutions.elastic.sources import Source, sources
from solutions.maths import ONE, Bracket, Expansion, Label, Name, Term, X, expand, filled, total, worked
from solutions.statics import find
from solutions.steps import Piece

_M = Label("M")


class Power(NamedTuple):
    """factor·⟨x − start⟩ⁿ"""

    factor: Expansion
    start: Scalar
    n: int

    def integral(self) -> "Power":
        return Power(self.factor / (self.n + 1), self.start, self.n + 1)


def _bracket(start: Scalar, n: int) -> Term:
    """What starts at the origin needs none."""
    return Bracket(X - worked(start), n) if expand(start) else X**n


def _bracketed(powers: Sequence[Power]) -> Term:
    return total(worked(factor) * _bracket(start, n) for factor, start, n in powers)


class Singularity(Integrating):
    def suits(self) -> bool:
        return not self.beam.steps and needs.degree(self.board) <= 0

    def integrate(self) -> Formulas:
        beam, board = self.beam, self.board
        self._moment = self._write_moment()
        board.step("Integrate twice")
        say_axes(beam)
        beam.introduce_stiffness()
        curvature = self._over_stiffness(self._moment)
        board.say(
            "Integrate each bracket as a whole, without opening it. The same constants serve all along."
        )
        self._slope = [*(power.integral() for power in curvature), Power(expand(self.constant()), 0, 0)]
        last = Power(expand(self.constant()), 0, 0)
        for hinge in beam.hinges:
            self._slope.append(Power(expand(jump := self.constant()), hinge, 0))
            board.say(
                "The hinge at ",
                beam.where(hinge),
                " lets the slope jump, by an unknown ",
                jump / beam.rigidity,
                ".",
            )
        self._deflection = [*(power.integral() for power in self._slope), last]
        board.show(beam.rigidity * V2, _bracketed(curvature))
        return self._written()

    def why_conditions(self) -> str:
        dropping = " A bracket whose inside is negative at a place is zero there, so drop it."
        return "The curve must meet its supports." + dropping * any(expand(p.start) for p in self._deflection)

    def finish(self) -> Formulas:
        self.board.step("The elastic curve", "Put the constants in.")
        return self._written()

    def work(self) -> None:
        super().work()
        parts = self.board.pending()
        forces = (p for p in parts if needs.is_internal_force(p) and not isinstance(p.quantity, Ordinate))
        wanted = [needs.subject(part) for part in forces]
        whole = any(each.name == "M" and each.line(self.board.variant) == self.beam.run for each in wanted)  # type: ignore[attr-defined]
        if whole or any(part.form is Form.SHAPE for part in parts):
            self._moment_by_segments()

    def _write_moment(self) -> list[Power]:
        beam, board = self.beam, self.board
        acting = sources(beam)
        find(beam.case, beam.case.missing(*(source.size for source in acting)))
        board.step(
            "One expression for M",
            "Cut just before the far end, at ", X, f" from {beam.origin}, and take the sagging moment of all",
            " that acts before the cut. A term in brackets ⟨ ⟩ counts only where their inside is positive,",
            " so the one expression holds everywhere.",
        )  # fmt: skip
        if stops := dict.fromkeys(beam.where(s.start) for s in acting if s.cancels):
            board.say(
                "A bracket cannot stop, so a load that ends is cancelled by an opposite one beyond ",
                in_a_list(stops),
                ".",
            )
        terms = [source.times(_bracket(source.start, source.power)) for source in acting]
        if acting:
            board.table(
                ["From", ("Term in ", _M)], [[s.cause, t] for s, t in zip(acting, terms, strict=True)]
            )
        powers = self._collected([self._power(source) for source in acting])
        board.show(_M, filled(total(terms)), _bracketed(powers))
        return powers

    @staticmethod
    def _power(source: Source) -> Power:
        return Power(expand(source.size) / factorial(source.power), source.start, source.power)

    @staticmethod
    def _collected(powers: Sequence[Power]) -> list[Power]:
        alike: dict[tuple[float, int], Power] = {}
        for factor, start, n in powers:
            key = float(start), n
            alike[key] = Power(factor.at({}) + (alike[key].factor if key in alike else 0), start, n)
        return [alike[key] for key in sorted(alike) if alike[key].factor]

    def _over_stiffness(self, moment: Sequence[Power]) -> list[Power]:
        """Where the stiffness changes, the terms that have begun are corrected by new ones."""
        beam = self.beam
        found = [power._replace(factor=power.factor / beam.ratio(power.start)) for power in moment]
        for before, x in pairwise([0, *beam.steps]):
            begun = expand(self._opened(moment, x)).at({X: expand(X) + x})
            change = ONE / beam.ratio(x) - ONE / beam.ratio(before)
            new = [Power(begun.coefficient(X, n), x, n) for n in range(begun.degree() + 1)]
            if begun:
                beam.board.say(
                    ("At ", beam.where(x)),
                    " the terms that have begun need correcting. Written from there, they are",
                    " multiplied by the change in their divisor, and added:",
                )
                corrections = [power._replace(factor=power.factor * change) for power in new]
                beam.board.show(change * _bracketed(new), _bracketed(corrections))
                found += corrections
        return self._collected(found)

    def _opened(self, powers: Sequence[Power], end: Scalar) -> Term:
        """As they are just before a place."""
        begun = (power for power in powers if self.beam.before(power.start, end))
        return total(worked(factor) * (X - worked(start)) ** n for factor, start, n in begun)

    def _written(self) -> Formulas:
        beam = self.beam
        both = [self._collected(p) if self.constants[0].value else p for p in (self._deflection, self._slope)]
        self.board.show(beam.rigidity * V1, _bracketed(both[1]))
        self.board.show(beam.rigidity * V, _bracketed(both[0]))
        starts = {float(x): x for x in (0, *(power.start for power in both[0]), beam.run.length)}
        regions = [
            Region(start, end, (self._opened(both[0], end), self._opened(both[1], end)))
            for start, end in pairwise(sorted(starts.values(), key=float))
        ]
        return Formulas(beam, regions)

    def _moment_by_segments(self) -> None:
        beam, board = self.beam, self.board
        board.step("M in each segment", "Keep the brackets that count in each segment, and multiply out.")
        curve = new_curve(beam.run, "M", beam.way, Curve)
        for segment in segments(beam.case, beam.run):
            lead = stretch(board, segment.start, segment.end)
            moment = board.find(Name("M"), self._opened(self._moment, segment.end), lead=lead)
            curve.pieces += (Piece(segment.start, segment.end, expand(moment)),)
        curve.step = board.now
        curves_found(beam.case)[beam.run, "M", beam.way] = curve


METHOD = Singularity
