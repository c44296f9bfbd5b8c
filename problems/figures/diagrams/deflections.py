"""The deflected shape, with the displacements that are asked, or else the largest."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from analysis.arithmetic import FLOATS
from analysis.errors import StructureError
from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Scalar, has_symbols
from analysis.solver.solution import FunctionName
from problems.asking import Question, make_part
from problems.errors import ProblemError
from problems.figures.diagrams.curves import node_at
from problems.figures.diagrams.lettering import LONGEST_LABEL, Measure, can_be_written, finished, symbol_text
from problems.figures.diagrams.motions import Motion, way_words
from problems.figures.diagrams.plotting import place_lines, place_words
from problems.figures.drawing.geometry import RIGHT, TINY, UP, dot, unit
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import Text, words
from problems.figures.scene import Scene, is_named
from problems.notation import Symbol
from problems.parts import Part, Sense
from problems.quantities import Extreme, Function, NodeDisplacement, Ordinate
from problems.quantities.functions import FUNCTIONS
from problems.schema.asks import AskSection
from problems.units import Kind
from problems.variant import Variant

MOVEMENTS = (Kind.DISPLACEMENT, Kind.ROTATION)
_MOST_LABELS = 6
_TANGENT = 30
_PAD = words("\xa0")  # keeps a node's name from reading as part of a formula


@dataclass(frozen=True)
class Mark:
    """A displacement or a rotation, at a distance along a run."""

    symbol: Symbol
    part: Part
    value: Scalar
    run: Run
    x: Scalar
    side: Side = "after"

    def point(self, motion: Motion) -> complex:
        return motion.at(self.run, self.x, self.side)


def draw_deflection(variant: Variant) -> Figure:
    scene = Scene(variant)
    motion = Motion(scene, variant.numeric.solution)
    title = "Deflected shape"
    marks = [mark for mark in _asked(variant) if float(mark.value)][:_MOST_LABELS]
    if motion.largest and not any(mark.part.kind is Kind.DISPLACEMENT for mark in marks):
        with suppress(ProblemError, StructureError):  # it may have no closed form
            marks += [mark for mark in _largest(variant, motion) if can_be_written(mark.value)]
    places: dict[complex, list[Mark]] = defaultdict(list)
    for mark in marks:
        places[np.round(mark.point(motion), 3)].append(mark)
    notes = []
    nameless = [point for point, together in places.items() if not together[0].symbol.subscript]
    for point, together in places.items():
        number = str(nameless.index(point) + 1) if point in nameless and len(nameless) > 1 else ""
        notes += _draw_marks(motion, together, number)
    motion.draw()
    notes.append(words("Exaggerated; the dashed line is the unloaded structure"))
    moved = [(node, move) for node, move in motion.moves.items() if abs(move) > 1e-3 * motion.largest]
    sentences = [
        f"{title}, exaggerated, over the unloaded structure." if motion.largest else "Nothing moves.",
        *(f"{node} moves {way_words(move)}." for node, move in moved if is_named(node)),
        *(_describe(scene, mark) for mark in marks),
    ]
    return finished(scene, title, [words(title)], notes, sentences)


def _asked(variant: Variant) -> Iterator[Mark]:
    for part in (part for part in variant.parts if part.kind in MOVEMENTS and part.symbol):
        assert part.symbol
        match part.quantity:
            case NodeDisplacement(node=node):
                layout = variant.layout
                ends = layout.ends_at(node)
                end = min(ends, key=lambda end: len(layout.released(*end)))
                yield Mark(part.symbol, part, variant.answer(part), layout.run_along(*end), 0)
            case Ordinate(curve=Function() as curve, side=side) as ordinate:
                place = curve.line(variant), ordinate.distance(variant), side or "after"
                yield Mark(part.symbol, part, variant.answer(part), *place)
            case Extreme(curve=Function() as curve, which=which):
                function = curve.function(variant)
                if which == "absmax":
                    which = "max" if float(function.maximum()) > -float(function.minimum()) else "min"
                x = (function.where_greatest() if which == "max" else function.where_least()).at
                yield Mark(part.symbol, part, variant.answer(part), curve.line(variant), x)


def _largest(variant: Variant, motion: Motion) -> Iterator[Mark]:
    """The largest horizontal or vertical displacement, unless its formula would be a long one."""
    components: dict[FunctionName, complex] = {"uy": UP, "ux": RIGHT}
    sizes = {
        (link, name, sign): float((sign * moves / axis).real.max())
        for link, (_, moves) in enumerate(motion.samples)
        for name, axis in components.items()
        for sign in (1, -1)
    }
    link, name, sign = max(sizes, key=lambda key: round(sizes[key] / motion.largest, 9))
    run = next(line for line in motion.scene.lines if link in dict(line.steps))
    if variant.problem.symbols and _wanders(variant, name, run, sign):
        return
    function = variant.solution.function(name, run)
    x = (function.where_greatest() if sign > 0 else function.where_least()).at
    value = function.maximum() if sign > 0 else function.minimum()
    ask = AskSection.of(f"{name}({run.nodes[0]})", variant.problem.file.structure.line)
    part = make_part(variant, Question(ask, variant.quantity(ask.find)))
    letter, node = FUNCTIONS[name][1].symbol, node_at(run, x)
    assert letter
    yield Mark(Symbol(letter.letter, node if node and is_named(node) else ""), part, value, run, x)


def _wanders(variant: Variant, name: FunctionName, run: Run, sign: int) -> bool:
    """Whether an extreme's place between two nodes depends on the symbols: it is then a root in them."""
    examples = {
        key: at
        for value in variant.values.values()
        if has_symbols(value)
        for key, at in value.examples.items()
    }
    nudged = {key: at * (1 + number / 1000) for number, (key, at) in enumerate(examples.items(), 1)}
    values = {key: np.float64(v.at(nudged)) for key, v in variant.values.items() if has_symbols(v)}
    places = []
    for twin in variant.numeric, Variant(variant.problem, {**variant.numeric.values, **values}, FLOATS):
        line = twin.layout.run(*run.nodes)
        x = (twin.solution.function(name, line) * sign).where_greatest().at
        places.append(np.interp(x, line.distances, range(len(line.distances))))
    return bool(abs(places[0] - places[1]) > 1e-7)


