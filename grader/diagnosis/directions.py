"""An inclined direction, resolved wrongly."""

import math
from collections.abc import Iterator

from analysis.structure import Direction


def is_inclined(direction: Direction) -> bool:
    return bool(min(abs(direction.x), abs(direction.y)) > 1e-6)


def misread_directions(direction: Direction) -> Iterator[tuple[str, tuple[float, float]]]:
    """Slugs, each with the components that the mistake gives. The figure shows which way each one points."""
    x, y = float(direction.x), float(direction.y)
    across, up = math.copysign(1, x), math.copysign(1, y)
    yield "sin-cos", (across * abs(y), up * abs(x))
    if direction.angle is None:
        return
    acute, written = math.degrees(math.atan2(abs(y), abs(x))), float(direction.angle)
    ways = [
        (across * math.cos(acute), up * math.sin(acute)),
        (across * abs(math.cos(acute)), up * abs(math.sin(acute))),
        (math.cos(written), math.sin(written)),
    ]
    for way in dict.fromkeys((round(a, 9), round(b, 9)) for a, b in ways):
        yield "radians", way
