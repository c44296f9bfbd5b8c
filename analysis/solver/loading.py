"""One load case, sorted by where its loads act."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np

from analysis.arithmetic import Arithmetic
from analysis.errors import StructureError
from analysis.functions.polynomial import MAX_POWER, Polynomial
from analysis.layout import Layout, blaming
from analysis.paths import Vector
from analysis.runs import Run
from analysis.scalars import Scalar, is_exact
from analysis.structure import Load
from analysis.structure.loads import LineLoad


class LinkLoad:
    """A line load on the link at one step of its run. A `uniform` one does not depend on the distance."""

    def __init__(self, source: Load, per_length: LineLoad, run: Run, step: int, uniform: bool) -> None:
        self.source, self.per_length, self.uniform = source, per_length, uniform
        self.run, self.step = run, step
        self._way = 1 if run.steps[step][1] else -1
        self._whole = self._as_polynomials(0, 1)
        self.polynomial = self._whole is not None

    def on(self, low: Scalar, high: Scalar, arithmetic: Arithmetic) -> Vector:
        """The load in x and y between two values of the link's t."""
        if self._whole and (low, high) == (0, 1):
            return self._whole
        with blaming(self.source):
            return self._as_polynomials(low, high) or (
                arithmetic.function(lambda t: self._sampled(low + (high - low) * t)[0]),
                arithmetic.function(lambda t: self._sampled(low + (high - low) * t)[1]),
            )

    def cuts(self, arithmetic: Arithmetic) -> list[float]:
        """Unless it is a `polynomial`, the values of t at which to cut the link, so that `on` is exact."""
        with blaming(self.source):
            return [cut for axis in (0, 1) for cut in arithmetic.cuts(lambda t: self._sampled(t)[axis])]  # noqa: B023

    def _as_polynomials(self, low: Scalar, high: Scalar) -> Vector | None:
        """Either may be a plain number."""
        if self.run.curved:
            return None
        if self.uniform:
            return self._at(low, None)
        start, rise = self._stretch()
        try:
            px, py = self._at(low, Polynomial.line(start + rise * low, rise * (high - low)))
        except TypeError:
            return None
        return None if isinstance(px, Polynomial) and px.size > MAX_POWER + 1 else (px, py)

    def _sampled(self, t: Any) -> Vector:
        start, rise = self._stretch()
        x = self.run.paths[self.step].share(t) * rise + start
        # Rounding must not carry x past the run's end, where a formula such as sqrt(L - x) has no value.
        return self._at(t, x if is_exact(t) else np.clip(x, 0, self.run.length * (1 - 1e-15)))

    def _stretch(self) -> tuple[Scalar, Scalar]:
        """The distance along the run at the link's start, and what it gains by the link's end."""
        start, end = self.run.distances[self.step : self.step + 2][:: self._way]
        return start, end - start

    def _at(self, t: Any, x: Any) -> Vector:
        along_x, along_y = self.run.paths[self.step].tangent(t)
        return self.per_length(
            x, self.run.length, (along_x, along_y) if self._way > 0 else (-along_x, -along_y)
        )


class Loading:
    """Forces and couples at nodes, couples on link ends, and line loads by link."""

    def __init__(self, layout: Layout, loads: Iterable[Load]) -> None:
        self._layout = layout
        self.forces: list[tuple[str, Scalar, Scalar]] = []
        self.couples: list[tuple[str, Scalar]] = []
        self.end_couples: list[tuple[int, int, Scalar]] = []  # link, end, moment
        self.lines: dict[int, list[LinkLoad]] = defaultdict(list)
        for self._current in loads:
            with blaming(self._current):
                self._current.apply(self)

    def bends(self, link: int) -> bool:
        """Whether anything acts on the link between its joints."""
        return link in self.lines or any(loaded == link for loaded, _, _ in self.end_couples)

    def add_force(self, node: str, x: Scalar, y: Scalar) -> None:
        self._layout.ends_at(node)
        self.forces.append((node, x, y))

    def add_couple(self, node: str, moment: Scalar, toward: str | None) -> None:
        if toward is not None:
            self.end_couples.append((*self._layout.end_at(node, toward), moment))
            return
        self._refuse_couple_on_hinge(node)
        self.couples.append((node, moment))

    def add_line_load(self, run: tuple[str, ...], load: LineLoad, uniform: bool = False) -> None:
        line = self._layout.run(*run)
        for step, (link, _) in enumerate(line.steps):
            self.lines[link].append(LinkLoad(self._current, load, line, step, uniform))

    def _refuse_couple_on_hinge(self, node: str) -> None:
        layout = self._layout
        ends = layout.ends_at(node)
        beams = [end for end in ends if not layout.links[end[0]].bar]
        if not beams:
            raise StructureError(f"A couple cannot act at {node}: only pin-ended bars meet there.")
        if any("moment" in layout.released(*end) for end in beams):
            choices = " or ".join(f"member: {node}-{layout.links[link].far_from(node)}" for link, _ in beams)
            joint = "hinge" if node in layout.structure.hinges else "release"
            raise StructureError(
                f"A couple cannot act on the {joint} at {node} itself. "
                f"Say which member's end takes it, with {choices}."
            )
