"""The N, V and M diagrams of a beam or a frame."""

from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.solver.solution import FunctionName
from problems.figures.diagrams.bar_forces import BarForce
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.corners import cut_at_crossings, drawn_apart
from problems.figures.diagrams.curves import Curve, cuts_on, in_floats
from problems.figures.diagrams.lettering import Measure, finished
from problems.figures.diagrams.plotting import Plot, describe, member_scale
from problems.figures.drawing.geometry import TINY, Path
from problems.figures.drawing.labels import Label
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import maths, words
from problems.figures.members import BAR_WIDTH, MEMBER_WIDTH, draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.parts import Section
from problems.quantities import Function, Ordinate
from problems.units import Kind
from problems.variant import Variant

FORCES: dict[FunctionName, tuple[str, Kind]] = {
    "N": ("Axial force", Kind.FORCE),
    "V": ("Shear force", Kind.FORCE),
    "M": ("Bending moment", Kind.MOMENT),
}
GROUPS = ("girders", "columns")
LIGHT = 0.55  # of the weight that members have in the problem's figure


def curve_of(variant: Variant, name: FunctionName, run: Run) -> Curve:
    function = variant.numeric.solution.function(name, in_floats(run))
    return Curve.of(function, run, _asked_places(variant, name, run))


def _asked_places(variant: Variant, name: FunctionName, run: Run) -> list[Scalar]:
    places = []
    for part in variant.parts:
        match part.quantity:
            case Ordinate(curve=Function() as function) as ordinate if function.name == name:
                places += cuts_on(run, function.line(variant), ordinate.distance(variant))
    return places


def draw_diagram(
    variant: Variant, name: FunctionName, conventions: Conventions, only: str | None = None
) -> Figure:
    """`only` is one of `GROUPS`, for a frame that has too many members for one figure."""
    scene = Scene(variant)
    noun, kind = FORCES[name]
    measure, in_frame = Measure.of(scene, kind), scene.structure.kind != "beam"
    runs = [run for line in scene.lines for run in cut_at_crossings(scene, oriented(scene, line))]
    bars = [run for run in runs if all(variant.model.is_bar(link) for link, _ in run.steps)]
    chosen = [run for run in runs if run not in bars and only in (None, _group(scene, run))]
    curves = [curve for run in chosen if (curve := curve_of(variant, name, run)).peak]
    side, scale = conventions.positive_side(name), member_scale(scene, curves)
    whole = [Plot(scene, curve, scene.trace(curve.run), side, scale, measure) for curve in curves]
    plots = drawn_apart(whole)
    for plot in plots:
        plot.draw_lobes()
    apart = any(plot.path != other.path for plot, other in zip(plots, whole, strict=True))
    if apart:
        _draw_members_apart(scene, runs, {plot.curve.run: plot.path for plot in plots})
    else:
        draw_members(scene, LIGHT)
    sentences = [*_draw_ordinates(plots, name), *(_draw_bars(scene, bars, measure) if name == "N" else ())]
    draw_joints(scene)
    draw_names(scene)
    within = f" in the {only}" if only else ""
    title, heading, notes = f"{noun} diagram{within}", words(f"{noun} ") + maths(name) + within, []
    if not sentences:
        zero = " is zero everywhere"
        return finished(scene, title, [heading + zero], [], [f"{noun} {name}{within}{zero}."])
    if len(curves) < len(chosen):
        sentences.append(f"It is zero in the other {only or 'members'}.")
    if name == "M":
        face = "; + stretches the dashed face" if in_frame else ""
        notes.append(words(f"Drawn on the {conventions.moment_side} side{face}"))
    if apart:
        notes.append(words("Dotted lines close the joints where members are drawn apart"))
    opening = f"{noun} {name}{within}{measure.spoken}, {_sense(scene, name, conventions)}."
    return finished(scene, title, [heading + measure.bracketed], notes, [opening, *sentences])


def _group(scene: Scene, run: Run) -> str:
    chord = scene.places[run.nodes[-1]] - scene.places[run.nodes[0]]
    return GROUPS[abs(chord.imag) > abs(chord.real)]


def oriented(scene: Scene, line: Run) -> Run:
    """The way to walk along a member, which decides the sign of M and the side of N and V.

    Left to right, except that a member that is not level takes the sign that a question about it uses,
    and a steep one otherwise that of the file.
    """
    chord = scene.places[line.nodes[-1]] - scene.places[line.nodes[0]]
    as_written = scene.variant.scope.hand > 0
    forward = as_written if abs(chord.imag) > abs(chord.real) + TINY else chord.real > 0
    if abs(chord.imag) > TINY:
        for run in reversed(_runs_asked(scene.variant)):
            if run[0] in line.nodes and run[-1] in line.nodes:
                forward = (line.nodes.index(run[0]) < line.nodes.index(run[-1])) == as_written
    return line if forward else scene.layout.run(*reversed(line.nodes))


def _runs_asked(variant: Variant) -> list[tuple[str, ...]]:
    """Of the questions about a section or a whole function."""
    asked = (part.section or part.quantity for part in variant.parts)
    return [each.run for each in asked if isinstance(each, Section | Function)]


def _draw_ordinates(plots: list[Plot], name: FunctionName) -> list[str]:
    labelled: list[Label] = []
    sentences = []
    for plot in plots:
        scene, run = plot.scene, plot.curve.run
        ordinates = plot.curve.ordinates(scene.variant.solution.function(name, run))
        plot.draw_ordinates(ordinates, labelled)
        sentences.append(describe(scene, run, ordinates, plot.measure))
        if name == "M" and scene.structure.kind != "beam":
            draw_positive_face(plot)
    return sentences


def _draw_bars(scene: Scene, bars: list[Run], measure: Measure) -> list[str]:
    """A bar has one force, which is written on it."""
    forces = [BarForce.of(scene, link, measure) for run in bars for link, _ in run.steps]
    for force in forces:
        force.draw(scene)
    return [f"The bar from {force.words(scene)}." for force in forces]


def _draw_members_apart(scene: Scene, runs: list[Run], paths: dict[Run, Path]) -> None:
    for run in runs:
        whole = scene.trace(run)
        path, sketch = paths.get(run, whole), Sketch("member", {"member": run.name})
        sketch.line(path.points, LIGHT * (BAR_WIDTH if scene.is_bar(run.steps[0][0]) else MEMBER_WIDTH))
        for end in 0, -1:
            gap = whole.points[end] - path.points[end]
            for dot in range(count := round(abs(gap) / 4)):
                sketch.circle(whole.points[end] - gap * dot / count, 0.5, width=0.6, fill="ink")
        scene.canvas.add(sketch)


def draw_positive_face(plot: Plot) -> None:
    sketch, path = Sketch("dimension", {"face": plot.curve.run.name}), plot.path
    sketch.line([path.at(x) - 4j * path.tangent(x) for x in path.spaced(24)[1:-1]], THIN, dashed=True)
    plot.scene.canvas.add(sketch)


def _sense(scene: Scene, name: str, conventions: Conventions) -> str:
    if name != "M":
        return "positive in tension" if name == "N" else "positive when it turns the piece clockwise"
    frame = "it stretches the right-hand side, walking along each member as listed"
    return f"drawn on the {conventions.moment_side} side and positive when " + (
        "sagging" if scene.structure.kind == "beam" else frame
    )
