"""The forces in a truss, written on its bars."""

from problems.figures.captions import draw_caption
from problems.figures.diagrams.plotting import role_of
from problems.figures.drawing.labels import along_path
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import amount, words
from problems.figures.members import draw_joints, draw_names
from problems.figures.scene import Scene, magnitude
from problems.notation import RESULT, show
from problems.units import Kind
from problems.variant import Variant


def draw_bar_forces(variant: Variant) -> Figure:
    scene = Scene(variant)
    unit = scene.unit(Kind.FORCE)
    said = []
    for link in scene.layout.links:
        force = variant.solution.function("N", scene.layout.run(link.start, link.end)).at(0, "after")
        path, data = scene.path(link.start, link.end), {"member": f"{link.start}-{link.end}"}
        sketch = Sketch(role_of(float(force)) if float(force) else "dimension", data)
        text, sense = amount(magnitude(force), figures=RESULT), ""
        if float(force):
            letter, sense = ("T", " tension") if float(force) > 0 else ("C", " compression")
            text += f" {letter}"
        sketch.line(path.points, 2.2 if float(force) else MEDIUM, dashed=not float(force))
        outward = path.at(path.length / 2) - scene.box.centre
        sketch.labels.append(along_path(text.small, path, outward))
        scene.canvas.add(sketch)
        size = show(magnitude(force), figures=RESULT)
        said.append(f"{scene.spoken(link.start)} to {scene.spoken(link.end)}, {size}{sense}")
    draw_joints(scene)
    draw_names(scene)
    scene.canvas.settle()
    draw_caption(scene, [words(f"Bar forces ({unit})")], above=True)
    draw_caption(scene, [words("T: tension, C: compression").small])
    return render(scene.canvas, "Bar forces", f"Bar forces in {unit}: {'; '.join(said)}.")