def _draw_marks(motion: Motion, marks: list[Mark], number: str) -> list[Text]:
    """One label for the marks at one place. What is too long for it is returned as notes."""
    scene, first = motion.scene, marks[0]
    sketch = Sketch("negative", {"displacement": f"{first.run.name} {float(first.x):g}"})
    lines, notes = [], []
    for mark in marks:
        _draw_pointer(motion, sketch, mark)
        name = symbol_text(replace(mark.symbol, subscript=mark.symbol.subscript or number))
        text = name + " = " + Measure.of_part(scene, mark.part).text(mark.value)
        fits = text.small.width <= LONGEST_LABEL
        lines.append((_PAD + (text if fits else name) + _PAD).small)
        notes += [] if fits else [text]
    point = first.point(motion)
    shift = point - scene.trace(first.run).at(float(first.x))
    toward = shift if abs(shift) > TINY else UP
    lines += place_lines(scene, first.run, first.x)
    sketch.labels.append(around(lines, point, toward, gap=7, insist=1.5))
    scene.canvas.add(sketch)
    return notes


def _draw_pointer(motion: Motion, sketch: Sketch, mark: Mark) -> None:
    """The tangent for a rotation, and an arrow along its component for a displacement."""
    path, x, point = motion.scene.trace(mark.run), float(mark.x), mark.point(motion)
    if mark.part.kind is Kind.ROTATION:
        slope = motion.value("rz", mark.run, x, mark.side) * motion.scale * path.length / path.pixels
        along = unit(path.tangent(x) * (1 + 1j * slope)) * _TANGENT
        sketch.line([point - along * (x > 0), point + along * (x < path.length)], THIN * 1.5)
        return
    axis = UP if mark.part.sense is Sense.UP else RIGHT
    shift = axis * dot(point - path.at(x), axis)
    if abs(shift) > 6:
        sketch.arrow([point - shift, point], THIN * 1.3)
    else:
        sketch.circle(point, 1.6, fill="ink")


def _describe(scene: Scene, mark: Mark) -> str:
    noun = "rotation" if mark.part.kind is Kind.ROTATION else "displacement"
    value, place = Measure.of_part(scene, mark.part).words(mark.value), place_words(scene, mark.run, mark.x)
    return f"At {place} the {noun} is {value}, {mark.part.sense.words}."
