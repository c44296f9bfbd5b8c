"""Figures with no dimensions, for a student to draw over."""

from analysis.runs import Run
from problems.figures.drawing.geometry import DOWN, UP, Box
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import maths
from problems.figures.loads import draw_loads
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene, is_named
from problems.figures.supports import draw_support
from problems.figures.supports.settlements import draw_settlements


def draw_backdrop(scene: Scene, room: float) -> Figure:
    """The structure, supports and loads, with `room` pixels all round the members, for them to move into."""
    draw_members(scene, weight=0.6)
    for support in scene.structure.supports:
        draw_support(scene, support)
    draw_joints(scene)
    draw_loads(scene)
    for support in scene.structure.supports:
        draw_settlements(scene, support)
    draw_names(scene)
    return _with_room(scene, scene.box.grown(room))


def draw_outline(scene: Scene, room: float) -> Figure:
    """The members alone, with `room` pixels all round for a diagram."""
    draw_members(scene, weight=0.4)
    draw_joints(scene)
    draw_names(scene)
    return _with_room(scene, scene.box.grown(room))


def draw_axis(scene: Scene, run: Run, room: float) -> Figure:
    """A level axis for a diagram along a run, with a guide `room` pixels up and down at each node."""
    places = {node: complex(scene.points[node].real) for node in run.nodes}
    sketch = Sketch("dimension")
    sketch.line([places[run.nodes[0]], places[run.nodes[-1]]])
    for node, place in places.items():
        sketch.line([place + room * UP, place + room * DOWN], THIN / 2, dashed=True)
        if is_named(node):
            sketch.labels.append(beside(maths(node), [(place + room * DOWN, DOWN, 3)]))
    scene.canvas.add(sketch)
    return _with_room(scene, Box.around([complex(scene.box.left), complex(scene.box.right)]).grown(room))


def _with_room(scene: Scene, room: Box) -> Figure:
    scene.canvas.settle()
    boxes = scene.canvas.bounds(), room
    corners = [complex(x, y) for box in boxes for x, y in ((box.left, box.bottom), (box.right, box.top))]
    return render(scene.canvas, "The structure", "", Box.around(corners))
