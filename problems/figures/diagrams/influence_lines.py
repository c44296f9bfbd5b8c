"""An influence line, under the structure that it belongs to."""

from dataclasses import dataclass, replace

import numpy as np

from analysis.functions.piecewise import Piecewise
from analysis.influence import Effect, SectionEffect
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.figures.diagrams.curves import Curve, cuts_on, node_at
from problems.figures.diagrams.grounding import draw_supports
from problems.figures.diagrams.internal_forces import LIGHT
from problems.figures.diagrams.lettering import Measure, finished, prose
from problems.figures.diagrams.plotting import Plot, describe, level_scale, member_scale
from problems.figures.drawing.geometry import Path, unit
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.members import draw_joints, draw_members, draw_names
from problems.figures.scene import Scene
from problems.quantities import Influence, Ordinate
from problems.quantities.wording import run_name, uncapitalised
from problems.variant import Variant

_GAP = 34  # between the structure and the top of the line, which is room for a label


@dataclass(frozen=True)
class Line:
    """The influence line of an `effect` for a load on `deck`, in the problem's symbols and in floats."""

    effect: Effect
    deck: Run
    function: Piecewise
    numeric: Piecewise
    asked: tuple[Scalar, ...] = ()

    @classmethod
    def of(cls, variant: Variant, influence: Influence) -> "Line":
        functions = influence.function(variant), influence.function(variant.numeric)
        return cls(influence.of.effect(variant), influence.line(variant), *functions)

    @property
    def cuts(self) -> list[Scalar]:
        """Where it may jump or kink between nodes, and the places that are `asked`."""
        effect = self.effect
        section = cuts_on(self.deck, effect.run, effect.distance) if isinstance(effect, SectionEffect) else []
        return [*section, *self.asked]


def draw_influence_line(variant: Variant, influence: Influence, over: str) -> Figure:
    ordinates_asked = (part.quantity for part in variant.parts if isinstance(part.quantity, Ordinate))
    asked = tuple(
        item.distance(variant)
        for item in ordinates_asked
        if item.curve.label(variant) == influence.label(variant)
    )
    scene, line = Scene(variant), replace(Line.of(variant, influence), asked=asked)
    measure, label = Measure.of(scene, influence.kind, over), influence.of.label(variant)
    plot = draw_under_structure(scene, line, measure)
    ordinates = plot.curve.ordinates(line.function)
    plot.draw_lobes()
    plot.draw_ordinates(ordinates, [])
    title = f"Influence line of the {uncapitalised(label.description)}"
    load = f"Unit load downward on {run_name(line.deck)}"
    note = f"{load}; {label.sense.words}" if plot.curve.peak else f"{load}; it is zero everywhere"
    sentences = [f"{title}{measure.spoken}.", f"{note}.", describe(scene, line.deck, ordinates, measure)]
    return finished(scene, title, prose(title, measure.bracketed), prose(note), sentences)


def is_level_enough(path: Path) -> bool:
    """Whether a deck runs one way across the page, so that its line can stand on a level axis."""
    steps = np.diff(np.real(path.points))
    return bool((steps > 0).all() or (steps < 0).all()) and abs(steps.sum()) > path.pixels / 2


def draw_under_structure(scene: Scene, line: Line, measure: Measure, headroom: float = 0) -> Plot:
    """The structure and the line's axis. Where the deck is steep, the deck itself is the axis."""
    curve, path = Curve.of(line.numeric, line.deck, line.cuts), scene.trace(line.deck)
    draw_members(scene, LIGHT)
    _mark_subject(scene, line.effect)
    draw_supports(scene)
    draw_joints(scene)
    draw_names(scene)
    if not is_level_enough(path):
        return Plot(scene, curve, path, 1j, member_scale(scene, [curve]), measure)
    scene.canvas.settle()
    scale = level_scale([curve]) * 0.8
    top = scene.canvas.bounds().bottom - 4
    level = top - headroom - _GAP - max(curve.values.max(), 0) * scale
    axis = replace(path, points=tuple(complex(point.real, level) for point in path.points), tangents=())
    sketch = Sketch("member", {"axis": line.deck.name})
    sketch.line([axis.points[0], axis.points[-1]], MEDIUM)
    for x in line.deck.distances:
        sketch.line([axis.at(float(x)) - 3j, axis.at(float(x)) + 3j], THIN)
    scene.canvas.add(sketch)
    return Plot(scene, curve, axis, 1j * unit(axis.points[-1] - axis.points[0]), scale, measure)


def _mark_subject(scene: Scene, effect: Effect) -> None:
    """The bar, the section or the node whose line it is."""
    sketch = Sketch("load", {"subject": "influence"})
    if not isinstance(effect, SectionEffect):
        sketch.circle(scene.points[effect.node], 7.5, 1.6, fill="none")
    elif scene.is_bar(effect.run.steps[0][0]) and len(effect.run.steps) == 1:
        sketch.line(scene.trace(effect.run).points, 3.6)
    else:
        path, x = scene.trace(effect.run), float(effect.distance)
        beside_node = {"before": -6, "after": 6, None: 0}[effect.side] * bool(node_at(effect.run, x))
        point, along = path.at(x) + beside_node * path.tangent(x), path.tangent(x)
        sketch.line([point - 10j * along, point + 10j * along], 2)
    scene.canvas.add(sketch)
