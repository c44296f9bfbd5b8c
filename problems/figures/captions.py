"""Lines of text above or below everything else in a figure."""

from collections.abc import Sequence
from typing import NamedTuple

from problems.figures.drawing.geometry import DOWN, UP
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import Text
from problems.figures.scene import Scene


class Note(NamedTuple):
    """A line under the figure, and the sentence that stands for it in the description."""

    text: Text
    sentence: str


def note(text: Text) -> Note:
    return Note(text, f"{text.plain}.")


def draw_caption(scene: Scene, lines: Sequence[Text], above: bool = False) -> None:
    if not lines:
        return
    bounds = scene.canvas.bounds()
    edge = complex(scene.box.centre.real, bounds.top if above else bounds.bottom)
    scene.canvas.add(Sketch("note", labels=[beside(lines, [(edge, UP if above else DOWN, 0)], gap=11)]))
    scene.canvas.settle()
