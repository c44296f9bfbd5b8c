"""The entries of `trains`."""

from typing import Any

from analysis.influence import Train
from analysis.scalars import agree
from problems.errors import ProblemError
from problems.schema.base import Amount, Flag, Section, Several
from problems.schema.scope import Scope

MAX_WHEELS = 20


class TrainSection(Section):
    loads: Several[Amount] = []
    gaps: Several[Amount] = []
    reversible: Flag | None = None
    uniform: Amount | None = None

    def model_post_init(self, context: Any) -> None:
        if not self.loads and not self.uniform:
            raise ProblemError("A train needs loads, or a uniform load.", self.line)
        if len(self.loads) > MAX_WHEELS:
            raise ProblemError(f"A train may have at most {MAX_WHEELS} loads.", self.line)
        if len(self.gaps) != (needed := max(len(self.loads) - 1, 0)):
            raise ProblemError(f"This train needs {needed} gaps, one between each two loads.", self.line)

    def build(self, scope: Scope) -> Train:
        for written in filter(None, [*self.gaps, self.uniform]):
            if agree(scope.number(written) <= 0):
                raise ProblemError(
                    "A train's gaps and its uniform load must be greater than zero.", written.line
                )
        return Train(
            tuple(map(scope.number, self.loads)),
            tuple(map(scope.number, self.gaps)),
            bool(self.reversible and scope.flag(self.reversible)),
            self.uniform and scope.number(self.uniform),
        )
