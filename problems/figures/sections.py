"""The cuts at which a question asks for a value, where no node marks them."""

from typing import NamedTuple

from analysis.scalars import Scalar
from analysis.structure import Point
from problems.figures.drawing.geometry import TINY
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.scene import Scene
from problems.notation import show
from problems.units import Kind


class Cut(NamedTuple):
    run: tuple[str, ...]
    distance: Scalar
    place: Point
    point: complex  # on the page
    along: complex


def cuts(scene: Scene) -> list[Cut]:
    found: list[Cut] = []
    for section in (part.section for part in scene.variant.parts if part.section):
        path, distance = scene.path(*section.run), float(section.distance)
        point = path.at(distance)
        if all(abs(point - other) > TINY for other in [*scene.points.values(), *(c.point for c in found)]):
            start, end = (scene.structure.nodes[section.run[i]] for i in (0, -1))
            share = section.distance / scene.layout.run(*section.run).length
            place = Point(start.x + (end.x - start.x) * share, start.y + (end.y - start.y) * share)
            found.append(Cut(section.run, section.distance, place, point, path.tangent(distance)))
    return found


def draw_sections(scene: Scene) -> None:
    for cut in cuts(scene):
        sketch = Sketch("joint", {"section": f"{'-'.join(cut.run)} {float(cut.distance):g}"})
        sketch.line([cut.point - 16j * cut.along, cut.point + 16j * cut.along], MEDIUM, dashed=True)
        for end in (16j, -16j):
            sketch.line([cut.point + (end - 3) * cut.along, cut.point + (end + 3) * cut.along])
        scene.canvas.add(sketch)


def describe_sections(scene: Scene) -> list[str]:
    return [
        f"A section is marked {show(cut.distance, scene.unit(Kind.LENGTH))} from {scene.spoken(cut.run[0])}"
        f" toward {scene.spoken(cut.run[-1])}."
        for cut in cuts(scene)
    ]
