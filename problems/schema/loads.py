"""The entries of `loads`. A kind of load is a section here, named in `KINDS` by the key that marks it."""

from typing import Annotated, Any

from pydantic import PlainValidator

from analysis.structure import DOWN, Couple, DistributedLoad, Formula, Linear, Load, PointForce
from problems.errors import ProblemError, located, suggestion
from problems.expressions.evaluation import evaluate
from problems.expressions.tree import names_in
from problems.expressions.writing import with_values
from problems.files.document import Entries
from problems.schema.advice import for_lone_key
from problems.schema.base import Amount, Run, Section, Several, Usually, Word
from problems.schema.directions import WrittenDirection
from problems.schema.scope import Scope

_TURNS = {"counterclockwise": 1, "clockwise": -1, "counter-clockwise": 1, "anticlockwise": 1}


class LoadSection(Section):
    def build(self, scope: Scope) -> Load:
        raise NotImplementedError


class ForceSection(LoadSection):
    at: Word
    force: Amount
    direction: WrittenDirection | None = None

    def build(self, scope: Scope) -> Load:
        direction = scope.direction(self.direction) if self.direction else DOWN
        return PointForce(scope.node(self.at), scope.number(self.force), direction)


class CoupleSection(LoadSection):
    at: Word
    moment: Amount
    direction: Annotated[Word, Usually(tuple(_TURNS))] | None = None
    member: Run | None = None

    def build(self, scope: Scope) -> Load:
        node = scope.node(self.at)
        sign = _TURNS[scope.keyword(self.direction, tuple(_TURNS), "a way to turn")] if self.direction else 1
        return Couple(node, sign * scope.hand * scope.number(self.moment), self._toward(node, scope))

    def _toward(self, node: str, scope: Scope) -> str | None:
        if not self.member:
            return None
        run = scope.run(self.member)
        if node not in (run[0], run[-1]):
            raise ProblemError(f"The member {self.member} has no end at {node}.", self.member.line)
        return run[1] if node == run[0] else run[-2]


class DistributedSection(LoadSection):
    along: Run
    distributed: Several[Amount]
    direction: Annotated[WrittenDirection, "spread direction"] | None = None
    projected: bool = False

    def build(self, scope: Scope) -> Load:
        direction = scope.direction(self.direction, ("normal", "axial")) if self.direction else DOWN
        if self.projected and direction == "axial":
            raise ProblemError("An axial load cannot be projected: no length lies across it.", self.line)
        # In a mirror image, the right-hand side is the other one.
        intensity = self._intensity(scope, scope.hand if direction == "normal" else 1)
        return DistributedLoad(scope.run(self.along), intensity, direction, self.projected)

    def _intensity(self, scope: Scope, sign: int) -> Linear | Formula:
        if len(self.distributed) not in (1, 2):
            raise ProblemError("distributed takes one value, or two as [start, end].", self.line)
        written = self.distributed[0]
        if len(self.distributed) == 2 or "x" not in names_in(written.tree):
            return Linear(sign * scope.number(written), sign * scope.number(self.distributed[-1]))
        with located(written.line):
            scope.check_names(written.tree, also=["x"])

        def intensity(x: Any) -> Any:
            with located(written.line, about=written.text):
                return sign * evaluate(written.tree, {**scope.values, "x": x}, scope.arithmetic)

        text = with_values(written.tree, scope.values)
        return Formula(intensity, text if sign > 0 else f"−({text})")


KINDS: dict[str, type[LoadSection]] = {
    "force": ForceSection,
    "moment": CoupleSection,
    "distributed": DistributedSection,
}


def _load(value: Any) -> LoadSection:
    if not isinstance(value, Entries):
        raise ValueError("must be a map, such as {at: C, force: 12}")
    kinds = [key.lower() for key in value if key.lower() in KINDS]
    if len(kinds) == 1:
        return KINDS[kinds[0]].read(value)
    if kinds:
        raise ProblemError(f"Give the {kinds[0]} and the {kinds[1]} as two loads.", value.line)
    if unspaced := next((key for key in value if ":" in key and value[key] is None), None):
        raise ProblemError(for_lone_key(unspaced), unspaced.line)
    known = {key for kind in KINDS.values() for key in kind.model_fields}
    strays = [
        f" {key} is not a key.{suggestion(key, KINDS, 'kinds')}" for key in value if key.lower() not in known
    ]
    raise ProblemError(f"A load needs one of {', '.join(KINDS)}.{''.join(strays[:1])}", value.line)


AnyLoad = Annotated[LoadSection, PlainValidator(_load), "load"]
