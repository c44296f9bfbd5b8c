"""The geometry of circular arcs."""

from analysis.paths import Circular
from analysis.scalars import Scalar, simplified
from analysis.structure import Point


def signed_radius(path: Circular) -> Scalar:
    """Positive where the path turns to the left."""
    return path.radius if float(path.sweep) > 0 else -path.radius


def centre_of(path: Circular, start: Point) -> tuple[Scalar, Scalar]:
    radius, (x, y) = signed_radius(path), path.tangent(0)
    return simplified(start.x - radius * y), simplified(start.y + radius * x)
