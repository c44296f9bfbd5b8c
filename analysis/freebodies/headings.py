"""The directions in which an unknown may be drawn. Their names hold no number, so they serve symbols too."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from analysis.freebodies.pieces import Piece
from analysis.layout import Layout
from analysis.paths import Vector
from analysis.scalars import Scalar, agree, floats

Slopes: TypeAlias = Mapping[str, Vector]

TURNS = {"counterclockwise": 1, "clockwise": -1}
LEVEL = {"right": (1, 0), "up": (0, 1), "left": (-1, 0), "down": (0, -1)}
INCLINED = {"up-right": (1, 1), "up-left": (-1, 1), "down-left": (-1, -1), "down-right": (1, -1)}
_NAMES = {signs: name for name, signs in (LEVEL | INCLINED).items()}
_ZERO = 1e-7


class Heading(NamedTuple):
    """Of the four directions along a `slope` and square to it, an inclined `direction` picks one."""

    direction: str
    slope: str = ""

    @classmethod
    def of(cls, vector: Vector, slope: str) -> "Heading":
        direction = _NAMES[_signs(vector)]
        return cls(direction, slope if direction in INCLINED else "")

    @property
    def turns(self) -> bool:
        return self.direction in TURNS

    def axis(self, slopes: Slopes) -> tuple[Scalar, Scalar, Scalar]:
        """The x force, the y force and the counter-clockwise couple of a unit along it."""
        if self.turns:
            return 0, 0, TURNS[self.direction]
        if not self.slope:
            return *LEVEL[self.direction], 0
        x, y = slopes[self.slope]
        for _ in range(3):
            if _signs((x, y)) != INCLINED[self.direction]:
                x, y = -y, x
        return x, y, 0


def slopes_of(layout: Layout, piece: Piece) -> dict[str, Vector]:
    """Of the piece's supports (`B`), and of the members that touch it (`A-B`); an arc's only at a cut."""
    found: dict[str, Vector] = {}
    for node in piece.nodes:
        for link, end in layout.ends_at(node):
            if node in piece.cut_nodes or not layout.links[link].path.curved:
                name, vector = leaving(layout, link, end)
                found[name] = vector
        if (support := layout.structure.support_at(node)) and support.directed:
            found[node] = support.direction.x, support.direction.y
    return found


def leaving(layout: Layout, link: int, end: int) -> tuple[str, Vector]:
    """The name of a link's slope at one end, and the direction in which it leaves that end."""
    member = layout.links[link]
    x, y = member.path.tangent(end)
    return (f"{member.end}-{member.start}", (-x, -y)) if end else (f"{member.start}-{member.end}", (x, y))


def is_inclined(vector: Vector) -> bool:
    return all(_signs(vector))


def parallel(one: Vector, other: Vector) -> bool:
    (x, y), (u, v) = map(floats, one), map(floats, other)
    return agree(abs(x * v - y * u) < _ZERO)


def _signs(vector: Vector) -> tuple[int, int]:
    x, y = (agree(floats(value) > _ZERO) - agree(floats(value) < -_ZERO) for value in vector)
    return x, y
