"""The forces in a truss: written on its bars, or listed under it where the bars are too close for that."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from analysis.runs import Link
from analysis.scalars import Scalar
from problems.figures.diagrams.inline import broken, places_on_lines
from problems.figures.diagrams.lettering import Measure, finished, symbol_text
from problems.figures.diagrams.plotting import role_of
from problems.figures.drawing.canvas import Placed
from problems.figures.drawing.geometry import RIGHT
from problems.figures.drawing.labels import along_path, beside
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import Text, words
from problems.figures.members import draw_joints, draw_names
from problems.figures.scene import Scene, is_named, magnitude
from problems.notation import Symbol
from problems.quantities.wording import pair_name
from problems.units import Kind
from problems.variant import Variant

_LIST_WIDTH, _ROW_HEIGHT = 480, 24
_TOO_CLOSE = 3  # a label must be this many pixels nearer to its own bar than to any other
_WIDTHS = {"": MEDIUM, "tension": 1.8, "compression": 3}


@dataclass(frozen=True)
class BarForce:
    bar: Link
    force: Scalar
    measure: Measure

    @classmethod
    def of(cls, scene: Scene, link: int, measure: Measure) -> "BarForce":
        force = scene.variant.solution.function("N", scene.layout.run_along(link)).at(0, "after")
        return cls(scene.layout.links[link], force, measure)

    @property
    def name(self) -> str:
        return f"{self.bar.start}-{self.bar.end}"

    @property
    def sense(self) -> str:
        return "" if not float(self.force) else "tension" if float(self.force) > 0 else "compression"

    @property
    def text(self) -> Text:
        return self.measure.text(self.force, bare=True).small

    def sketch(self) -> Sketch:
        return Sketch(role_of(float(self.force)) if self.sense else "dimension", {"member": self.name})

    def draw(self, scene: Scene, labelled: bool = True, on_line: complex | None = None) -> None:
        path, sketch = scene.path(self.bar.start, self.bar.end), self.sketch()
        for points in [path.points] if on_line is None else broken(path, on_line, self.text):
            sketch.line(points, _WIDTHS[self.sense], dashed=not self.sense)
        if on_line is not None:
            sketch.labels.append(beside(self.text, [(on_line, 0j, -0)]))
        elif labelled:
            sketch.labels.append(along_path(self.text, path, path.at(path.length / 2) - scene.box.centre))
        scene.canvas.add(sketch)

    def words(self, scene: Scene) -> str:
        size = self.measure.words(magnitude(self.force), bare=True)
        return f"{scene.spoken(self.bar.start)} to {scene.spoken(self.bar.end)}, {size} {self.sense}".rstrip()


def draw_bar_forces(variant: Variant) -> Figure:
    """Beside the bars; or else, for the inner ones, in a break of the bar; or else in a list."""
    scene = Scene(variant)
    measure = Measure.of(scene, Kind.FORCE)
    forces = [BarForce.of(scene, link, measure) for link in range(len(scene.layout.links))]
    for on_lines, listed in _arrangements(scene, forces):
        scene = Scene(variant)
        for index, force in enumerate(forces):
            force.draw(scene, index not in listed, on_lines.get(index))
        draw_joints(scene)
        draw_names(scene)
        scene.canvas.settle()
        if _is_clear(scene):
            break
    if listed:
        _draw_list(scene, [forces[index] for index in listed])
    said = f"Bar forces{measure.spoken}: {'; '.join(force.words(scene) for force in forces)}."
    note = words("Tension is positive; bars in compression are drawn thick")
    return finished(scene, "Bar forces", [words(f"Bar forces{measure.bracketed}")], [note], [said])


def _arrangements(scene: Scene, forces: list[BarForce]) -> Iterator[tuple[dict[int, complex], list[int]]]:
    """From the plainest on: the places of the labels that break their bars, and the bars to list."""
    yield {}, []
    named = [i for i, force in enumerate(forces) if is_named(force.bar.start) and is_named(force.bar.end)]
    inner = {i: force.text for i, force in enumerate(forces) if _is_inner(scene, force.bar)}
    on_lines = places_on_lines(scene.link_paths, inner)
    if len(on_lines) >= 0.7 * len(inner):
        yield on_lines, [index for index in named if index in inner and index not in on_lines]
    yield {}, named


def _is_inner(scene: Scene, bar: Link) -> bool:
    path = scene.path(bar.start, bar.end)
    return all(scene.is_inside(path.at(path.length / 2) + side * path.tangent(0)) for side in (3j, -3j))


def _is_clear(scene: Scene) -> bool:
    links, placed = scene.layout.links, scene.canvas.placed
    names = [f"{link.start}-{link.end}" for link in links]
    starts, ends = (np.array([path.points[end] for path in scene.link_paths]) for end in (0, -1))

    def is_doubtful(label: Placed) -> bool:
        share = ((label.centre - starts) / (ends - starts)).real.clip(0, 1)
        gaps, own = (
            np.abs(starts + share * (ends - starts) - label.centre),
            names.index(label.sketch.data["member"]),
        )
        return bool(np.delete(gaps, own).min(initial=np.inf) < gaps[own] + _TOO_CLOSE)

    return not any(
        label.has_leader or ("member" in label.sketch.data and is_doubtful(label)) for label in placed
    )


def _draw_list(scene: Scene, forces: list[BarForce]) -> None:
    names = [Symbol("N", pair_name(force.bar.start, force.bar.end)) for force in forces]
    texts = [
        (symbol_text(name) + " = " + force.text).small for name, force in zip(names, forces, strict=True)
    ]
    width = max(text.width for text in texts) + 18
    rows = math.ceil(len(forces) / max(1, int(_LIST_WIDTH / width)))
    columns = math.ceil(len(forces) / rows)
    corner = complex(scene.box.centre.real - columns * width / 2 + 9, scene.canvas.bounds().bottom - 22)
    for index, (force, text) in enumerate(zip(forces, texts, strict=True)):
        column, row = divmod(index, rows)
        sketch = force.sketch()
        sketch.labels.append(
            beside(text, [(corner + complex(column * width, -row * _ROW_HEIGHT), RIGHT, 0)], 0)
        )
        scene.canvas.add(sketch)
