"""The deflected shape without values: with its inflection points, or with a tangent and an offset from it."""

from collections.abc import Sequence

from analysis.runs import Run
from problems.figures.diagrams.lettering import finished, symbol_text
from problems.figures.diagrams.motions import Motion
from problems.figures.drawing.geometry import LEFT, RIGHT, UP
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import words
from problems.figures.scene import Scene
from problems.notation import Symbol
from problems.variant import Variant

_EXAGGERATED = "Exaggerated; the dashed line is the unloaded structure"
_LONGEST_OFFSET = 95  # in pixels
_SHORTEST_ARROW = 7


def draw_shape(variant: Variant, inflections: Sequence[tuple[Run, float]], description: str) -> Figure:
    scene = Scene(variant)
    motion = Motion(scene, variant.numeric.solution)
    dots = Sketch("negative")
    for run, x in inflections:
        dots.circle(motion.at(run, x, "after"), 3.2, fill="ink")
    motion.draw()
    scene.canvas.add(dots)
    notes = [words(_EXAGGERATED), *[words("A solid dot marks a point of inflection")] * bool(inflections)]
    return finished(scene, "Deflected shape", [words("Deflected shape")], notes, [description])


def draw_tangent(variant: Variant, run: Run, touching: float, far: float, offset: Symbol) -> Figure:
    """The tangent at one place of a beam, and the offset of another from it. `run` goes to the right."""
    scene = Scene(variant)
    motion = Motion(scene, variant.numeric.solution)
    path = scene.trace(run)
    slope = motion.value("rz", run, touching, "after" if far > touching else "before")
    rise = motion.value("uy", run, touching, "after") + slope * (far - touching)
    if abs(rise) * motion.scale > _LONGEST_OFFSET:
        motion.scale = _LONGEST_OFFSET / abs(rise)
    start, end = motion.at(run, touching, "after"), path.at(far) + UP * rise * motion.scale
    point = motion.at(run, far, "before")
    sketch = Sketch("negative")
    sketch.line([start - 0.08 * (end - start), end + 0.04 * (end - start)], MEDIUM)
    if abs(point - end) > _SHORTEST_ARROW:
        sketch.arrow([end, point], THIN * 1.3)
    spots = [(end + share * (point - end), side, 0) for share in (0.5, 0.25, 0) for side in (RIGHT, LEFT)]
    sketch.labels.append(beside(symbol_text(offset), spots))
    motion.draw()
    scene.canvas.add(sketch)
    title = "A tangent, and the offset from it"
    description = (
        f"The deflected beam with a tangent. {offset.text} is measured up from the tangent to the beam."
    )
    return finished(scene, title, [words(title)], [words(_EXAGGERATED)], [description])
