"""Segments of arcs: a circle in its angle θ, and a parabola in the horizontal distance x."""

import math
from abc import abstractmethod
from fractions import Fraction
from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.paths import Circular, Parabolic
from analysis.runs import Run
from analysis.scalars import Scalar, is_exact, simplified
from problems.figures.bodies import Stub
from solutions.board import in_a_list, words
from solutions.energy.members import Share, times
from solutions.energy.segments import Segment
from solutions.errors import Unfit
from solutions.maths import (
    ONE,
    Between,
    Call,
    Expansion,
    Integral,
    Name,
    Number,
    Term,
    X,
    expand,
    summands,
    worked,
)
from solutions.maths.numerals import Letter
from solutions.maths.terms import Sum
from solutions.statics import SUM_X, SUM_Y, Case, Cut, Way
from solutions.statics.bodies import Reach
from solutions.statics.sections import sides
from solutions.statics.ways import sign
from solutions.steps import Words

ANGLE = Name("θ")
_SIN, _COS = Call("sin", ANGLE), Call("cos", ANGLE)
_FINEST_ANGLE = 12  # an angle is written as a share of π down to this fraction of it


class _Curved(Segment):
    def force(self, case: Case) -> Term:
        if self.letter == "M":
            return super().force(case)
        actions, tangent = self.cut(case).actions, self._tangent()
        x, y = (Sum(summands(each.of(actions))) for each in (SUM_X, SUM_Y))
        return -(x * tangent[0].term()) - y * tangent[1].term()

    def placed(self) -> Words:
        parts = []
        for offset, more, less in zip(
            self._offset(), ("right of", "above"), ("left of", "below"), strict=True
        ):
            ahead = (
                float(offset.at({self.variable: self._variable_at((self.low + self.high) / 2)}).number) >= 0
            )
            parts.append(words((offset if ahead else -offset).term(), f" {more if ahead else less}"))
        return words("On the arc, the cut lies ", in_a_list(parts), f" {self.origin}.")

    @cached_property
    def _start(self) -> tuple[Scalar, Scalar]:
        """The tangent at the origin."""
        forward = self.run.steps[0][1]
        x, y = self.run.paths[0].tangent(0 if forward else 1)
        slack = 0 if is_exact(x) else 1e-12
        x, y = (
            simplified(each * (1 if forward else -1)) if abs(float(each)) > slack else 0 for each in (x, y)
        )
        return x, y

    def _cut(self, case: Case, run: Run, step: int) -> Cut:
        (link, forward), middle = run.steps[step], float(run.distances[step] + run.distances[step + 1]) / 2
        (x, y), (dx, dy) = case.structure.nodes[run.nodes[0]], self._offset()
        point, sample = (dx + x, dy + y), {self.variable: self._variable_at(middle)}
        reach = Reach(Stub(link, int(not forward), 0.5), run.paths[step].length / 2, point)
        way = run.trace(middle)[1]
        cuts = [
            Cut(case, run, "start", body, point, Way.along(way.real, way.imag), sample)
            for body in sides(case, reach)
        ]
        if not cuts:
            raise Unfit(f"No single cut through {run.name} parts the structure.")
        return min(cuts, key=lambda cut: (case.plan(cut.needs("M")) is None, len(cut.actions)))

    @abstractmethod
    def _offset(self) -> tuple[Expansion, Expansion]:
        """From the origin to the cut."""

    @abstractmethod
    def _tangent(self) -> tuple[Expansion, Expansion]: ...

    @abstractmethod
    def _variable_at(self, distance: Scalar) -> Scalar: ...


class CircleSegment(_Curved):
    @property
    def variable(self) -> Name:
        return ANGLE

    @property
    def limits(self) -> tuple[Term, Term]:
        return _in_pi(self._variable_at(self.low)), _in_pi(self._variable_at(self.high))

    @property
    def sign(self) -> int:
        """M is positive with tension inside."""
        return -sign(self._path.sweep) * (1 if self.run.steps[0][1] else -1)

    @property
    def radius(self) -> Scalar:
        return self._path.radius

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        after = Expansion()
        for monomial, value in (real * virtual).parts.items():
            powers = dict(monomial)
            wave = _antiderivative(powers.pop(_SIN, 0), powers.pop(_COS, 0))
            after += wave * Expansion([(frozenset(powers.items()), value)])
        low, high = (after.at({ANGLE: self._variable_at(each)}) for each in (self.low, self.high))
        over = Number(self.radius) / self.stiffness
        written = (
            Integral(times(real, virtual), ANGLE, *self.limits),
            Between(after.term(), ANGLE, *self.limits),
        )
        return Share(tuple(over * each for each in written), (high - low) * over)

    @property
    def _path(self) -> Circular:
        path = self.run.paths[0]
        assert isinstance(path, Circular)
        return path

    def _turned(self, along: Any, inward: Any) -> tuple[Expansion, Expansion]:
        (x, y), ahead, aside = self._start, expand(along), expand(inward) * self.sign
        return ahead * x + aside * y, ahead * y - aside * x

    def _offset(self) -> tuple[Expansion, Expansion]:
        return self._turned(expand(_SIN) * self.radius, expand(1 - _COS) * self.radius)

    def _tangent(self) -> tuple[Expansion, Expansion]:
        return self._turned(_COS, _SIN)

    def _variable_at(self, distance: Scalar) -> Scalar:
        return simplified(distance / self.radius)


class ParabolaSegment(_Curved):
    """Its integrals are taken numerically."""

    @property
    def limits(self) -> tuple[Term, Term]:
        return worked(self._variable_at(self.low)), worked(self._variable_at(self.high))

    @property
    def sign(self) -> int:
        return sign(self._start[0])

    @property
    def height(self) -> Expansion:
        """Above the origin."""
        path = self.run.paths[0]
        assert isinstance(path, Parabolic)
        return expand(X) * (self._start[1] / abs(self._start[0])) + expand(X**2) * path.bow

    @property
    def secant(self) -> Term:
        """ds/dx."""
        return Call("sqrt", 1 + self.height.derivative().term() ** 2)

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        written = ONE / self.stiffness * Integral(times(real, virtual) * self.secant, X, *self.limits)
        return Share((written,), expand(written))

    def _offset(self) -> tuple[Expansion, Expansion]:
        return expand(X) * self.sign, self.height

    def _tangent(self) -> tuple[Expansion, Expansion]:
        return Expansion.of(self.sign) / self.secant, self.height.derivative() / self.secant

    def _variable_at(self, distance: Scalar) -> Scalar:
        return np.round(abs(self.run.trace(distance)[0].real), 11)


def _antiderivative(sines: int, cosines: int) -> Expansion:
    """Of a power of sin θ times a power of cos θ."""
    sin, cos, both = expand(_SIN), expand(_COS), sines + cosines
    if not both:
        return expand(ANGLE)
    if cosines == 1 or not sines or (cosines and sines > 1):
        rest = _antiderivative(sines, cosines - 2) * (cosines - 1) if cosines > 1 else 0
        return (sin ** (sines + 1) * cos ** (cosines - 1) + rest) / both
    rest = _antiderivative(sines - 2, cosines) * (sines - 1) if sines > 1 else 0
    return (rest - sin ** (sines - 1) * cos ** (cosines + 1)) / both


def _in_pi(angle: Scalar) -> Term:
    share = Fraction(float(angle) / math.pi).limit_denominator(_FINEST_ANGLE)
    if is_exact(angle) or not share or abs(share * math.pi - angle) > 1e-9:
        return worked(angle)
    return share.numerator * Letter("π") / share.denominator
