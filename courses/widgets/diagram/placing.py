"""Where a diagram is drawn, in the coordinates of the problem's figure, and on which side."""

from typing import Any

from analysis.runs import Run
from problems.figures import Conventions
from problems.figures.diagrams.influence_lines import is_level_enough
from problems.figures.diagrams.internal_forces import oriented
from problems.figures.drawing.geometry import RIGHT, UP, dot, unit
from problems.figures.scene import Scene, is_named
from problems.quantities import Function
from problems.quantities.base import Curve
from problems.variant import Variant


def placing(variant: Variant, curve: Curve, conventions: Conventions) -> dict[str, Any]:
    """`points` has the run's nodes, and `positive` the direction of positive ordinates.

    With a `frame`, the diagram is drawn on its member, together with the others of its `family`. Without, it
    has a level axis under the figure.
    """
    scene, run = Scene(variant), curve.line(variant)
    placed: dict[str, Any] = {"points": [_pair(scene.points[node]) for node in run.nodes]}
    if not isinstance(curve, Function) and is_level_enough(scene.trace(run)):
        return placed | {"positive": _pair(UP)}
    placed["positive"] = _pair(_positive(scene, curve, run, conventions))
    if variant.structure.kind == "beam":
        return placed
    frame = {
        "lines": [[_pair(point) for point in path.points] for path in scene.link_paths],
        "names": {node: _pair(point) for node, point in scene.points.items() if is_named(node)},
        "hinges": [_pair(scene.points[node]) for node in variant.structure.hinges],
    }
    return placed | {"frame": frame, "family": curve.name if isinstance(curve, Function) else None}


def _positive(scene: Scene, curve: Curve, run: Run, conventions: Conventions) -> complex:
    """As in the diagrams of the solution."""
    name = curve.name if isinstance(curve, Function) else ""
    if isinstance(curve, Function) and name == "M":
        return _along(scene, run) * curve.sign * conventions.positive_side(name)
    if name in ("N", "V"):
        line = next((line for line in scene.lines if set(run.nodes) <= set(line.nodes)), run)
        return _along(scene, oriented(scene, line)) * conventions.positive_side(name)
    across = 1j * _along(scene, run)
    return across if dot(across, UP + RIGHT / 100) > 0 else -across


def _along(scene: Scene, run: Run) -> complex:
    return unit(scene.points[run.nodes[-1]] - scene.points[run.nodes[0]])


def _pair(point: complex) -> list[float]:
    """In SVG, y points down."""
    return [round(point.real, 4) + 0.0, round(-point.imag, 4) + 0.0]
