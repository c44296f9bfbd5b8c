"""What a sketch must show of one span, and where a person could not be expected to know."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from analysis.runs import Run
from analysis.scalars import Array
from analysis.shapes import Deflection

# As shares of the span:
REACH = 0.2  # how far an inflection point may be from its true place
NEAR_NODE = 0.08  # one this near to a load may be put as far on its other side
AT_END = 0.02  # a change this near to the span's end is at the end
SHORT = 0.1
# As shares of the largest moment in what is sketched:
SLIGHT = 0.05  # a curvature that never exceeds this is not required
SLIGHT_IF_SHORT = 0.15
_ZERO = 1e-4
_TOWARD_PEAK = 0.7  # of the way from an inflection to the peak beside it, at the most
_SAMPLES = 201  # for each stretch between nodes


@dataclass(frozen=True)
class Lobe:
    """A length with one sign of M. `core` has the samples at which a sketch must show that sign."""

    sign: int
    samples: Array
    core: Array


class Span:
    """`shares` places its samples on its line, and `x` on the span. `lobes` are the required ones."""

    def __init__(self, deflection: Deflection, line: int, run: Run) -> None:
        outline = deflection.outline
        self.line, self.run, whole = line, run, outline.lines[line]
        self.x, moment = deflection.along(run, _SAMPLES, "M")
        self.shares = (whole.distance_to(run.nodes[0]) + self.x * run.length) / whole.length
        self.signs = deflection.sketch.curves[line].at(self.shares)
        self._nodes = outline.shares(run)
        self._size = np.abs(moment)
        peak = self._size.max()
        # Where statics gives a span its moments alone, they are plain however small they are.
        self._alone = any(map(outline.is_tip, run.nodes)) or self._size[[0, -1]].max() <= _ZERO * peak
        self._size = self._size / ((self._alone and peak) or deflection.largest_moment or 1)
        first, last = np.minimum(AT_END, np.diff(self._nodes)[[0, -1]] / 5)
        self.at_end = (self.x < first) | (self.x > 1 - last)
        self._either = self.at_end.copy()
        self._could_change = np.zeros(len(self.x), int)  # how often the sign might change at each sample
        lobes = runs_of(self.signs)
        for left, right in pairwise(lobes):
            self._loosen_change(left, right)
        for samples in lobes:
            self._loosen_slight(samples)
        cores = [(samples, samples[~self._either[samples]]) for samples in lobes]
        self.lobes = [Lobe(int(self.signs[core[0]]), samples, core) for samples, core in cores if len(core)]

    def changes_allowed(self, first: int, last: int) -> int:
        """How often a sketch may change from one curvature to the other between two samples."""
        return reversals(self.signs[first : last + 1]) + int(self._could_change[first : last + 1].sum())

    def has_moment_at(self, end: str) -> bool:
        return bool(self._size[0 if end == self.run.nodes[0] else -1] > _ZERO)

    def _peak(self, samples: Array) -> float:
        sizes = self._size[samples]
        return float(np.median(self.x[samples[sizes >= 0.999 * sizes.max()]]))

    def _loosen(self, low: float, high: float) -> None:
        self._either |= (self.x >= low) & (self.x <= high)

    def _loosen_change(self, left: Array, right: Array) -> None:
        at = (self.x[left[-1]] + self.x[right[0]]) / 2
        reach = REACH if self.signs[left[0]] and self.signs[right[0]] else AT_END
        before, after = self._nodes[self._nodes <= at].max(), self._nodes[self._nodes >= at].min()
        low = max(at - reach, before - NEAR_NODE * (at - before < NEAR_NODE))
        high = min(at + reach, after + NEAR_NODE * (after - at < NEAR_NODE))
        self._loosen(
            max(low, at + _TOWARD_PEAK * (self._peak(left) - at)),
            min(high, at + _TOWARD_PEAK * (self._peak(right) - at)),
        )

    def _loosen_slight(self, samples: Array) -> None:
        if not self.signs[samples[0]]:
            return
        sizes, x = self._size[samples], self.x[samples]
        if sizes.max() < (SLIGHT_IF_SHORT if x[-1] - x[0] < SHORT else SLIGHT):
            self._either[samples] = True
        elif not self._alone:
            self._loosen_near_misses(samples)

    def _loosen_near_misses(self, samples: Array) -> None:
        """Where M only just keeps its sign, a sliver of the other curvature is as good a guess."""
        last, peak = len(self.x) - 1, self._peak(samples)
        for low in (part for part in runs_of(self._size[samples] < SLIGHT) if len(part) < len(samples)):
            least = int(samples[low[self._size[samples[low]].argmin()]])
            at_end = least in (0, last)
            if _ZERO < self._size[least] < SLIGHT and (at_end or samples[0] < least < samples[-1]):
                at = self.x[least]
                reach = min(REACH, _TOWARD_PEAK * abs(peak - at))
                self._loosen(at - reach, at + reach)
                self._could_change[least] = 1 if at_end else 2


def runs_of(values: Array) -> list[Array]:
    """The indices of each run of equal values."""
    return np.split(np.arange(len(values)), np.flatnonzero(values[1:] != values[:-1]) + 1)


def reversals(signs: Array) -> int:
    return int(np.count_nonzero(np.diff(signs[signs != 0])))
