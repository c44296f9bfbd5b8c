"""The sketch that a solution gives, and the size of each of its features."""

from itertools import pairwise

import numpy as np

from analysis.caching import cached_property
from analysis.runs import Run
from analysis.scalars import Array
from analysis.shapes.outline import Outline
from analysis.shapes.sketch import Curve, Sketch
from analysis.solver import Solution
from analysis.solver.solution import FunctionName

NOTHING = 1e-7  # of the largest value of its kind
_INSIDE = 1e-7  # of a stretch: how far from a node its own side of a jump is read


class Deflection:
    """Of one variant in floats."""

    def __init__(self, outline: Outline, solution: Solution) -> None:
        self.outline, self.solution = outline, solution

    @cached_property
    def sketch(self) -> Sketch:
        outline = self.outline
        kinks = frozenset(node for node in outline.nodes if self.kink(node) > NOTHING)
        sway = int(np.sign(self.sway)) if outline.sway_node else None
        return Sketch(tuple(map(self._curve, outline.lines)), kinks, sway)

    def along(self, run: Run, count: int, *names: FunctionName) -> list[Array]:
        """`count` shares of the run for each of its stretches, then the functions' values there."""
        steps = np.linspace(_INSIDE, 1 - _INSIDE, count)
        shares = np.concatenate([a + (b - a) * steps for a, b in pairwise(self.outline.shares(run))])
        return [shares, *(self.solution.function(name, run).sample(shares * run.length) for name in names)]

    @cached_property
    def largest_moment(self) -> float:
        moments = (self.solution.function("M", line) for line in self.outline.lines)
        return max(float(moment.largest_magnitude()) for moment in moments)

    def kink(self, node: str) -> float:
        """The angle that opens at a node, as a share of the largest rotation."""
        outline = self.outline
        ends = outline.ends_at(node)
        if not any(outline.is_hinged(*end) for end in ends):
            return 0
        turns = [self.solution.function("rz", outline.layout.run_along(*end)).at(0) for end in ends]
        return float(np.ptp(turns + [0] * outline.is_clamped(node)) / (self.solution.scales.rotation or 1))

    @cached_property
    def sway(self) -> float:
        """How far the outline's joint moves to the right, as a share of the largest displacement."""
        node, largest = self.outline.sway_node, self.solution.scales.displacement
        share = self.solution.displacement(node, "ux") / largest if node and largest else 0
        return float(share) if abs(share) > NOTHING else 0

    def _curve(self, line: Run) -> Curve:
        moment = self.solution.function("M", line)
        zeros = [float(place.at / line.length) for place in moment.zeros()]
        cuts = np.unique(np.round([*self.outline.shares(line), *zeros], 9))
        inside = cuts[:-1, None] + np.diff(cuts)[:, None] * np.array([0.23, 0.5, 0.81])
        values = moment.sample(inside.ravel() * line.length).reshape(inside.shape)
        bends = np.sign(values.sum(axis=1)).astype(int).tolist()
        return Curve.of(zip(cuts[:-1].tolist(), cuts[1:].tolist(), bends, strict=True))
