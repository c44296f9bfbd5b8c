"""What a free-body figure is to show."""

from dataclasses import dataclass

from analysis.scalars import Scalar
from problems.figures.loads.clipping import Stub
from problems.notation import Symbol
from problems.units import Kind


@dataclass(frozen=True)
class Arrow:
    """A force along `way`, or if that is 0, a couple that turns counter-clockwise (1) or clockwise (−1).

    It acts at a node, or at the cut end of a stub. With no `value` it is an unknown, and shows its symbol.
    One that is `applied`, such as a dummy load, has the colour of the loads.
    """

    at: str | Stub
    symbol: Symbol
    way: complex = 0
    turn: int = 0
    value: Scalar | None = None
    kind: Kind | None = None
    applied: bool = False

    @property
    def is_negative(self) -> bool:
        return self.value is not None and float(self.value) < 0


@dataclass(frozen=True)
class Centre:
    """Where moments are taken: a node, or a point (x, y) that is given a `letter`."""

    at: str | tuple[Scalar, Scalar]
    letter: str = ""


@dataclass(frozen=True)
class BodyDrawing:
    """The body holds `nodes`, with their loads, and `links` and `stubs`, with theirs.

    A link may end at a node that the body does not hold, where it was cut free. `measured` is the node from
    which a dimension `x` runs along the members to the first stub's cut, if that cut is at a general place.
    A `centre` off the body is marked, with the lines of the forces that pass through it. A `unit_load`
    stands at a general x: it has the nodes of its deck, and the distance along that at which to draw it.
    """

    nodes: frozenset[str]
    links: frozenset[int]
    stubs: tuple[Stub, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    measured: str = ""
    centre: Centre | None = None
    unit_load: tuple[tuple[str, ...], float] | None = None
