"""A truss's bar forces from the equilibrium of one side of a cut."""

from solutions.errors import Unfit
from solutions.trusses.method import TrussMethod
from solutions.trusses.sections import by_sections
from solutions.trusses.stages import Section, Stage


class Sections(TrussMethod):
    def vet(self) -> None:
        super().vet()
        if not any(isinstance(stage, Section) for stage in self.stages()):
            raise Unfit("No section is needed: the bars that are asked for are found at single joints.")

    def stages(self) -> list[Stage]:
        return by_sections(self.truss, self.wanted(), self.asked.bodies)


METHOD = Sections
