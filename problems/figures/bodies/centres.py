"""A moment centre that lies off the body, and the lines of action that meet there."""

from collections.abc import Iterator

from problems.figures.bodies.scene import BodyScene
from problems.figures.captions import Note, note
from problems.figures.drawing.geometry import UP, unit
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import THIN, Shape, Sketch
from problems.figures.drawing.text import Text, maths
from problems.figures.scene import is_named, magnitude
from problems.units import Kind

_ON_LINE = 0.5  # in pixels


def draw_centre(scene: BodyScene) -> None:
    if scene.centre is None or scene.body.centre is None:
        return
    at, centre = scene.body.centre.at, scene.centre
    if isinstance(at, str) and at in scene.arms:
        return
    lines = Sketch("dimension", {"centre": _letter(scene).plain})
    for arrow in scene.body.arrows:
        start = scene.point_of(arrow.at)
        if arrow.way and arrow.value is None and abs(((centre - start) / unit(arrow.way)).imag) < _ON_LINE:
            drawn = scene.is_section and not isinstance(arrow.at, str) and at in arrow.at.nodes(scene.layout)
            lines.shapes += [] if drawn else [Shape((start, centre), THIN * 0.7, dashed=True, weight=4)]
    scene.canvas.add(lines)
    mark = Sketch("name")
    mark.circle(centre, 2.4, fill="ink")
    if not (isinstance(at, str) and at in scene.shown and is_named(at)):
        mark.labels.append(around(_letter(scene), centre, (centre - scene.box.centre) or UP, gap=6))
    scene.canvas.add(mark)


def centre_notes(scene: BodyScene) -> Iterator[Note]:
    """Where a centre lies that is too far off to draw."""
    if scene.centre_place is None or scene.centre is not None or scene.is_joint:
        return
    origin = min(scene.shown, key=lambda node: not is_named(node))
    text, joiner = _letter(scene), " lies "
    sides = ("right of", "left of"), ("above", "below")
    for there, here, (more, less) in zip(
        scene.centre_place, scene.structure.nodes[origin], sides, strict=True
    ):
        if abs(float(offset := there - here)) > 1e-9 * float(scene.layout.size):
            length = scene.written(magnitude(offset), scene.unit(Kind.LENGTH))
            text, joiner = text + joiner + length + f" {more if float(offset) > 0 else less}", " and "
    yield note(text + " " + scene.lettered(origin))


def describe_centre(scene: BodyScene) -> list[str]:
    if scene.centre is None:
        return []
    return [f"Moments are taken about {_letter(scene).plain}, which is marked."]


def _letter(scene: BodyScene) -> Text:
    assert scene.body.centre
    at, letter = scene.body.centre.at, scene.body.centre.letter
    return maths(letter or (at.lstrip("_") if isinstance(at, str) else "O"))
