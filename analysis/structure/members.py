"""Members, the releases at their ends, and their stiffness."""

from dataclasses import dataclass
from typing import Literal

from analysis.scalars import Scalar

Action = Literal["moment", "shear", "axial"]
ArcShape = Literal["circle", "parabola"]


@dataclass(frozen=True)
class Member:
    """A straight member, joined to every node that lies on it. A `bar` is pinned at each of them."""

    start: str
    end: str
    bar: bool = False


@dataclass(frozen=True)
class Arc:
    """A curved member through three or more nodes. A parabola's axis is upright."""

    nodes: tuple[str, ...]
    shape: ArcShape


@dataclass(frozen=True)
class Release:
    """The end at `node` of the member that leads `toward` another node passes on none of `frees`."""

    node: str
    toward: str
    frees: frozenset[Action]


@dataclass(frozen=True)
class RunStiffness:
    run: tuple[str, ...]
    value: Scalar


@dataclass(frozen=True)
class Stiffness:
    """EI or EA. `default` is None where none is given; of overlapping runs the later one holds."""

    default: Scalar | None = None
    runs: tuple[RunStiffness, ...] = ()
