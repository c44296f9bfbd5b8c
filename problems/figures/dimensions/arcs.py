"""What fixes an arc: its shape in words, and for a circle its radius and the angles at its centre."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from analysis.paths import Circular
from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.structure import Point
from problems.figures.captions import Note
from problems.figures.dimensions.roundness import round_angle, round_length
from problems.figures.drawing.geometry import Path, is_oblique, unit
from problems.figures.drawing.labels import along_path
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.text import Text, amount, maths, words
from problems.figures.inclination import mark_angle
from problems.figures.scene import Scene
from problems.notation import show
from problems.units import Kind

_SHAPES = {"circle": "part of a circle", "parabola": "a parabola with a vertical axis"}
_FURTHEST_CENTRE = 110  # in pixels outside the structure; a centre beyond that is left out
_STUB = 70  # the radius's arrow, then


@dataclass
class Circle:
    """An arc with a round radius. `centre` is on the page, and `angles` has those to show, by node."""

    run: Run
    radius: Scalar
    place: Point
    centre: complex
    has_centre: bool
    angles: dict[str, Scalar] = field(default_factory=dict)

    def angle_to(self, scene: Scene, node: str) -> Scalar | None:
        """From the horizontal at the centre, if it can be shown and tells more than the eye does."""
        if not self.has_centre or not is_oblique(scene.points[node] - self.centre):
            return None
        x, y = scene.structure.nodes[node]
        return round_angle(scene.variant, x - self.place.x, y - self.place.y)


def circle_of(scene: Scene, run: Run) -> Circle | None:
    path, link = run.paths[0], scene.layout.links[run.steps[0][0]]
    if not isinstance(path, Circular) or (radius := round_length(scene.variant, path.radius)) is None:
        return None
    (x, y), (dx, dy) = scene.structure.nodes[link.start], path.tangent(0)
    inward = radius if float(path.sweep) > 0 else -radius
    place = Point(x - dy * inward, y + dx * inward)
    scale = abs(scene.points[link.end] - scene.points[link.start]) / float(path.chord)
    centre = scene.points[link.start] + scale * (complex(*map(float, place)) - scene.places[link.start])
    box = scene.box.grown(_FURTHEST_CENTRE)
    near = box.left < centre.real < box.right and box.bottom < centre.imag < box.top
    return Circle(run, radius, place, centre, near)


def draw_circles(scene: Scene, circles: list[Circle]) -> None:
    for index, circle in enumerate(circles):
        sketch = Sketch("dimension", {"centre": circle.run.name})
        if circle.has_centre:
            for arm in 4, 4j:
                sketch.line([circle.centre - arm, circle.centre + arm], THIN)
        for order, (node, degrees) in enumerate(circle.angles.items()):
            sketch.line([circle.centre, scene.points[node]], THIN * 0.7, dashed=True)
            ray = unit(scene.points[node] - circle.centre)
            before = [scene.points[other] - circle.centre for other in list(circle.angles)[:order]]
            inside = sum(other.real * ray.real > 0 and other.imag * ray.imag > 0 for other in before)
            mark_angle(sketch, circle.centre, ray, degrees, further=34 * inside)
        scene.canvas.add(sketch)
        if not any(abs(c.centre - circle.centre) < 1 and c.radius == circle.radius for c in circles[:index]):
            scene.canvas.add_clearest(_radii(scene, circle))


def _radii(scene: Scene, circle: Circle) -> Iterator[tuple[float, Sketch]]:
    path, text = scene.trace(circle.run), _radius_text(scene, circle.radius).small
    marked = [scene.points[node] for node in circle.run.nodes]
    for x in path.spaced(16)[1:-1]:
        out = unit(path.at(x) - circle.centre)
        tip = path.at(x) - 2 * out
        tail = circle.centre if circle.has_centre else tip - _STUB * out
        sketch = Sketch("dimension", {"radius": circle.run.name})
        sketch.arrow([tail, tip], THIN)
        sketch.labels.append(along_path(text, Path((tail, tip), (0, 1)), -1j))
        room = min(abs(tip - point) for point in marked)
        yield 3 * abs(abs(out.real) - abs(out.imag)) + max(70 - room, 0) / 8, sketch


def _radius_text(scene: Scene, radius: Scalar) -> Text:
    size = amount(radius, scene.unit(Kind.LENGTH))
    if show(radius).isalpha():
        return size
    return (words("radius ") if "R" in scene.variant.problem.symbols else maths("R = ")) + size


def arc_notes(scene: Scene, circles: list[Circle]) -> Iterator[Note]:
    """One line for all the arcs, unless their shapes differ."""
    arcs, radii = scene.structure.arcs, {circle.run.nodes: circle.radius for circle in circles}
    lines, sentences = [], []
    for arc in arcs:
        start, middle, end = (scene.lettered(arc.nodes[i]) for i in (0, len(arc.nodes) // 2, -1))
        lines.append(
            words("The arc from ") + start + " through " + middle + " to " + end + f" is {_SHAPES[arc.shape]}"
        )
        radius = radii.get(scene.layout.run(*arc.nodes).nodes)
        size = "" if radius is None else f" of radius {show(radius, scene.unit(Kind.LENGTH))}"
        sentences.append(f"{lines[-1].plain}{size}.")
    if len({arc.shape for arc in arcs}) == 1:
        subject = "Each" if len(arcs) > 1 else "The"
        yield Note(words(f"{subject} arc is {_SHAPES[arcs[0].shape]}"), " ".join(sentences))
    else:
        yield from map(Note, lines, sentences)
