"""Supports, and the restraints that each kind provides."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from analysis.errors import StructureError
from analysis.scalars import Scalar, agree
from analysis.structure.directions import UP, Direction

SupportKind = Literal["pin", "fixed", "roller", "link", "guide", "spring"]
Axis = tuple[Scalar, Scalar, Scalar]

_MOTIONS: dict[str, Axis] = {"ux": (1, 0, 0), "uy": (0, 1, 0), "rz": (0, 0, 1)}
_SPRINGS = {"kx": "ux", "ky": "uy", "kr": "rz"}
_HOLDS = {
    "pin": ("ux", "uy"),
    "fixed": ("ux", "uy", "rz"),
    "roller": ("direction",),
    "link": ("direction",),
    "guide": ("direction", "rz"),
    "spring": (),
}


class Restraint(NamedTuple):
    """One unknown reaction, along `axis` in (x, y, rotation). It is rigid unless it has a `stiffness`."""

    node: str
    axis: Axis
    stiffness: Scalar | None
    settlement: Scalar


@dataclass(frozen=True)
class Support:
    """`springs` has any of kx, ky and kr; `move` has any of ux, uy and rz."""

    node: str
    kind: SupportKind
    direction: Direction = UP
    springs: Mapping[str, Scalar] = field(default_factory=dict)
    move: Mapping[str, Scalar] = field(default_factory=dict)

    @property
    def directed(self) -> bool:
        """Whether it gives one force along `direction`."""
        return "direction" in _HOLDS[self.kind]

    @property
    def holds_rotation(self) -> bool:
        return "rz" in _HOLDS[self.kind] or "kr" in self.springs

    def restraints(self) -> list[Restraint]:
        """The rigid restraints, the one along `direction` first, and then the springs."""
        along = (self.direction.x, self.direction.y, 0)
        rigid = [_MOTIONS.get(motion, along) for motion in _HOLDS[self.kind]]
        held: list[tuple[Axis, Scalar | None]] = [(axis, None) for axis in rigid]
        for name, stiffness in self.springs.items():
            self._check_spring(name, stiffness, rigid)
            held.append((_MOTIONS[_SPRINGS[name]], stiffness))
        if not held:
            raise StructureError(f"The spring at {self.node} needs a stiffness: kx, ky or kr.", self)
        if not self.move:
            return [Restraint(self.node, axis, stiffness, 0) for axis, stiffness in held]
        self._check_move([axis for axis, _ in held])
        move = tuple(self.move.get(motion, 0) for motion in _MOTIONS)
        return [Restraint(self.node, axis, stiffness, _dot(axis, move)) for axis, stiffness in held]

    def _check_spring(self, name: str, stiffness: Scalar, rigid: list[Axis]) -> None:
        if agree(stiffness <= 0):
            raise StructureError(f"The spring {name} at {self.node} must be greater than zero.", self)
        if any(agree(abs(_dot(axis, _MOTIONS[_SPRINGS[name]])) > 1 - 1e-12) for axis in rigid):
            raise StructureError(
                f"The {self.kind} support at {self.node} already holds {_SPRINGS[name]}, "
                f"so the spring {name} would do nothing.",
                self,
            )

    def _check_move(self, held: list[Axis]) -> None:
        for motion, amount in self.move.items():
            if all(agree(_dot(axis, _MOTIONS[motion]) == 0) for axis in held) and agree(amount != 0):
                raise StructureError(
                    f"The {self.kind} support at {self.node} does not hold {motion}, so it cannot impose it.",
                    self,
                )


def _dot(a: tuple[Scalar, ...], b: tuple[Scalar, ...]) -> Scalar:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
