"""The diagrams by marching along each member, from the areas of the load and of the shear."""

from collections.abc import Sequence

from analysis.runs import Run
from analysis.scalars import Scalar
from problems.parts import Form, Part
from problems.quantities import Ordinate
from solutions.curves import read_off
from solutions.diagrams.checking import Probe, check_closing
from solutions.diagrams.loading import Loading
from solutions.diagrams.marching import March
from solutions.diagrams.method import ForcesMethod
from solutions.diagrams.pictures import show_diagrams
from solutions.diagrams.questions import (
    about,
    by_run,
    function_of,
    is_drawn,
    letters,
    moment_sign,
    pending_forces,
)
from solutions.errors import Unfit
from solutions.statics import Case


class Areas(ForcesMethod):
    topics = ("beam-diagrams", "frame-diagrams")

    def vet(self) -> None:
        super().vet()
        if any(function_of(part).line(self.board.variant).curved for part in pending_forces(self.board)):
            raise Unfit("Along an arc, V does not change by the area of the load alone.")

    def suits(self) -> bool:
        return self.wants_drawing() and not self.asks_movements()

    def work(self) -> None:
        board, case = self.board, Case.own(self.board)
        self.find_reactions()
        parts = pending_forces(board)
        self._closings: list[Probe] = []
        for run, asked in by_run(case, parts).items():
            self._along(case, run, asked)
        show_diagrams(board, letters(parts) + "V" * ("M" in letters(parts)))

    def check(self) -> None:
        if not check_closing(Case.own(self.board), self._closings):
            super().check()

    def _along(self, case: Case, run: Run, parts: Sequence[Part]) -> None:
        board, moments = self.board, about(parts, "M")
        names = [name for name in "NVM" if name in letters(parts) or (name == "V" and moments)]
        march = March(Loading(case, run, "".join(names), moment_sign(parts)))
        for name in names:
            asked = about(parts, name)
            stops = self._stops(run, [*asked, *moments] if name == "V" else asked)
            if name == "M" and not all(isinstance(part.quantity, Ordinate) for part in asked):
                stops += march.find_turns()
            march.walk(name, stops, any(map(is_drawn, asked)))
        for name, curve in march.curves.items():
            if any(part.form is Form.FUNCTION and not is_drawn(part) for part in about(parts, name)):
                board.step(
                    f"{curve.title(board)} as a function",
                    "Stop the march at a general place in each segment.",
                )
                for index in range(len(curve.pieces)):
                    curve.formula(board, index)
                curve.step = board.now
            read_off(board, about(parts, name), curve)
        self._closings += march.closings

    def _stops(self, run: Run, parts: Sequence[Part]) -> list[Scalar]:
        """The sections that are asked, and the ends of the stretches that are."""
        stops = []
        for part in parts:
            first, *_, last = function_of(part).run
            start = run.distance_to(first)
            stops += [start + part.section.distance] if part.section else [start, run.distance_to(last)]
        return stops


METHOD = Areas
