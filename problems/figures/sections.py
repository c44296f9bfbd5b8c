"""The cuts at which a question asks for a value, where no node marks them."""

from typing import NamedTuple

from analysis.scalars import Scalar
from analysis.structure import Point
from problems.figures.asked import sections
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.text import amount, words
from problems.figures.scene import Scene
from problems.notation import show
from problems.units import Kind

_SAME = 1e-3  # in pixels


class Cut(NamedTuple):
    run: tuple[str, ...]
    distance: Scalar
    place: Point | None  # None on an arc
    point: complex  # on the page
    along: complex


def cuts(scene: Scene) -> list[Cut]:
    found: list[Cut] = []
    for section in sections(scene.variant):
        run, distance = scene.layout.run(*section.run), float(section.distance)
        path = scene.trace(run)
        point = path.at(distance)
        if all(abs(point - other) > _SAME for other in [*scene.points.values(), *(c.point for c in found)]):
            start, end = (scene.structure.nodes[section.run[i]] for i in (0, -1))
            share = None if run.curved else section.distance / run.length
            place = (
                None
                if share is None
                else Point(*(a + (b - a) * share for a, b in zip(start, end, strict=True)))
            )
            found.append(Cut(section.run, section.distance, place, point, path.tangent(distance)))
    return found


def draw_sections(scene: Scene) -> None:
    for cut in cuts(scene):
        sketch = Sketch("joint", {"section": f"{'-'.join(cut.run)} {show(cut.distance)}"})
        sketch.line([cut.point - 16j * cut.along, cut.point + 16j * cut.along], MEDIUM, dashed=True)
        for end in (16j, -16j):
            sketch.line([cut.point + (end - 3) * cut.along, cut.point + (end + 3) * cut.along])
        if cut.place is None:
            far = amount(cut.distance, scene.unit(Kind.LENGTH)) + " from " + scene.lettered(cut.run[0])
            spots = [(cut.point + 16 * side, side, 0) for side in (1j * cut.along, -1j * cut.along)]
            sketch.labels.append(beside([far.small, words("along the arc").small], spots))
        scene.canvas.add(sketch)


def describe_sections(scene: Scene) -> list[str]:
    return [
        f"A section is marked {show(cut.distance, scene.unit(Kind.LENGTH))} from {scene.spoken(cut.run[0])}"
        f" toward {scene.spoken(cut.run[-1])}."
        for cut in cuts(scene)
    ]
