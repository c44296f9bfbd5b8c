"""One load case, sorted by where its loads act."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.errors import StructureError
from analysis.functions.fitting import fit, fitting_cuts
from analysis.functions.polynomial import MAX_POWER, Polynomial
from analysis.layout import Layout, blaming
from analysis.scalars import Array, Scalar, floats
from analysis.structure import Load
from analysis.structure.loads import LineLoad


@dataclass(frozen=True)
class LinkLoad:
    """A line load on one link, whose start and end are at `start` and `end` along the load's run."""

    source: Load
    per_length: LineLoad
    start: Scalar
    end: Scalar
    run_length: Scalar
    tangent: tuple[Scalar, Scalar]  # of the run

    def on(self, low: Scalar, high: Scalar) -> tuple[Polynomial, Polynomial]:
        """The load in x and y between two shares of the link's length."""
        return self._as_polynomials(low, high) or (
            fit(lambda t: self._at(low + (high - low) * t)[0]),
            fit(lambda t: self._at(low + (high - low) * t)[1]),
        )

    def cuts(self) -> set[float]:
        """The shares of the link's length at which to cut it, so that `on` is exact."""
        if self._as_polynomials(0, 1):
            return set()
        with blaming(self.source):
            return {*fitting_cuts(lambda s: self._at(s)[0]), *fitting_cuts(lambda s: self._at(s)[1])}

    def _as_polynomials(self, low: Scalar, high: Scalar) -> tuple[Polynomial, Polynomial] | None:
        span = self.end - self.start
        x = Polynomial.line(self.start + span * low, span * (high - low))
        try:
            px, py = map(Polynomial.of, self.per_length(x, self.run_length, self.tangent))
        except TypeError:
            return None
        return (px, py) if px.size <= MAX_POWER + 1 else None

    def _at(self, share: Array) -> tuple[Any, Any]:
        # Rounding must not carry x past the run's end, where a formula such as sqrt(L - x) has no value.
        x = np.clip(self.start + (self.end - self.start) * share, 0, floats(self.run_length) * (1 - 1e-15))
        return self.per_length(x, self.run_length, self.tangent)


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

    def add_line_load(self, run: tuple[str, ...], load: LineLoad) -> None:
        line = self._layout.run(*run)
        for i, (link, forward) in enumerate(line.steps):
            start, end = line.distances[i : i + 2][:: 1 if forward else -1]
            tangent = self._layout.direction(*line.nodes[i : i + 2])
            self.lines[link].append(LinkLoad(self._current, load, start, end, line.length, tangent))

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
