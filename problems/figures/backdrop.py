"""The structure with its supports and loads, and no dimensions, for a student to sketch over."""

from problems.figures.drawing.geometry import Box
from problems.figures.drawing.svg import Figure, render
from problems.figures.loads import draw_loads
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.figures.supports import draw_support
from problems.figures.supports.settlements import draw_settlements


def draw_backdrop(scene: Scene, room: float) -> Figure:
    """With `room` pixels all round the members, for them to move into."""
    draw_members(scene, weight=0.6)
    for support in scene.structure.supports:
        draw_support(scene, support)
    draw_joints(scene)
    draw_loads(scene)
    for support in scene.structure.supports:
        draw_settlements(scene, support)
    draw_names(scene)
    scene.canvas.settle()
    boxes = scene.canvas.bounds(), scene.box.grown(room)
    corners = [complex(x, y) for box in boxes for x, y in ((box.left, box.bottom), (box.right, box.top))]
    return render(scene.canvas, "The structure", "", Box.around(corners))
