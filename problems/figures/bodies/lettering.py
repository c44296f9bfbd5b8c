"""The label of a force that holds a body, and its sentence."""

import re

from analysis.structure import Direction
from problems.figures.bodies.drawing import Arrow
from problems.figures.bodies.scene import BodyScene
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import SUBSCRIPT, Span, Text, amount, maths, words
from problems.figures.inclination import direction_words
from problems.figures.loads.couples import sense_words
from problems.notation import RESULT

_SIZE = 15
_LONG, _BROKEN_COST = 75, 2.5  # a label of more pixels than this may be broken after its symbol


def blank(arrow: Arrow) -> Sketch:
    data = {"force": arrow.symbol.text, "kind": "force" if arrow.way else "couple"}
    return Sketch("load" if arrow.applied else "reaction", data)


def labels_of(scene: BodyScene, arrow: Arrow) -> list[tuple[float, list[Text]]]:
    """The ways to letter it, each with its cost. An unknown has its symbol alone."""
    pieces = re.findall(r"[^\W\d]+|[\W\d]+", arrow.symbol.subscript)
    spans = (Span(piece, italic=piece.isalpha(), rise=SUBSCRIPT) for piece in pieces)
    name = Text((*maths(arrow.symbol.letter).spans, *spans), _SIZE)
    if arrow.value is None:
        return [(0, [name])]
    value = _value(scene, arrow)
    line = name + " = " + value
    broken = [name + " =", Text(value.spans, _SIZE)]
    return [(0, [line]), *[(_BROKEN_COST, broken)] * (line.width > _LONG)]


def describe_arrow(scene: BodyScene, arrow: Arrow, direction: Direction | None) -> str:
    if isinstance(arrow.at, str):
        place = f"At {scene.spoken(arrow.at)}"
    else:
        near, far = (scene.lettered(node).plain for node in arrow.at.nodes(scene.layout))
        place = f"At the cut between {near} and {far}" if "the cut" not in far else f"At the cut from {near}"
    name = arrow.symbol.text
    what = f"the unknown {name}" if arrow.value is None else f"{name} = {_value(scene, arrow).plain}"
    return f"{place}, {what} is drawn {direction_words(direction) if direction else sense_words(arrow.turn)}."


def sense_notes(scene: BodyScene) -> list[Text]:
    """What a minus means, since an arrow keeps the sense that the equations gave it."""
    negative = [arrow for arrow in scene.body.arrows if arrow.is_negative]
    if not negative:
        return []
    if all(not isinstance(arrow.at, str) and scene.is_bar(arrow.at.link) for arrow in negative):
        return [words("A negative bar force is a compression")]
    return [words("A negative value acts against its arrow")]


def _value(scene: BodyScene, arrow: Arrow) -> Text:
    assert arrow.value is not None
    has_unit = arrow.kind and float(arrow.value) and not scene.variant.problem.symbols
    return amount(arrow.value, scene.unit(arrow.kind) if arrow.kind and has_unit else "", RESULT)
