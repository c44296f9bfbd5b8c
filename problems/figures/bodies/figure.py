"""The order in which a free body is drawn, and its notes and description."""

from collections.abc import Iterator

from problems.figures.bodies.centres import centre_notes, describe_centre, draw_centre
from problems.figures.bodies.drawing import BodyDrawing
from problems.figures.bodies.holding import draw_at_nodes, draw_on_faces
from problems.figures.bodies.lettering import describe_arrow, sense_notes
from problems.figures.bodies.measures import draw_lengths, draw_measures
from problems.figures.bodies.scene import BodyScene
from problems.figures.bodies.slopes import direction_of, draw_slopes
from problems.figures.bodies.travelling import UnitLoad
from problems.figures.captions import Note, draw_caption, note
from problems.figures.drawing.geometry import angle_from, is_oblique
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import maths, words
from problems.figures.inclination import acute
from problems.figures.loads import describe_loads, draw_loads
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import is_named
from problems.notation import RESULT, show
from problems.quantities.wording import listed
from problems.variant import Variant


def draw_body(variant: Variant, body: BodyDrawing, title: str) -> Figure:
    scene = BodyScene(variant, body)
    draw_members(scene)
    for stub in body.stubs:
        if scene.is_section:
            scene.draw_beyond(stub)
        elif stub.is_full and (far := stub.nodes(scene.layout)[1]) not in scene.shown:
            scene.shown.append(far)
    draw_joints(scene)
    draw_centre(scene)
    draw_on_faces(scene)
    draw_loads(scene)
    unit_load = UnitLoad(scene, *body.unit_load) if body.unit_load else None
    if unit_load:
        unit_load.draw()
    draw_at_nodes(scene)
    draw_slopes(scene)
    draw_lengths(scene)
    draw_names(scene)
    scene.canvas.settle()
    draw_measures(scene, unit_load)
    scene.canvas.settle()
    notes = [*_cut_notes(scene, unit_load), *centre_notes(scene), *map(note, sense_notes(scene))]
    draw_caption(scene, [each.text.small for each in notes])
    return render(scene.canvas, title, " ".join([*_described(scene), *(each.sentence for each in notes)]))


def _cut_notes(scene: BodyScene, unit_load: UnitLoad | None) -> Iterator[Note]:
    origin = unit_load.origin if unit_load and unit_load.is_measured else scene.body.measured
    if origin and origin not in scene.shown:
        yield note(maths("x") + " is measured from " + scene.lettered(origin))
    for stub, path in scene.stubs.items():
        along, curved = path.tangent(path.length), scene.layout.links[stub.link].path.curved
        if curved and is_oblique(along) and not (scene.general or scene.variant.problem.symbols):
            slope = show(acute(angle_from(1, along)), "°", RESULT)
            yield note(words(f"At the cut the arc slopes at {slope}"))


def _described(scene: BodyScene) -> Iterator[str]:
    held = [node for node in scene.shown if node in scene.arms and not scene.is_idle(node)]
    places = [
        f"{node} at {scene.coordinates(node)}" if is_named(node) else scene.spoken(node) for node in held
    ]
    yield f"A free body that holds {listed(places)}." if places else "A free body."
    yield from describe_loads(scene)
    if scene.body.unit_load:
        yield f"A unit load acts downward at x from {scene.lettered(scene.body.unit_load[0][0]).plain}."
    for arrow in scene.body.arrows:
        yield describe_arrow(scene, arrow, direction_of(scene, arrow) if arrow.way else None)
    yield from describe_centre(scene)
