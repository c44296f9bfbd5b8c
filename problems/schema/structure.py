"""The `structure` of a file."""

from itertools import pairwise
from typing import Annotated, Any, get_args

from pydantic import BeforeValidator

from analysis.approximations import APPROXIMATIONS
from analysis.scalars import agree
from analysis.structure import Arc, Member, Point, Release, RunStiffness, Stiffness, Structure
from analysis.structure.members import Action, ArcShape
from analysis.structure.structure import StructureKind
from problems.errors import ProblemError
from problems.files.document import Text
from problems.schema.base import Amount, Flag, NewName, OneOf, Run, Section, Several, Usually, Word, Written
from problems.schema.loads import AnyLoad
from problems.schema.scope import Scope
from problems.schema.supports import SupportSection

MAX_NODES = 300
MAX_MEMBERS = 600
MAX_LOADS = 600
MAX_ARCS = 12


def _as_map(value: Any) -> Any:
    return {Text("default", value.line): value} if isinstance(value, Text) else value


ByRun = Annotated[dict[Word, Amount], BeforeValidator(_as_map), "by run"]


class StructureSection(Section):
    place = "directly under structure, indented like its nodes"

    type: Annotated[StructureKind, OneOf(get_args(StructureKind), "a type of structure")]
    nodes: dict[NewName, Several[Amount]]
    members: Several[Run] = []
    bars: Several[Run] = []
    arcs: dict[Run, Annotated[Word, Usually(get_args(ArcShape))]] = {}
    hinges: Several[Word] = []
    releases: dict[Run, Several[Annotated[Word, Usually((*get_args(Action), "none"))]]] = {}
    supports: dict[Word, SupportSection] = {}
    EI: ByRun = {}
    EA: ByRun = {}
    loads: list[AnyLoad] = []
    approximation: Annotated[Word, Usually((*APPROXIMATIONS, "none"))] | None = None
    mirror: Flag | None = None

    def model_post_init(self, context: Any) -> None:
        members = sum(chain.count("-") for chain in (*self.members, *self.bars, *self.arcs))
        for count, limit, noun in (
            (len(self.nodes), MAX_NODES, "nodes"),
            (members, MAX_MEMBERS, "members"),
            (len(self.loads), MAX_LOADS, "loads"),
        ):
            if count > limit:
                raise ProblemError(f"A structure may have at most {limit} {noun}, not {count}.", self.line)
        if self.bars and self.type == "beam":
            raise ProblemError("A beam has no bars. Make the type frame.", self.bars[0].line)
        if self.arcs and self.type != "frame":
            raise ProblemError(f"A {self.type} has no arcs. Make the type frame.", next(iter(self.arcs)).line)
        if len(self.arcs) > MAX_ARCS:
            raise ProblemError(f"A structure may have at most {MAX_ARCS} arcs.", self.line)

    @property
    def supports_line(self) -> int:
        return next((node.line for node in self.supports), self.line)

    def build(self, scope: Scope) -> Structure:
        # A hinge is traced to its own line before its node is, since a mechanism blames it by name.
        hinges = [scope.from_line(h.line, scope.node(h)) for h in self.hinges if not scope.is_none(h)]
        return Structure(
            kind=self.type,
            nodes={
                scope.from_line(n.line, str(n)): self._point(n, at, scope) for n, at in self.nodes.items()
            },
            members=(*_members(self.members, False, scope), *_members(self.bars, True, scope)),
            hinges=tuple(dict.fromkeys(hinges)),
            releases=tuple(_release(end, frees, scope) for end, frees in self.releases.items()),
            supports=tuple(
                scope.from_line(node.line, support.build(scope.node(node), scope))
                for node, support in self.supports.items()
                if not scope.is_none(support.type)
            ),
            loads=tuple(scope.from_line(load.line, load.build(scope)) for load in self.loads),
            EI=_stiffness(self.EI, scope),
            EA=_stiffness(self.EA, scope),
            arcs=tuple(_arc(nodes, shape, scope) for nodes, shape in self.arcs.items()),
            approximation=_approximation(self.approximation, scope),
        )

    def _point(self, name: Text, position: list[Written], scope: Scope) -> Point:
        values = [scope.number(coordinate) for coordinate in position]
        if self.type != "beam":
            if len(values) != 2:
                raise ProblemError(f"The node {name} needs two coordinates, as [x, y].", name.line)
            return Point(scope.hand * values[0], values[1])
        if len(values) not in (1, 2) or not all(agree(y == 0) for y in values[1:]):
            raise ProblemError(
                f"In a beam, the node {name} has just its x. Or make the type frame.", name.line
            )
        return Point(scope.hand * values[0], 0)


def _members(chains: list[Text], bar: bool, scope: Scope) -> list[Member]:
    return [
        scope.from_line(chain.line, Member(start, end, bar))
        for chain in chains
        if not scope.is_none(chain)
        for start, end in pairwise(scope.run(chain))
    ]


def _arc(nodes: Text, shape: Text, scope: Scope) -> Arc:
    return scope.from_line(
        nodes.line, Arc(scope.run(nodes), scope.keyword(shape, get_args(ArcShape), "an arc's shape"))
    )


def _approximation(name: Text | None, scope: Scope) -> str | None:
    if name is None or scope.is_none(name):
        return None
    return scope.from_line(name.line, str(scope.keyword(name, tuple(APPROXIMATIONS), "an approximation")))


def _release(end: Text, frees: list[Text], scope: Scope) -> Release:
    run = scope.run(end)
    actions = [
        scope.keyword(word, get_args(Action), "a release") for word in frees if not scope.is_none(word)
    ]
    return scope.from_line(end.line, Release(run[0], run[1], frozenset(actions)))


def _stiffness(by_run: dict[Text, Written], scope: Scope) -> Stiffness:
    default = next((value for key, value in by_run.items() if key.lower() == "default"), None)
    runs = tuple(
        scope.from_line(key.line, RunStiffness(scope.run(key), scope.number(value)))
        for key, value in by_run.items()
        if key.lower() != "default"
    )
    if default is None:
        return Stiffness(None, runs)
    return scope.from_line(default.line, Stiffness(scope.number(default), runs))
