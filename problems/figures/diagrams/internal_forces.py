"""The N, V and M diagrams of a beam or a frame."""

from analysis.runs import Run
from analysis.solver.solution import FunctionName
from problems.figures.captions import draw_caption
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.curves import Curve, Ordinate
from problems.figures.diagrams.plotting import Plot
from problems.figures.drawing.geometry import TINY
from problems.figures.drawing.labels import Label
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.svg import Figure, render
from problems.figures.drawing.text import maths, words
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.notation import RESULT, show
from problems.units import Kind
from problems.variant import Variant

FORCES: dict[FunctionName, tuple[str, Kind]] = {
    "N": ("Axial force", Kind.FORCE),
    "V": ("Shear force", Kind.FORCE),
    "M": ("Bending moment", Kind.MOMENT),
}
_BEAM_HEIGHT, _BEAM_RANGE, _FRAME_HEIGHT = 66, 100, 42


def draw_diagram(variant: Variant, name: FunctionName, conventions: Conventions) -> Figure:
    scene = Scene(variant)
    noun, kind = FORCES[name]
    unit = scene.unit(kind)
    runs = [_oriented(scene, line) for line in scene.lines]
    curves = [Curve(variant.solution.function(name, run), run, scene.path(*run.nodes)) for run in runs]
    curves = [curve for curve in curves if curve.peak]
    sense = _sense(scene, name, conventions)
    sentences = [f"{noun} {name} in {unit}, {sense}." if curves else f"{noun} {name} is zero everywhere."]
    plots = [Plot(scene, curve, conventions.positive_side(name), _scale(scene, curves)) for curve in curves]
    for plot in plots:
        plot.draw_lobes()
    draw_members(scene, weight=0.55)
    draw_joints(scene)
    labelled: list[Label] = []
    for plot in plots:
        ordinates = plot.curve.ordinates()
        sentences.append(_describe(scene, plot.curve, ordinates))
        for ordinate in (ordinate for ordinate in ordinates if float(ordinate.value)):
            plot.draw_ordinate(ordinate, labelled)
        if name == "M" and scene.structure.kind != "beam":
            _draw_positive_face(scene, plot.curve)
    if 0 < len(curves) < len(runs):
        sentences.append("It is zero in the other members.")
    draw_names(scene)
    scene.canvas.settle()
    heading = words(f"{noun} ") + maths(name) + (f" ({unit})" if curves else " is zero everywhere")
    draw_caption(scene, [heading], above=True)
    if curves and name == "M":
        face = "" if scene.structure.kind == "beam" else "; + stretches the dashed face"
        draw_caption(scene, [words(f"Drawn on the {conventions.moment_side} side{face}").small])
    return render(scene.canvas, f"{noun} diagram", " ".join(sentences), scene.frame())


def _oriented(scene: Scene, line: Run) -> Run:
    """The way to walk along a member, which decides the sign of M and the side of N and V.

    Left to right, except that a member that is not level takes the sign that a question about it uses,
    and a steep one otherwise that of the file.
    """
    chord = scene.places[line.nodes[-1]] - scene.places[line.nodes[0]]
    as_written = scene.variant.scope.hand > 0
    forward = as_written if abs(chord.imag) > abs(chord.real) + TINY else chord.real > 0
    if abs(chord.imag) > TINY:
        for run in (part.section.run for part in reversed(scene.variant.parts) if part.section):
            if run[0] in line.nodes and run[-1] in line.nodes:
                forward = (line.nodes.index(run[0]) < line.nodes.index(run[-1])) == as_written
    return line if forward else scene.layout.run(*reversed(line.nodes))


def _scale(scene: Scene, curves: list[Curve]) -> float:
    peak = max(curve.peak for curve in curves)
    if scene.structure.kind != "beam":
        shortest = min(curve.path.pixels for curve in curves)
        return min(_FRAME_HEIGHT, max(shortest / 3, 24), 190 / len(curves) ** 0.75) / peak
    values = [0, *(value for curve in curves for _, piece in curve.pieces for value in piece)]
    return float(min(_BEAM_HEIGHT / peak, _BEAM_RANGE / (max(values) - min(values))))


def _draw_positive_face(scene: Scene, curve: Curve) -> None:
    sketch, path = Sketch("dimension", {"face": curve.run.name}), curve.path
    sketch.line([path.at(x) - 4j * path.tangent(x) for x in path.spaced(16)[1:-1]], THIN, dashed=True)
    scene.canvas.add(sketch)


def _sense(scene: Scene, name: str, conventions: Conventions) -> str:
    if name != "M":
        return "positive in tension" if name == "N" else "positive when it turns the piece clockwise"
    frame = "it stretches the right-hand side, walking along each member as listed"
    return f"drawn on the {conventions.moment_side} side and positive when " + (
        "sagging" if scene.structure.kind == "beam" else frame
    )


def _describe(scene: Scene, curve: Curve, ordinates: list[Ordinate]) -> str:
    nodes = dict(zip(map(float, curve.run.distances), map(scene.spoken, curve.run.nodes), strict=True))
    said = []
    for item in ordinates:
        value, start, end = show(item.value, figures=RESULT), float(item.start), float(item.end)
        if item.is_constant:
            said.append(f"{value} from {nodes[start]} to {nodes[end]}")
        elif item.is_peak:
            node, distance = curve.reference(item.start)
            length = show(distance, scene.unit(Kind.LENGTH), RESULT)
            said.append(f"a peak of {value} at {length} from {scene.spoken(node)}")
        else:
            inner = item.lean and 0 < start < curve.path.length
            side = ("just before" if item.lean < 0 else "just after") if inner else "at"
            said.append(f"{value} {side} {nodes[start]}")
    return f"Along the member from {nodes[0]} to {nodes[curve.path.length]}: {'; '.join(said)}."
