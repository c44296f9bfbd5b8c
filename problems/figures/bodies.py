"""A free-body figure of a worked solution: a piece of the structure, its loads, and the forces that hold it."""

from dataclasses import dataclass

from analysis.scalars import Scalar
from problems.figures.drawing.svg import Figure
from problems.figures.structure import draw_structure
from problems.notation import Symbol
from problems.units import Kind
from problems.variant import Variant


@dataclass(frozen=True)
class Stub:
    """The part of a link that reaches from one of its ends (0 or 1) to a cut, a `share` of its length away."""

    link: int
    end: int
    share: float


@dataclass(frozen=True)
class Arrow:
    """A force along `way`, or if that is 0, a couple that turns counter-clockwise (1) or clockwise (−1).

    It acts at a node, or at the cut end of a stub. With no `value` it is an unknown, and shows its symbol.
    """

    at: str | Stub
    symbol: Symbol
    way: complex = 0
    turn: int = 0
    value: Scalar | None = None
    kind: Kind | None = None


@dataclass(frozen=True)
class BodyDrawing:
    """The body holds `nodes`, with their loads, and `links` and `stubs`, with theirs.

    A link may end at a node that the body does not hold, where it was cut free. `measured` is the node from
    which a dimension `x` runs along the members to the first stub's cut, if that cut is at a general place.
    """

    nodes: frozenset[str]
    links: frozenset[int]
    stubs: tuple[Stub, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    measured: str = ""


def draw_body(variant: Variant, body: BodyDrawing, title: str) -> Figure:
    return draw_structure(variant)
