"""The entries of `supports`."""

from typing import Annotated, Any, get_args

from analysis.structure import UP, Support
from analysis.structure.supports import SupportKind
from problems.errors import ProblemError
from problems.schema.base import Amount, Section, Usually, Word, Written
from problems.schema.directions import WrittenDirection
from problems.schema.scope import Scope


class MoveSection(Section):
    ux: Amount | None = None
    uy: Amount | None = None
    rz: Amount | None = None


class SupportSection(Section):
    short = "type"

    type: Annotated[Word, Usually((*get_args(SupportKind), "none"))]
    direction: WrittenDirection | None = None
    kx: Amount | None = None
    ky: Amount | None = None
    kr: Amount | None = None
    move: MoveSection | None = None

    def build(self, node: str, scope: Scope) -> Support:
        def amounts(section: Section | None) -> dict[str, Any]:
            return {key: scope.number(value) for key, value in section or () if isinstance(value, Written)}

        kind = scope.keyword(self.type, get_args(SupportKind), "a kind of support")
        direction = scope.direction(self.direction) if self.direction else UP
        move = {key: value * (1 if key == "uy" else scope.hand) for key, value in amounts(self.move).items()}
        support = Support(node, kind, direction, amounts(self), move)
        if support.directed or not self.direction:
            return support
        if self.type not in scope.values:
            raise ProblemError(f"A {kind} support has no direction; a roller, link or guide has.", self.line)
        return Support(node, kind, UP, support.springs, support.move)
