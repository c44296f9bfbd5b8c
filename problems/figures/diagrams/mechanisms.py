"""How an unstable structure can move."""

from analysis.solver.mechanism import describe
from problems.figures.diagrams.lettering import finished, prose
from problems.figures.diagrams.motions import Motion, way_words
from problems.figures.drawing.geometry import UP, unit
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import words
from problems.figures.scene import Scene, is_named
from problems.variant import Variant


def draw_mechanism(variant: Variant) -> Figure:
    scene = Scene(variant)
    motion = Motion(scene, variant.numeric.model.free_motion())
    motion.draw()
    moving = {node: move for node, move in motion.moves.items() if abs(move) > 1e-6 * motion.largest}
    if moving:
        _draw_arrow(scene, *max(moving.items(), key=lambda item: round(abs(item[1]) / motion.largest, 6)))
    reason = _reason(variant)
    sentences = [f"{node} moves {way_words(move)}." for node, move in moving.items() if is_named(node)]
    title = "Unstable: it can move without strain"
    return finished(scene, title, [words(title)], prose(reason), [f"{title}.", reason, *sentences])


def _reason(variant: Variant) -> str:
    model = variant.numeric.model
    if not model.free_motions.size:
        return "Its supports let it slide horizontally."
    reason = str(describe(model.mesh, model.free_motions)).partition(": ")[2]
    if variant.problem.symbols and any(character in reason for character in "(°"):
        return "The dashed line is where it started."  # the reason would give the symbols' examples
    return reason[0].upper() + reason[1:]


def _draw_arrow(scene: Scene, node: str, move: complex) -> None:
    point, way = scene.points[node], unit(move)
    options = []
    for cost, start in enumerate((12 * way, 16j * way - 28 * way, -16j * way - 28 * way, 34 * UP - 14 * way)):
        sketch = Sketch("positive", {"motion": node})
        sketch.arrow([point + start, point + start + 28 * way], 1.5)
        options.append((cost + 3 * (not scene.box.left <= (point + start).real <= scene.box.right), sketch))
    scene.canvas.add_clearest(options)
