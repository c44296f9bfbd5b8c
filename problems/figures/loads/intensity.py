"""What a distributed load amounts to along its run, in numbers, labels and words."""

import re
from itertools import accumulate

import numpy as np

from analysis.caching import cached_property
from analysis.scalars import has_symbols
from analysis.structure import Direction, DistributedLoad, Formula, Linear
from problems.figures.drawing.geometry import TINY, dot
from problems.figures.drawing.text import Text, maths, words
from problems.figures.inclination import direction_words
from problems.figures.scene import Scene, is_named, magnitude, vector
from problems.units import Kind

_SAMPLES = 48


class Profile:
    """A distributed load on its path. One that is nowhere positive is turned round, and has `sense` −1."""

    def __init__(self, scene: Scene, load: DistributedLoad) -> None:
        self.scene, self.load = scene, load
        self.run = scene.layout.run(*load.run)
        self.path = scene.path(*load.run)
        self.unit = scene.unit(Kind.FORCE_PER_LENGTH)
        index = next(i for i, other in enumerate(scene.structure.loads) if other is load)
        numeric = scene.numeric_loads[index]
        assert isinstance(numeric, DistributedLoad)
        self._intensity = numeric.intensity
        self.distances = self.path.spaced(_SAMPLES)
        given = np.array([self._given(distance) for distance in self.distances])
        self.peak = float(np.abs(given).max())
        self.sense = -1 if given.max() <= TINY * self.peak else 1
        self.values = self.sense * given
        self.uniform = bool(np.ptp(given) <= TINY * self.peak)
        if isinstance(load.intensity, Linear) and has_symbols(load.intensity.end - load.intensity.start):
            self.uniform = False  # whatever their examples are

    def value(self, distance: float) -> float:
        return self.sense * self._given(distance)

    def way(self, distance: float) -> complex:
        """The direction of a positive value."""
        direction = self.load.direction
        if isinstance(direction, Direction):
            return self.sense * vector(direction)
        return self.sense * self.path.tangent(distance) * (-1j if direction == "normal" else 1)

    @cached_property
    def squareness(self) -> float:
        """From 0 for a load along its member to 1 for one square to it, at its most and least square."""
        across = [abs(dot(1j * self.path.tangent(x), self.way(x))) for x in self.distances[::8]]
        return (max(across) + min(across)) / 2

    @property
    def measure(self) -> str:
        """What length the intensity is per, where that could be in doubt."""
        if not TINY < self.squareness < 1 - TINY:
            return ""
        if not self.load.projected:
            return "per length " * self.in_symbols + ("of arc" if self.run.curved else "of member")
        way = self.way(0)
        return "on plan" if abs(way.real) < TINY else "of height" if abs(way.imag) < TINY else "projected"

    @cached_property
    def in_symbols(self) -> bool:
        return has_symbols(self.load.intensity.at(self.run.length / 7, self.run.length))

    @property
    def written(self) -> str:
        """A formula. In symbols its factors stand side by side: q sin(πx/L)."""
        assert isinstance(self.load.intensity, Formula)
        text = self.load.intensity.text
        if not self.in_symbols:
            return text
        return re.sub(r"·(?![\d.])", "", re.sub(r"·(?=[a-z]{3,}\()", "\u2009", text))

    def formula(self) -> tuple[Text, ...]:
        """Its arrows show which way a formula's load acts, so the label is that of the arrows."""
        text = _as_factor(self.written)
        if self.sense < 0:
            text = _negated(text)
        start = self.load.run[0]
        origin = maths(start) if is_named(start) else f"its {_end_word(self.path.tangent(0))} end"
        unit, length = ("", "") if self.in_symbols else (self.unit, f" in {self.scene.unit(Kind.LENGTH)}")
        where = maths("x") + f"{length}{' along the arc' * self.run.curved} from " + origin
        return maths(text) + "".join(f" {word}" for word in (unit, self.measure) if word), where.small

    def ordinate(self, end: int) -> tuple[Text, ...]:
        """The label of a linear load's start (0) or end (1)."""
        assert isinstance(self.load.intensity, Linear)
        value = (self.load.intensity.start, self.load.intensity.end)[end]
        text = self.scene.intensity(self.load, end, magnitude(value))
        if not self.measure:
            return (text,)
        level = self.measure == "on plan" or (abs(self.path.tangent(0).imag) < TINY and not self.run.curved)
        return (
            (text + f" {self.measure}",)
            if level and self.path.pixels > 200
            else (text, words(self.measure).small)
        )

    def _given(self, distance: float) -> float:
        return float(self._intensity.at(distance, self.path.length))


def _as_factor(formula: str) -> str:
    """In brackets if it is a sum, so that a sign or a unit can apply to all of it."""
    depths = accumulate((character == "(") - (character == ")") for character in formula)
    outside = [character for character, depth in zip(formula, depths, strict=True) if not depth]
    return f"({formula})" if {"+", "−"} & set(outside[1:]) else formula


def _negated(factor: str) -> str:
    if match := re.match(r"\(−([\d.]+)\)(?=[·/])", factor):
        return match[1] + factor[match.end() :]
    return factor[1:] if factor.startswith("−") else f"−{factor}"


def _end_word(along: complex) -> str:
    if abs(along.real) < TINY:
        return "bottom" if along.imag > 0 else "top"
    return "left" if along.real > 0 else "right"


def is_zero(scene: Scene, load: DistributedLoad) -> bool:
    profile = Profile(scene, load)
    return not profile.peak or (load.projected and profile.squareness < TINY)


def describe_distributed(scene: Scene, load: DistributedLoad) -> str:
    profile, intensity = Profile(scene, load), load.intensity
    start, end = scene.spoken(load.run[0]), scene.spoken(load.run[-1])
    sense = 1 if isinstance(intensity, Formula) else profile.sense
    if isinstance(intensity, Formula):
        unit = "" if profile.in_symbols else f" {profile.unit}"
        size = f"of {profile.written}{unit}, where x is the distance from {start},"
    else:
        ends = enumerate((intensity.start, intensity.end))
        first, last = (scene.intensity(load, end, sense * value).plain for end, value in ends)
        size = f"of {first}" if profile.uniform else f"that varies linearly from {first} to {last}"
    if isinstance(load.direction, Direction):
        way = direction_words(load.direction, sense)
    elif load.direction == "normal" and profile.run.curved:
        bend = profile.path.tangent(profile.path.length / 9) - profile.path.tangent(0)
        inward = dot(profile.way(0), bend) * sense * profile.sense > 0
        way = f"square to the arc, {'inward' if inward else 'outward'}"
    elif load.direction == "normal":
        way = f"square to the member, toward the {'right' if sense > 0 else 'left'} when facing {end}"
    else:
        way = f"along the member toward {end if sense > 0 else start}"
    per = "length projected across the load" if load.projected else "length of member"
    measure = f", per unit {per}" if profile.measure else ""
    return f"From {start} to {end} a distributed load {size} acts {way}{measure}."
