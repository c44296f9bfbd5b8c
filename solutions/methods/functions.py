"""N, V and M from the equilibrium of one side of a cut."""

from solutions.diagrams.method import ForcesMethod


class Functions(ForcesMethod):
    topics = ("section-forces", "beam-diagrams", "frame-diagrams", "arches")

    def suits(self) -> bool:
        by_areas = self.board.structure.kind == "beam" and self.wants_drawing()
        return not by_areas and not self.asks_movements()

    def work(self) -> None:
        """The cuts are those with which every method answers for N, V and M."""
        self.find_reactions()


METHOD = Functions
