"""The unit load of an influence line, somewhere on the run that it travels."""

from collections.abc import Iterator

from analysis.runs import Run
from problems.figures.asked import quantities
from problems.figures.captions import Note, note
from problems.figures.drawing.geometry import UP
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.text import maths, words
from problems.figures.scene import Scene
from problems.figures.sections import cuts
from problems.quantities.influence import Influence

_STOPS = 24
_WHEEL = 3.2


def _decks(scene: Scene) -> list[Run]:
    lines = (found for found in quantities(scene.variant) if isinstance(found, Influence))
    return list({run.nodes: run for run in (line.line(scene.variant) for line in lines)}.values())


def draw_unit_loads(scene: Scene) -> None:
    for run in _decks(scene):
        scene.canvas.add_clearest(_options(scene, run))


def unit_load_notes(scene: Scene) -> Iterator[Note]:
    for run in _decks(scene):
        start, end = scene.lettered(run.nodes[0]), scene.lettered(run.nodes[-1])
        yield note(words("The unit load moves from ") + start + " to " + end)
        if scene.is_bar(run.steps[0][0]):
            yield note(words("It reaches the bars at their joints"))


def _options(scene: Scene, run: Run) -> Iterator[tuple[float, Sketch]]:
    """It keeps away from the nodes, so that it is not taken for a load that stays at one."""
    path = scene.trace(run)
    marked = [*scene.points.values(), *(cut.point for cut in cuts(scene))]
    for step, x in enumerate(path.spaced(_STOPS)[1:-1], 1):
        point, along = path.at(x), path.tangent(x)
        room = min(abs(point - node) for node in marked)
        for length in 44, max(44, scene.depth_of_loads(point, UP) + 24), 30:
            sketch = Sketch("load", {"unit-load": run.name})
            top, shaft = point + length * UP, point + (length - 11) * UP
            sketch.circle(point + (2 + _WHEEL) * UP, _WHEEL)
            sketch.arrow([top, point + (2 + 2 * _WHEEL) * UP], 1.8)
            sketch.arrow([shaft + 4 * along, shaft + 21 * along], THIN)
            sketch.labels.append(beside(maths("1"), [(top, UP, 0), (top - 8j, -along, 2)]))
            yield 6 * abs(step / _STOPS - 0.3) + max(34 - room, 0) / 3 + 3 * (length < 44), sketch
