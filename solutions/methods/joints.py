"""A truss's bar forces from the equilibrium of one joint after another."""

from solutions.trusses.method import TrussMethod
from solutions.trusses.routes import reactions, route
from solutions.trusses.stages import Joint, Reactions, Stage
from solutions.trusses.wording import list_forces


class Joints(TrussMethod):
    def suits(self) -> bool:
        """Not if the way to a few bars leads through many joints, or if the question draws a section."""
        if self.asked.bodies:
            return not any(body.links for body in self.asked.bodies)
        stages = self.stages()
        return sum(type(stage) is Joint for stage in stages) <= max(2, len(self.asked.bars) - 1)

    def stages(self) -> list[Stage]:
        return route(self.truss, self.wanted())

    def work(self) -> None:
        """If any reaction is needed, all are found, so that a joint at the far end can be the check."""
        if any(isinstance(stage, Reactions) for stage in self.stages()):
            self.writer.write(reactions(self.truss))
        super().work()
        if sum(bar.value is not None for bar in self.truss.bars) > 1:
            list_forces(self.truss)


METHOD = Joints
