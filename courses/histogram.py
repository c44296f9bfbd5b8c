"""Where the bars and the box of a distribution's picture go. `gradebook/histogram.html` draws it."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from courses.services.distributions import BINS, Distribution

LEFT, WIDTH = 15, 300
BASE, HEIGHT = 110, 92


class Bar(NamedTuple):
    low: int  # per cent
    high: int
    students: int
    x: int
    y: int
    height: int


@dataclass(frozen=True)
class Histogram:
    distribution: Distribution

    @property
    def bars(self) -> list[Bar]:
        """One student among hundreds still shows."""
        counts, step = self.distribution.counts, 100 // BINS
        heights = [count and max(round(HEIGHT * count / max(counts)), 1) for count in counts]
        return [
            Bar(index * step, (index + 1) * step, count, _x(index * step), BASE - height, height)
            for index, (count, height) in enumerate(zip(counts, heights, strict=True))
        ]

    @property
    def ticks(self) -> list[tuple[int, int]]:
        return [(percent, _x(percent)) for percent in range(0, 101, 20)]

    @property
    def box(self) -> dict[str, int]:
        percents = self.distribution.percents
        ends = {"least": min(percents), "most": max(percents)}
        return {name: _x(value) for name, value in (ends | self.distribution.quartiles._asdict()).items()}


def _x(percent: int | Decimal) -> int:
    return LEFT + round(percent * WIDTH / 100)
