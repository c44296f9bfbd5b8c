"""A whole structure."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from analysis.scalars import Scalar
from analysis.structure.loads import Load
from analysis.structure.members import Arc, Member, Release, Stiffness
from analysis.structure.supports import Support

StructureKind = Literal["beam", "truss", "frame"]


class Point(NamedTuple):
    x: Scalar
    y: Scalar


@dataclass(frozen=True)
class Structure:
    """A beam with no `members` runs through all its nodes. In a truss every member is a bar.

    Where no stiffness is given EI is 1, a truss's EA is 1, and other members do not stretch.
    """

    kind: StructureKind
    nodes: Mapping[str, Point]
    members: tuple[Member, ...] = ()
    hinges: tuple[str, ...] = ()
    releases: tuple[Release, ...] = ()
    supports: tuple[Support, ...] = ()
    loads: tuple[Load, ...] = ()
    EI: Stiffness = Stiffness()  # noqa: RUF009 (immutable)
    EA: Stiffness = Stiffness()  # noqa: RUF009
    arcs: tuple[Arc, ...] = ()
    approximation: str | None = None  # a key of `analysis.approximations.APPROXIMATIONS`

    def support_at(self, node: str) -> Support | None:
        for support in self.supports:
            if support.node == node:
                return support
        return None
