"""Where each node goes on the page."""

from collections.abc import Iterable
from itertools import accumulate, pairwise

import numpy as np

from analysis.layout import Layout
from analysis.paths import Straight
from analysis.scalars import Array
from analysis.structure import Couple, Direction, DistributedLoad
from problems.figures.drawing.geometry import TINY, Box, is_oblique

# In pixels. With its loads and dimensions a figure is then about 520 wide, which a phone can still show.
_WIDTH = {"beam": 440, "truss": 410, "frame": 370}
_HEIGHT, _TALLEST = 230, 440
_SIDE_LOAD = 55
_ROOMY_LINK = 75
_LEAST_GAP = 31
_ARC_STEPS = 24  # straight pieces that stand for one curved link


def true_places(layout: Layout) -> dict[str, complex]:
    return {name: complex(float(x), float(y)) for name, (x, y) in layout.structure.nodes.items()}


def arc_samples(path: Straight) -> tuple[Array, Array]:
    """At even steps along a curved link: the way from its start, and its direction."""
    curve, t = path.numeric(), np.linspace(0, 1, _ARC_STEPS + 1)
    (x, y), (dx, dy) = curve.offset(t), curve.tangent(t)
    return x + 1j * y, dx + 1j * dy


def page_places(layout: Layout) -> dict[str, complex]:
    """To scale, except that where no member slopes, gaps too small to see are widened."""
    places = true_places(layout)
    arcs = [places[link.start] + arc_samples(link.path)[0] for link in layout.links if link.path.curved]
    box = Box.around([*places.values(), *(complex(point) for arc in arcs for point in arc)])
    chords = [places[link.end] - places[link.start] for link in layout.links]
    width = _WIDTH[layout.structure.kind] - _SIDE_LOAD * _loaded_sides(layout, places, box)
    scales = [width / box.width] if box.width > TINY * box.height else []
    if box.height > TINY * box.width:
        roomy = _ROOMY_LINK / min(abs(chord) for chord in chords)
        scales.append(min(max(_HEIGHT / box.height, roomy), _TALLEST / box.height))
    corner = complex(box.left, box.bottom)
    return spread_out(layout, {name: (place - corner) * min(scales) for name, place in places.items()})


def spread_out(layout: Layout, scaled: dict[str, complex]) -> dict[str, complex]:
    """With the gaps that are too small to see widened, unless a member slopes."""
    if any(link.path.curved or is_oblique(scaled[link.end] - scaled[link.start]) for link in layout.links):
        return scaled
    xs, ys = _widened(p.real for p in scaled.values()), _widened(p.imag for p in scaled.values())
    return {name: complex(xs[point.real], ys[point.imag]) for name, point in scaled.items()}


def _loaded_sides(layout: Layout, places: dict[str, complex], box: Box) -> int:
    """How many of the left and right edges need room for a sideways load."""
    edges = set()
    for load in layout.structure.loads:
        if isinstance(load, Couple):
            continue
        xs = [places[node].real for node in (load.run if isinstance(load, DistributedLoad) else [load.node])]
        if not isinstance(load.direction, Direction) or abs(float(load.direction.x)) > 0.4:
            edges |= {edge for edge in (box.left, box.right) if all(x == edge for x in xs)}
    return len(edges)


def _widened(coordinates: Iterable[float]) -> dict[float, float]:
    ordered = sorted(set(coordinates))
    gaps = [b - a if b - a > TINY else 0 for a, b in pairwise(ordered)]
    wide = [gap and max(gap, _LEAST_GAP) for gap in gaps]
    spare = sum(gap - _LEAST_GAP for gap in wide if gap)
    keep = max(1 - (sum(wide) - sum(gaps)) / spare, 0.5) if spare else 1
    fitted = (gap and _LEAST_GAP + (gap - _LEAST_GAP) * keep for gap in wide)
    return dict(zip(ordered, accumulate(fitted, initial=0.0), strict=True))
