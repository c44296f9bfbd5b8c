"""Lengths measured along sloping members, and their angles."""

from collections.abc import Iterator

from problems.figures.dimensions.chains import draw_measure, length_text
from problems.figures.dimensions.plan import Aligned, Plan, Slope
from problems.figures.drawing.geometry import LEFT, RIGHT, unit
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.inclination import mark_angle
from problems.figures.scene import Scene


def draw_sloping(scene: Scene, plan: Plan) -> None:
    for slope in plan.slopes:
        scene.canvas.add_clearest(_angles(scene, slope))
    for aligned in plan.aligned:
        draw_aligned(scene, aligned)


def draw_aligned(scene: Scene, aligned: Aligned) -> None:
    scene.canvas.add_clearest(_lengths(scene, aligned))


def _angles(scene: Scene, slope: Slope) -> Iterator[tuple[float, Sketch]]:
    for end in 0, -1:
        node = slope.run.nodes[end]
        ray = unit(scene.points[slope.run.nodes[~end]] - scene.points[node])
        sketch = Sketch("dimension", {"angle": slope.run.name})
        on_member = scene.clearance(node, RIGHT if ray.real > 0 else LEFT) < 1
        mark_angle(sketch, scene.points[node], ray, slope.degrees, reference=not on_member)
        yield 3 * (ray.imag < 0), sketch


def _lengths(scene: Scene, aligned: Aligned) -> Iterator[tuple[float, Sketch]]:
    normal = 1j * unit(aligned.end - aligned.start)
    for side in normal, -normal:
        loaded = scene.depth_of_loads((aligned.start + aligned.end) / 2 + 5 * side, side) > 0
        for offset in (28, 46, 64, 84):
            start, end = aligned.start + offset * side, aligned.end + offset * side
            sketch = Sketch("dimension", {"axis": "member"})
            draw_measure(sketch, start, end)
            for point in start, end:
                sketch.line([point - (offset - 8) * side, point + 5 * side], THIN * 0.6)
            middle = (start + end) / 2
            sketch.labels.append(
                beside(length_text(scene, aligned.length), [(middle, side, 0), (middle, -side, 2)])
            )
            yield offset / 5 + 14 * loaded + 5 * scene.is_inside(middle), sketch
