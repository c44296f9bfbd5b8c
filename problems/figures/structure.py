"""The figure of a problem: all that is given, and nothing of the answer."""

from problems.figures.captions import draw_caption
from problems.figures.description import describe_structure
from problems.figures.dimensions.chains import draw_chains
from problems.figures.dimensions.plan import Plan
from problems.figures.dimensions.sloping import draw_sloping
from problems.figures.drawing.svg import Figure, render
from problems.figures.loads import draw_loads
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.figures.sections import draw_sections
from problems.figures.stiffness import draw_stiffness, stiffnesses
from problems.figures.supports import draw_support
from problems.figures.supports.settlements import draw_settlements
from problems.variant import Variant


def draw_structure(variant: Variant) -> Figure:
    """What has one right place is drawn first; what can move aside comes later and keeps clear of it."""
    scene = Scene(variant)
    plan, stiffness = Plan(scene), stiffnesses(scene)
    draw_members(scene)
    for support in scene.structure.supports:
        draw_support(scene, support)
    draw_joints(scene)
    draw_sections(scene)
    draw_loads(scene)
    for support in scene.structure.supports:
        draw_settlements(scene, support)
    draw_sloping(scene, plan)
    draw_names(scene)
    draw_stiffness(scene, stiffness)
    scene.canvas.settle()
    draw_chains(scene, *plan.axes)
    scene.canvas.settle()
    draw_caption(scene, [note.small for note in stiffness.notes])
    return render(scene.canvas, variant.problem.title, describe_structure(scene), scene.frame())
