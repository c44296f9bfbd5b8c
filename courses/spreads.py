"""How each answer spreads over the variants that a check tried, as a small histogram."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from problems.notation import show
from problems.parts import Part
from problems.variant import Variant

BINS = 24
_HEIGHT = 20
_ALIKE = 1e-9


@dataclass(frozen=True)
class Spread:
    part: Part
    values: list[float]  # in the unit of the part's field

    @property
    def least(self) -> str:
        return self._shown(min(self.values))

    @property
    def greatest(self) -> str:
        return self._shown(max(self.values))

    @property
    def distinct(self) -> int:
        """To the three figures that a student gives."""
        return len({f"{value + 0.0:.3g}" for value in self.values})

    @property
    def constant(self) -> bool:
        return bool(np.ptp(self.values) <= _ALIKE * np.max(np.abs(self.values)))

    @property
    def bars(self) -> str:
        """An SVG path: a stroke up from y = 0 at each whole x. A bin with one value still shows."""
        counts, _ = np.histogram(self.values, BINS)
        heights = np.ceil(counts * _HEIGHT / counts.max())
        return "".join(f"M{x} 0v-{height:g}" for x, height in enumerate(heights) if height)

    def _shown(self, value: float) -> str:
        return show(value, self.part.unit_text, 3)


def spreads_of(variant: Variant, answers: Mapping[str, list[float]]) -> list[Spread]:
    """`answers` are a report's `spreads`."""
    return [
        Spread(part, [value / variant.units.per(part.unit) for value in answers[part.key]])
        for part in variant.parts
        if part.key in answers
    ]
