"""The shape of a link: straight, or part of a circle or a parabola.

t runs from 0 to 1 along it, evenly with distance. The exception is an exact parabola, whose arc length has no
inverse: there t runs evenly with x.
"""

from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np

from analysis.caching import cached_property
from analysis.scalars import Scalar, is_exact, simplified

Vector = tuple[Any, Any]


def turned(vector: Vector, cos: Any, sin: Any) -> Vector:
    x, y = vector
    return x * cos - y * sin, x * sin + y * cos


@dataclass(frozen=True)
class Straight:
    """(dx, dy) leads from its start to its end."""

    dx: Scalar
    dy: Scalar
    curved = False

    @cached_property
    def chord(self) -> Scalar:
        return np.sqrt(self.dx * self.dx + self.dy * self.dy)

    @property
    def length(self) -> Scalar:
        return self.chord

    def tangent(self, t: Any) -> Vector:
        return self.dx / self.chord, self.dy / self.chord

    def offset(self, t: Any) -> Vector:
        """From the start to the point at t."""
        return self.dx * t, self.dy * t

    def share(self, t: Any) -> Any:
        """How much of the length lies before t."""
        return t

    def speed(self, t: Any) -> Any:
        """The distance covered for each unit of t."""
        return self.length

    def numeric(self) -> Self:
        return replace(self, **{field.name: float(getattr(self, field.name)) for field in fields(self)})


@dataclass(frozen=True)
class Circular(Straight):
    """Its tangent turns counter-clockwise by twice the angle of the vector (`run`, `rise`)."""

    run: Scalar
    rise: Scalar
    curved = True

    @cached_property
    def sweep(self) -> Scalar:
        return 2 * np.arctan2(self.rise, self.run)

    @property
    def radius(self) -> Scalar:
        return abs(self._signed_radius)

    @cached_property
    def length(self) -> Scalar:
        return self._signed_radius * self.sweep

    def tangent(self, t: Any) -> Vector:
        return turned(self._start, np.cos(self.sweep * t), np.sin(self.sweep * t))

    def offset(self, t: Any) -> Vector:
        radius, angle = self._signed_radius, self.sweep * t
        return turned((radius * np.sin(angle), radius * (1 - np.cos(angle))), *self._start)

    @cached_property
    def _lengths(self) -> Scalar:
        """The chord's times the vector's. As one root, it is often rational where neither is."""
        return np.sqrt(
            (self.dx * self.dx + self.dy * self.dy) * (self.run * self.run + self.rise * self.rise)
        )

    @cached_property
    def _signed_radius(self) -> Scalar:
        return simplified(self._lengths / (2 * self.rise))

    @cached_property
    def _start(self) -> Vector:
        x, y = turned((self.dx, self.dy), self.run, -self.rise)
        return simplified(x / self._lengths), simplified(y / self._lengths)


@dataclass(frozen=True)
class Parabolic(Straight):
    """Part of y = `bow` x² + …"""

    bow: Scalar
    curved = True

    @cached_property
    def length(self) -> Scalar:
        return abs((_unrolled(self._slopes[1]) - _unrolled(self._slopes[0])) / (2 * self.bow))

    def tangent(self, t: Any) -> Vector:
        slope = self._slope(t)
        across = self.dx / abs(self.dx) / _secant(slope)
        return across, across * slope

    def offset(self, t: Any) -> Vector:
        x = (self._slope(t) - self._slopes[0]) / (2 * self.bow)
        return x, x * (self._slopes[0] + self.bow * x)

    def share(self, t: Any) -> Any:
        if not is_exact(self.dx):
            return t
        start, end = map(_unrolled, self._slopes)
        return (_unrolled(self._slope(t)) - start) / (end - start)

    def speed(self, t: Any) -> Any:
        width = abs(self.dx)
        return width * _secant(self._slope(t)) if is_exact(self.dx) else self.length

    @cached_property
    def _slopes(self) -> tuple[Scalar, Scalar]:
        return self.dy / self.dx - self.bow * self.dx, self.dy / self.dx + self.bow * self.dx

    def _slope(self, t: Any) -> Any:
        start, end = self._slopes
        if is_exact(self.dx):
            return start + (end - start) * t
        slope = target = _unrolled(start) * (1 - t) + _unrolled(end) * t
        for _ in range(60):  # Newton's method, which from this start closes in from one side
            step = (_unrolled(slope) - target) / _secant(slope)
            slope = slope - step
            if np.all(np.abs(step) <= 1e-12 * np.abs(slope)):
                break
        return slope


def _secant(slope: Any) -> Any:
    return np.sqrt(1 + slope * slope)


def _unrolled(slope: Any) -> Any:
    """The length of y = x² / 2 from its vertex to where it has this slope."""
    return (slope * _secant(slope) + np.arcsinh(slope)) / 2
