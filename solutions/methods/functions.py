"""N, V and M from the equilibrium of one side of a cut."""

from solutions.diagrams.method import ForcesMethod


class Functions(ForcesMethod):
    topics = ("section-forces", "beam-diagrams", "frame-diagrams", "arches")

    def suits(self) -> bool:
        return self.board.structure.kind != "beam" or not self.wants_drawing()

    def work(self) -> None:
        """The cuts are those with which every method answers for N, V and M."""
        self.find_reactions()


METHOD = Functions
