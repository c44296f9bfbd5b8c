"""A length of member along which each force has one formula."""

from dataclasses import dataclass, field

from analysis.runs import Run
from analysis.scalars import Scalar
from solutions.energy.members import Member, Share, times
from solutions.maths import ONE, Between, Expansion, Integral, Name, Term, X, expand, worked
from solutions.statics import Case, Cut, cut_along
from solutions.statics.actions import negated
from solutions.statics.ways import sign
from solutions.steps import Words


def step_at(run: Run, distance: float) -> int:
    """Which of a run's links holds the place."""
    return sum(float(mark) < distance for mark in run.distances[1:-1])


@dataclass(eq=False)
class Segment(Member):
    """From `low` to `high` along a `run` that starts at its origin. It bends (M) or stretches (N)."""

    name: str
    letter: str
    run: Run
    low: Scalar
    high: Scalar
    stiffness: Term
    _cuts: dict[Case, Cut] = field(default_factory=dict, init=False)

    @property
    def origin(self) -> str:
        return self.run.nodes[0].lstrip("_")

    @property
    def variable(self) -> Name:
        return X

    @property
    def limits(self) -> tuple[Term, Term]:
        return worked(self.low), worked(self.high)

    @property
    def sign(self) -> int:
        """What makes the run's M positive with tension underneath, or on the right face of a column."""
        forward, size = self.run.steps[0][1], float(self.run.length)
        path = self.run.paths[0]
        return sign(path.dx if abs(float(path.dx)) > 1e-9 * size else path.dy) * (1 if forward else -1)

    def cut(self, case: Case) -> Cut:
        """It keeps the side of the origin."""
        if case not in self._cuts:
            run = case.layout.run(*self.run.nodes)
            self._cuts[case] = self._cut(case, run, step_at(run, float(self.low + self.high) / 2))
        return self._cuts[case]

    def force(self, case: Case) -> Term:
        force = self.cut(case).force(self.letter)
        return negated(force) if self.letter == "M" and self.sign < 0 else force

    def placed(self) -> Words:
        """Where the cut is, if that is not plain."""
        return ()

    def draw(self, case: Case) -> None:
        self.cut(case).draw("M", self.sign, f"A cut in {self.name}")

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        over, low, high = ONE / self.stiffness, *self.limits
        after = Between((real * virtual).integral().term(), X, low, high)
        written = over * Integral(times(real, virtual), X, low, high), over * after
        return Share(written, expand(after) / self.stiffness)

    def _cut(self, case: Case, run: Run, step: int) -> Cut:
        return cut_along(case, run, step, self.letter, "start")
