"""How near to its key an answer must be."""

from dataclasses import dataclass

from analysis.functions.places import Place
from problems.checking.variants import SHARE_OF_SCALE
from problems.parts import Part
from problems.variant import Variant

SHARE_OF_KEY = 0.01
_NOISE = 1e-9  # an answer exactly on the limit is inside it, whatever floats make of that


def share_of(part: Part) -> float:
    return SHARE_OF_KEY if part.tolerance is None else part.tolerance


@dataclass(frozen=True)
class Tolerance:
    """A `share` of the key or a `floor` in the file's units, whichever is wider."""

    share: float
    floor: float

    @classmethod
    def of(cls, variant: Variant, part: Part) -> "Tolerance":
        """An author's tolerance takes the place of the 1 %. If tighter, it narrows the floor in step."""
        share = share_of(part)
        of_scale = max(SHARE_OF_SCALE * min(share / SHARE_OF_KEY, 1), _NOISE)
        return cls(share, of_scale * float(part.quantity.scale(variant)))

    def around(self, key: float) -> float:
        return max(self.share * abs(key), self.floor)

    def accepts(self, value: float, key: float) -> bool:
        return abs(value - key) <= self.around(key) * (1 + _NOISE)

    def accepts_place(self, value: float, place: Place) -> bool:
        nearest = (min(max(value, float(start)), float(end)) for start, end in place.stretches)
        return any(self.accepts(value, key) for key in nearest)
