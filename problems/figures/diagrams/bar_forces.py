"""The forces in a truss: written on its bars, or listed under it where the bars are too close for that."""

import math
from dataclasses import dataclass

from analysis.runs import Link
from analysis.scalars import Scalar
from problems.figures.captions import draw_caption
from problems.figures.diagrams.plotting import role_of
from problems.figures.drawing.geometry import RIGHT
from problems.figures.drawing.labels import along_path, beside
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import Text, amount, maths, words
from problems.figures.members import draw_joints, draw_names
from problems.figures.scene import Scene, is_named, magnitude
from problems.notation import RESULT, show
from problems.units import Kind
from problems.variant import Variant

_LIST_WIDTH, _ROW_HEIGHT = 480, 21


@dataclass(frozen=True)
class BarForce:
    bar: Link
    force: Scalar

    @property
    def sense(self) -> str:
        return "" if not float(self.force) else "tension" if float(self.force) > 0 else "compression"

    @property
    def text(self) -> Text:
        return (amount(magnitude(self.force), figures=RESULT) + f" {self.sense[:1].upper()}".rstrip()).small

    def sketch(self) -> Sketch:
        role = role_of(float(self.force)) if self.sense else "dimension"
        return Sketch(role, {"member": f"{self.bar.start}-{self.bar.end}"})

    def words(self, scene: Scene) -> str:
        size = show(magnitude(self.force), figures=RESULT)
        return f"{scene.spoken(self.bar.start)} to {scene.spoken(self.bar.end)}, {size} {self.sense}".rstrip()


def draw_bar_forces(variant: Variant) -> Figure:
    forces = [
        BarForce(bar, variant.solution.function("N", variant.layout.run(bar.start, bar.end)).at(0, "after"))
        for bar in variant.layout.links
    ]
    scene = _truss(variant, forces, listed=[])
    if any(placed.has_leader for placed in scene.canvas.placed):
        listed = [force for force in forces if is_named(force.bar.start) and is_named(force.bar.end)]
        scene = _truss(variant, forces, listed)
    unit = scene.unit(Kind.FORCE)
    draw_caption(scene, [words(f"Bar forces ({unit})")], above=True)
    draw_caption(scene, [words("T: tension, C: compression").small])
    said = "; ".join(force.words(scene) for force in forces)
    return render(scene.canvas, "Bar forces", f"Bar forces in {unit}: {said}.")


def _truss(variant: Variant, forces: list[BarForce], listed: list[BarForce]) -> Scene:
    scene = Scene(variant)
    for force in forces:
        path, sketch = scene.path(force.bar.start, force.bar.end), force.sketch()
        sketch.line(path.points, 2.2 if force.sense else MEDIUM, dashed=not force.sense)
        if force not in listed:
            sketch.labels.append(along_path(force.text, path, path.at(path.length / 2) - scene.box.centre))
        scene.canvas.add(sketch)
    draw_joints(scene)
    draw_names(scene)
    scene.canvas.settle()
    if listed:
        _draw_list(scene, listed)
    return scene


def _draw_list(scene: Scene, forces: list[BarForce]) -> None:
    texts = [(maths(force.bar.start) + maths(force.bar.end) + ": " + force.text).small for force in forces]
    width = max(text.width for text in texts) + 18
    columns = max(1, int(_LIST_WIDTH / width))
    rows = math.ceil(len(forces) / columns)
    corner = complex(scene.box.centre.real - columns * width / 2 + 9, scene.canvas.bounds().bottom - 22)
    for index, (force, text) in enumerate(zip(forces, texts, strict=True)):
        column, row = divmod(index, rows)
        sketch = force.sketch()
        sketch.labels.append(
            beside(text, [(corner + complex(column * width, -row * _ROW_HEIGHT), RIGHT, 0)], 0)
        )
        scene.canvas.add(sketch)
    scene.canvas.settle()
