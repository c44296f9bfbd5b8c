"""The circle or parabola through an arc's nodes, and the nodes that lie on it."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from analysis.errors import StructureError
from analysis.paths import Circular, Parabolic, Straight
from analysis.scalars import SAME_PLACE, Array, Scalar, agree, first, floats, shared, stack
from analysis.structure import Arc, Point

# A node that the arc names may be off it by this share of its size, as rounded coordinates are.
_ROUNDING = 2e-3


def arc_links(arc: Arc, nodes: Mapping[str, Point]) -> list[tuple[str, str, Straight]]:
    """The stretches between neighbouring nodes of the arc, in order, with their shapes."""
    name = "-".join(arc.nodes)
    if len(set(arc.nodes)) < max(len(arc.nodes), 3):
        raise StructureError(f"The arc {name} needs three or more different nodes. A ring is two arcs.")
    guides = arc.nodes[0], arc.nodes[len(arc.nodes) // 2], arc.nodes[-1]
    a, b, c = (_complex(nodes[node])[..., None] for node in guides)
    if agree(np.abs(((b - a) / (c - a)).imag[..., 0]) < 1e-6):
        raise StructureError(f"The nodes of the arc {name} are in a straight line.")
    points = _complex(Point(*(stack([point[axis] for point in nodes.values()]) for axis in (0, 1))))
    along, off = _on_circle(a, b, c, points) if arc.shape == "circle" else _on_parabola(a, b, c, points, name)
    names = list(nodes)
    for node in arc.nodes:
        if agree((miss := off[..., names.index(node)]) > _ROUNDING):
            size = first(np.maximum(np.abs(c - a), np.abs(b - a)))
            curve = f"the {arc.shape} through {', '.join(guides)}"
            raise StructureError(f"The node {node} is {first(miss) * size:.2g} off {curve}.")
    on = ((off <= SAME_PLACE) & (along > 0) & (along < 1)) | np.isin(names, arc.nodes)
    members = np.flatnonzero(shared(on, axes=1))
    order = [names[i] for i in members[shared(np.argsort(along[..., members], axis=-1), axes=1)]]
    if [node for node in order if node in arc.nodes] != list(arc.nodes):
        raise StructureError(f"The nodes of the arc {name} are not in their order along it.")
    return [(start, end, _shape(arc, nodes, guides, start, end)) for start, end in pairwise(order)]


def _complex(point: Point) -> Array:
    return np.asarray(floats(point.x) + 1j * floats(point.y))


def _on_circle(a: Array, b: Array, c: Array, points: Array) -> tuple[Array, Array]:
    """Each point's share of the way round from a to c, and how far off it is, relative to the size."""
    third = (b - a) / (c - a)
    centre = a + (c - a) * (third - np.abs(third) ** 2) / (2j * third.imag)

    def angle(point: Array) -> Array:
        return (np.angle((point - centre) / (a - centre)) * -np.sign(third.imag) + 1e-12) % (2 * np.pi)

    off = np.abs(np.abs(points - centre) - np.abs(a - centre))
    return angle(points) / angle(c), off / np.maximum(np.abs(c - a), np.abs(b - a))


def _on_parabola(a: Array, b: Array, c: Array, points: Array, name: str) -> tuple[Array, Array]:
    if agree(((b - a).real * (c - b).real)[..., 0] <= 0):
        raise StructureError(
            f"A parabola's axis is upright, so the nodes of {name} must go from side to side."
        )
    along, middle = (points - a).real / (c - a).real, (b - a).real / (c - a).real
    rise = (b - a - middle * (c - a)).imag / (middle * (1 - middle))
    off = np.abs((points - a - along * (c - a)).imag - rise * along * (1 - along))
    return along, off / np.maximum(np.abs(c - a), np.abs(b - a))


def _shape(arc: Arc, nodes: Mapping[str, Point], guides: tuple[str, ...], start: str, end: str) -> Straight:
    def way(a: str, b: str) -> tuple[Scalar, Scalar]:
        return nodes[b].x - nodes[a].x, nodes[b].y - nodes[a].y

    if arc.shape == "parabola":
        (x1, y1), (x2, y2) = way(*guides[:2]), way(*guides[1:])
        return Parabolic(*way(start, end), (y2 / x2 - y1 / x1) / (x1 + x2))
    # Seen from any other point of the circle, the stretch spans half the angle that it turns through.
    other = next(node for node in guides if node not in (start, end))
    (x1, y1), (x2, y2) = way(other, start), way(other, end)
    return Circular(*way(start, end), x1 * x2 + y1 * y2, x1 * y2 - y1 * x2)
