"""The kinds of load. Each says, in `apply`, what it does to a structure."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol, TypeAlias

import numpy as np

from analysis.scalars import Scalar
from analysis.structure.directions import DOWN, Direction

# The load per length of member in x and y, from the distance along the run, the run's length and its tangent.
LineLoad: TypeAlias = Callable[[Any, Scalar, tuple[Any, Any]], tuple[Any, Any]]


class Loadable(Protocol):
    """What a load can act on."""

    def add_force(self, node: str, x: Scalar, y: Scalar) -> None: ...

    def add_couple(self, node: str, moment: Scalar, toward: str | None) -> None: ...

    def add_line_load(self, run: tuple[str, ...], load: LineLoad, uniform: bool = False) -> None:
        """A `uniform` one makes no use of the distance."""


@dataclass(frozen=True)
class PointForce:
    node: str
    force: Scalar
    direction: Direction = DOWN

    def apply(self, target: Loadable) -> None:
        target.add_force(self.node, self.force * self.direction.x, self.force * self.direction.y)

    def times(self, factor: Scalar) -> "PointForce":
        return replace(self, force=self.force * factor)


@dataclass(frozen=True)
class Couple:
    """Counter-clockwise positive. With `toward`, it acts on the end of the member that leads to that node."""

    node: str
    moment: Scalar
    toward: str | None = None

    def apply(self, target: Loadable) -> None:
        target.add_couple(self.node, self.moment, self.toward)

    def times(self, factor: Scalar) -> "Couple":
        return replace(self, moment=self.moment * factor)


@dataclass(frozen=True)
class Linear:
    """An intensity that runs evenly from `start` to `end`."""

    start: Scalar
    end: Scalar

    @property
    def uniform(self) -> bool:
        return self.start is self.end

    def at(self, x: Any, length: Scalar) -> Any:
        if self.uniform:
            return self.start
        return x * ((self.end - self.start) / length) + self.start

    def times(self, factor: Scalar) -> "Linear":
        start = self.start * factor
        return Linear(start, start if self.uniform else self.end * factor)


@dataclass(frozen=True)
class Formula:
    """An intensity that is any `function` of the distance along the run. `text` is how a figure writes it."""

    function: Callable[[Any], Any]
    text: str
    uniform = False

    def at(self, x: Any, length: Scalar) -> Any:
        return self.function(x)

    def times(self, factor: Scalar) -> "Formula":
        return replace(self, function=lambda x: self.function(x) * factor)


@dataclass(frozen=True)
class DistributedLoad:
    """Per length of member, or if `projected`, per length measured across the load's direction.

    "normal" points to the right-hand side, walking along the run; "axial" points along it.
    """

    run: tuple[str, ...]
    intensity: Linear | Formula
    direction: Direction | Literal["normal", "axial"] = DOWN
    projected: bool = False

    def apply(self, target: Loadable) -> None:
        target.add_line_load(self.run, self.per_length, self.intensity.uniform)

    def times(self, factor: Scalar) -> "DistributedLoad":
        return replace(self, intensity=self.intensity.times(factor))

    def per_length(self, x: Any, length: Scalar, tangent: tuple[Any, Any]) -> tuple[Any, Any]:
        along_x, along_y = tangent
        if isinstance(self.direction, Direction):
            dx, dy = self.direction.x, self.direction.y
        else:
            dx, dy = (along_y, -along_x) if self.direction == "normal" else (along_x, along_y)
        intensity = self.intensity.at(x, length)
        if self.projected:
            intensity = intensity * np.abs(along_x * dy - along_y * dx)
        return intensity * dx, intensity * dy


Load: TypeAlias = PointForce | Couple | DistributedLoad
