"""A beam's M/EI diagram by parts, each on an axis of its own."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.runs import Run
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.grounding import draw_supports
from problems.figures.diagrams.lettering import LONGEST_LABEL, finished
from problems.figures.diagrams.plotting import role_of
from problems.figures.drawing.geometry import DOWN, LEFT, RIGHT, Path
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import maths, words
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.variant import Variant

_TALLEST, _LOWEST, _GAP, _UNDER_THE_BEAM = 46, 14, 15, 48  # in pixels


class Spandrel(NamedTuple):
    """It grows as a `power` of the distance from its `tip` to its `tall` end. `label` gives its height."""

    number: int
    tip: float
    tall: float
    power: int
    height: float
    label: str


def draw_parts(variant: Variant, run: Run, parts: Sequence[Spandrel], conventions: Conventions) -> Figure:
    """`run` goes to the right."""
    scene = Scene(variant)
    draw_members(scene, 0.55)
    draw_supports(scene)
    draw_joints(scene)
    draw_names(scene)
    path, side = scene.trace(run), conventions.positive_side("M")
    tallest = max(abs(part.height) for part in parts)
    depth = max(_UNDER_THE_BEAM, _GAP - scene.canvas.bounds().bottom)
    for part in parts:
        size = max(_TALLEST * abs(part.height) / tallest, _LOWEST)
        rise = side * float(np.sign(part.height)) * size
        scene.canvas.add(_part(path, part, DOWN * (depth + max(rise.imag, 0)), rise))
        scene.canvas.add(_axis(path, part, DOWN * (depth + max(rise.imag, 0))))
        depth += size + _GAP
    note = words(f"Drawn on the {conventions.moment_side} side; a dot marks each centroid")
    sentences = [f"Part {part.number} reaches {part.label}." for part in parts]
    return finished(scene, "M/EI by parts", [maths("M/EI") + " by parts"], [note], sentences)


def _part(path: Path, part: Spandrel, down: complex, rise: complex) -> Sketch:
    tip, tall, power = path.at(part.tip) + down, path.at(part.tall) + down, part.power
    shares = np.linspace(0, 1, 25 if power > 1 else 2)
    outline = [tip, *(tip + (tall - tip) * shares + rise * shares**power).tolist(), tall]
    sketch = Sketch(role_of(part.height), {"part": str(part.number)})
    sketch.polygon(outline, "tint", width=0)
    sketch.line(outline, 1.5)
    sketch.circle(tall + (tip - tall) / (power + 2) + rise * (power + 1) / (4 * power + 2), 1.8, fill="ink")
    if (label := maths(part.label).small).width <= LONGEST_LABEL:
        outward = RIGHT if part.tall > part.tip else LEFT
        sketch.labels.append(beside(label, [(tall + rise * 0.7, outward, 0)]))
    return sketch


def _axis(path: Path, part: Spandrel, down: complex) -> Sketch:
    sketch = Sketch("dimension")
    ends = [path.at(0) + down, path.at(path.length) + down]
    sketch.line(ends, THIN)
    spot = (ends[0], LEFT, 0) if part.tall > part.tip else (ends[1], RIGHT, 0)
    sketch.labels.append(beside(words(f"({part.number})").small, [spot], gap=8))
    return sketch
