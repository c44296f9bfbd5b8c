"""The figure of a problem: all that is given, and nothing of the answer."""

from problems.figures.captions import draw_caption
from problems.figures.description import describe_structure
from problems.figures.dimensions.arcs import arc_notes, draw_circles
from problems.figures.dimensions.chains import draw_chains
from problems.figures.dimensions.plan import Plan
from problems.figures.dimensions.sloping import draw_sloping
from problems.figures.drawing.svg import Figure, render
from problems.figures.loads import draw_loads
from problems.figures.loads.trains import draw_trains
from problems.figures.loads.unit_load import draw_unit_loads, unit_load_notes
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.figures.sections import draw_sections
from problems.figures.stiffness import draw_steps, draw_stiffness, stiffnesses
from problems.figures.supports import draw_support
from problems.figures.supports.settlements import draw_settlements
from problems.variant import Variant


def draw_structure(variant: Variant, unitless_loads: bool = False) -> Figure:
    """What has one right place is drawn first; what can move aside comes later and keeps clear of it."""
    scene = Scene(variant)
    scene.unitless_loads = unitless_loads
    plan, stiffness = Plan(scene), stiffnesses(scene)
    draw_members(scene)
    draw_steps(scene, stiffness)
    for support in scene.structure.supports:
        draw_support(scene, support)
    draw_joints(scene)
    draw_sections(scene)
    draw_loads(scene)
    for support in scene.structure.supports:
        draw_settlements(scene, support)
    draw_unit_loads(scene)
    draw_circles(scene, plan.circles)
    draw_sloping(scene, plan)
    draw_names(scene)
    draw_stiffness(scene, stiffness)
    scene.canvas.settle()
    draw_chains(scene, *plan.axes)
    scene.canvas.settle()
    draw_trains(scene)
    notes = [*arc_notes(scene, plan.circles), *unit_load_notes(scene)]
    draw_caption(scene, [text.small for text in (*(note.text for note in notes), *stiffness.notes)])
    description = describe_structure(scene, [*(note.sentence for note in notes), *stiffness.sentences])
    return render(scene.canvas, variant.problem.title, description, scene.frame())
