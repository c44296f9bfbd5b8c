"""A label, and the places where it would like to stand."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.caching import cached_property
from analysis.scalars import Array
from problems.figures.drawing.geometry import Path, dot
from problems.figures.drawing.text import Text

_COMPASS = np.exp(2j * np.pi * np.arange(24) / 24)
_GAPS = (0, 3, 6, 10, 15, 21)
_COST_PER_PIXEL = 0.25
# The ink of a line of type stops this far short of the top and the bottom of its box.
LEADING = 3.0


@dataclass(frozen=True, eq=False)
class Label:
    """Its box may touch any of `points`, on the side given by `sides`, for the matching one of `costs`.

    Where none is free it goes further off, with a leader line to `anchor`; an `optional` one is left out.
    """

    lines: tuple[Text, ...]
    anchor: complex
    points: Array
    sides: Array
    costs: Array
    optional: bool = False

    def or_else(self, other: "Label") -> "Label":
        """With the places of another too."""
        return replace(
            self,
            points=np.append(self.points, other.points),
            sides=np.append(self.sides, other.sides),
            costs=np.append(self.costs, other.costs),
        )

    @cached_property
    def half(self) -> complex:
        """From the centre of its box to the top right corner."""
        return complex(max(line.width for line in self.lines), sum(line.height for line in self.lines)) / 2

    @cached_property
    def centres(self) -> Array:
        across, up = np.clip(2 * self.sides.real, -1, 1), np.clip(2 * self.sides.imag, -1, 1)
        return np.asarray(self.points + across * self.half.real + 1j * up * (self.half.imag - LEADING))


def around(
    text: Text | Sequence[Text],
    anchor: complex,
    toward: complex,
    gap: float = 5,
    insist: float = 3,
    avoid: Sequence[complex] = (),
) -> Label:
    """On any side of a point, at a cost of `insist` for a right angle away from `toward`.

    It keeps from standing closer to any point of `avoid` than to its own.
    """
    sides = np.tile(_COMPASS * toward / abs(toward), len(_GAPS))
    extra = np.repeat(_GAPS, len(_COMPASS))
    points = anchor + sides * (gap + extra)
    costs = extra * _COST_PER_PIXEL + insist * np.abs(np.angle(sides / toward)) / (np.pi / 2)
    if len(avoid):
        nearest = np.abs((points + 6 * sides)[:, None] - np.array(avoid)).min(axis=1)
        costs = costs + 8 * (nearest < gap + extra + 10)
    return Label(_lines(text), anchor, points, sides, costs)


def beside(
    text: Text | Sequence[Text],
    spots: Iterable[tuple[complex, complex, float]],
    gap: float = 4,
    optional: bool = False,
) -> Label:
    """At one of the `spots`, each a point, a side of it, and a cost. The first is its anchor."""
    points, sides, costs = (np.array(column)[:, None] for column in zip(*spots, strict=True))
    extra = np.array(_GAPS[:1] if optional else _GAPS[:4])
    return Label(
        _lines(text),
        complex(points[0, 0]),
        (points + sides * (gap + extra)).ravel(),
        (sides + 0 * extra).ravel().astype(complex),
        (costs + extra * _COST_PER_PIXEL).ravel(),
        optional,
    )


def along_path(
    text: Text, path: Path, toward: complex, gap: float = 4.5, avoid: Sequence[complex] = ()
) -> Label:
    """Beside a line, near its middle, off the points of `avoid`, and best on the side facing `toward`."""
    spots = []
    for step in sorted(range(3, 18), key=lambda step: abs(step - 10)):
        x = path.length * step / 20
        cost = abs(step - 10) / 2 + 3 * any(abs(path.at(x) - point) < text.width / 2 + 9 for point in avoid)
        for side in 1j * path.tangent(x), -1j * path.tangent(x):
            spots.append((path.at(x), side, cost + 0.7 * (dot(side, toward) <= 0)))
    return beside(text, spots, gap)


def further_off(label: Label, gap: float) -> Label:
    """The same label on a ring about its anchor."""
    costs = np.abs(np.angle(_COMPASS / (label.sides[0] or 1j)))
    return Label(label.lines, label.anchor, label.anchor + gap * _COMPASS, _COMPASS, costs)


def _lines(text: Text | Sequence[Text]) -> tuple[Text, ...]:
    return (text,) if isinstance(text, Text) else tuple(text)
