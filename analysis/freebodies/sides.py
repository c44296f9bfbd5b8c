"""N, V and M along a run, as someone would find them from reactions that depart from the true ones."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np

from analysis.freebodies.forces import Cut, Force, position, section_forces
from analysis.freebodies.relations import terms_at
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import Array
from analysis.spans import joined_to

_POINTS_ON_AN_ARC = 9
End = Literal["start", "end"]


class Sides:
    """`departures` says how far each of the `given` reactions is from its true value."""

    def __init__(
        self, layout: Layout, given: Mapping[str, Sequence[Force]], departures: Mapping[str, float]
    ) -> None:
        self._layout = layout
        self._effects: dict[str, tuple[str, Array]] = {}  # each one's node, and its terms in ΣFx, ΣFy and ΣM
        for support in layout.structure.supports:
            named = [
                (name, f.axis) for name, forces in given.items() for f in forces if f.site == support.node
            ]
            names, effects = terms_at(layout, support.node, [*named], 0)
            for name, effect in zip(names, effects * [1, 1, float(layout.size)], strict=True):
                if name and departures.get(name):
                    self._effects[name] = support.node, effect * departures[name]

    def function(self, true: Piecewise, name: str, run: Run, end: End) -> tuple[Piecewise, set[str]] | None:
        """From the free bodies that hold that end of the run, with the reactions that change it.

        None if nothing changes it, or if one cut does not part the structure.
        """
        count = _POINTS_ON_AN_ARC if run.curved else 2
        ts = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
        shifts: dict[str, Array] = {}
        for piece, (low, high) in enumerate(pairwise(true.breaks)):
            for point, t in enumerate(ts):
                side = "after" if t < 0.5 else "before"
                target = section_forces(self._layout, name, run, low + (high - low) * t, side)[0]
                found = self._shifts(target, run, end)
                if found is None:
                    return None
                for source, shift in found.items():
                    shifts.setdefault(source, np.zeros((len(true.breaks) - 1, count)))[piece, point] = shift
        sources = {source for source, values in shifts.items() if np.abs(values).max() > 100 * true.noise}
        if not sources:
            return None
        coefficients = np.linalg.solve(np.vander(ts, increasing=True), sum(shifts.values()).T).T  # type: ignore[union-attr]
        return replace(true, pieces=true.pieces + Polynomial(coefficients)), sources

    def _shifts(self, target: Force, run: Run, end: End) -> dict[str, float] | None:
        assert isinstance(target.site, Cut)
        link = self._layout.links[target.site.link]
        at_start = dict(run.steps)[target.site.link] == (end == "start")
        nodes = reached(self._layout, link.start if at_start else link.end, without=target.site.link)
        if {link.start, link.end} <= nodes:
            return None
        place, sign = position(self._layout, target.site), -1 if at_start else 1
        return {
            source: sign * float(np.dot(target.axis, (x, y, moment - place.real * y + place.imag * x)))
            for source, (node, (x, y, moment)) in self._effects.items()
            if node in nodes
        }


def reached(layout: Layout, node: str, without: int) -> set[str]:
    """The nodes that stay joined to `node` when one link is cut."""
    return joined_to(layout, node, {without})
