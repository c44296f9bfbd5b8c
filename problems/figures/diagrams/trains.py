"""A train standing at its worst position, over the influence line that explains it."""

from itertools import pairwise

from analysis.influence import Effect, SectionEffect
from analysis.scalars import Scalar
from problems.figures.diagrams.curves import Ordinate, node_at
from problems.figures.diagrams.influence_lines import draw_under_structure, is_level_enough
from problems.figures.diagrams.lettering import Measure, finished, packed, prose
from problems.figures.diagrams.plotting import Plot, place_words
from problems.figures.diagrams.positions import Position, worst_position
from problems.figures.drawing.geometry import DOWN, UP
from problems.figures.drawing.labels import around, beside
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.svg import Figure
from problems.figures.drawing.text import amount, maths, words
from problems.figures.scene import Scene
from problems.notation import RESULT, show
from problems.quantities import Influence, Moving
from problems.quantities.wording import uncapitalised
from problems.units import Kind
from problems.variant import Variant

_ARROW, _BAND, _HEADROOM = 34, 11, 70
_ROOM_FOR_THREE = 64  # pixels between the outer two of three wheels, if each is to have its labels


def draw_train(
    variant: Variant, moving: Moving, sign: int, over: str, position: Position | None = None
) -> Figure:
    """Where two positions tie, `position` says which to show."""
    scene, position = Scene(variant), position or worst_position(variant, moving, sign)
    line, measure = position.line, Measure.of(scene, moving.kind, over)
    per_force = Measure.of(scene, Influence(moving.of, moving.run).kind, over)
    plot = draw_under_structure(scene, line, per_force, _HEADROOM)
    plot.draw_lobes()
    _draw_loads(plot, position, sign)
    plot.draw_ordinates(_ordinates(plot, position), [])
    subject = _subject(scene, moving, line.effect)
    which = "maximum" if sign > 0 else "minimum"
    title = f"Loads placed for the {which} {uncapitalised(subject)}"
    terms, total = _terms(position, per_force, measure), measure.text(position.total)
    notes = [words(f"The curve is its influence line{per_force.bracketed}")]
    if _is_crowded(plot, position):
        notes.append(words("Load × ordinate, wheel by wheel:"))
    pieces = [maths(" + " * bool(index) + term) for index, term in enumerate(terms)]
    notes += packed([*pieces, words(" = " if terms else f"The {which} is ") + total])
    sentences = [f"{title}, over its influence line.", *_describe(scene, position, per_force, sign)]
    sentences.append(f"The {which} is {measure.words(position.total)}.")
    if len(position.wheels) < len(variant.train(moving.train).loads):
        absent = "The other loads stand off the structure" if position.wheels else "No wheel makes it worse"
        notes.append(words(absent))
        sentences.append(f"{absent}.")
    if float(position.own):
        notes.append(words("It includes ") + measure.text(position.own) + " from the fixed loads")
    return finished(scene, title, prose(title), notes, sentences)


def _subject(scene: Scene, moving: Moving, effect: Effect) -> str:
    variant = scene.variant
    curve = moving.over_sections(variant)
    if not curve or not isinstance(effect, SectionEffect):
        return moving.of.label(variant).description
    if node_at(effect.run, effect.distance):
        return curve.label_at(variant, effect.distance, effect.side).description
    return f"{curve.naming(variant).description}, at {place_words(scene, effect.run, effect.distance)}"


def _is_crowded(plot: Plot, position: Position) -> bool:
    feet = [plot.path.at(float(wheel.x)) for wheel in position.wheels]
    return any(abs(third - first) < _ROOM_FOR_THREE for first, third in zip(feet, feet[2:], strict=False))


def _ordinates(plot: Plot, position: Position) -> list[Ordinate]:
    """Under the wheels, or the outer two of a crowd, and those that give a uniform load its area."""
    wheels = position.wheels[:: len(position.wheels) - 1] if _is_crowded(plot, position) else position.wheels
    found = [Ordinate(wheel.x, wheel.x, wheel.ordinate) for wheel in wheels]
    if float(position.area):
        for item in plot.curve.ordinates(position.line.function):
            if float(item.value) * float(position.area) > 0:
                found.append(item._replace(is_placed=False))
    return found


def _draw_loads(plot: Plot, position: Position, sign: int) -> None:
    scene, level = plot.scene, is_level_enough(plot.scene.trace(position.line.deck))
    rise = 1j * (max(plot.curve.values.max(), 0) * plot.scale + 40) if level else 0
    if level and (position.wheels or float(position.area)):
        rail = Sketch("dimension")
        rail.line([plot.path.points[0] + rise, plot.path.points[-1] + rise], THIN)
        for a, b in pairwise(position.wheels):
            start, end = (plot.path.at(float(wheel.x)) + rise for wheel in (a, b))
            gap = Measure.of(scene, Kind.LENGTH).text(b.x - a.x).small
            if gap.width + 6 < abs(end - start):
                rail.labels.append(beside(gap, [((start + end) / 2, DOWN, 0)], 3, optional=True))
        scene.canvas.add(rail)
    lobes = [lobe for lobe in plot.curve.lobes() if sign * sum(value for _, value in lobe) > 0]
    for number, lobe in enumerate(lobes if float(position.area) else ()):
        start, end = (plot.path.at(x) + rise for x, _ in (lobe[0], lobe[-1]))
        band, count = Sketch("load", {"uniform": str(number)}), max(1, round(abs(end - start) / 16))
        band.line([start + _BAND * UP, end + _BAND * UP], MEDIUM)
        for foot in (start + (end - start) * step / count for step in range(count + 1)):
            band.arrow([foot + _BAND * UP, foot], THIN * 0.8)
        if not number:
            text = amount(position.uniform, scene.unit(Kind.FORCE_PER_LENGTH)).small
            band.labels.append(around(text, (start + end) / 2 + _BAND * UP, UP))
        scene.canvas.add(band)
    for number, wheel in enumerate(position.wheels):
        sketch, foot = Sketch("load", {"wheel": str(number)}), plot.path.at(float(wheel.x)) + rise
        sketch.arrow([foot + _ARROW * UP, foot], 2.2)
        text = amount(wheel.load, scene.unit(Kind.FORCE)).small
        if not _is_crowded(plot, position):
            sketch.labels.append(around(text, foot + _ARROW * UP, UP, gap=4, insist=2))
        scene.canvas.add(sketch)


def _terms(position: Position, per_force: Measure, measure: Measure) -> list[str]:
    def factor(text: str) -> str:
        return f"({text})" if "−" in text or " " in text else text

    def product(load: Scalar, value: Scalar) -> str:
        return f"{factor(show(load, figures=RESULT))} × {factor(per_force.words(value, bare=True))}"

    terms = [product(wheel.load, wheel.ordinate) for wheel in position.wheels]
    terms += [product(position.uniform, position.area)] if float(position.area) else []
    return terms + ([factor(measure.words(position.own, bare=True))] if terms and float(position.own) else [])


def _describe(scene: Scene, position: Position, per_force: Measure, sign: int) -> list[str]:
    sentences = [
        f"{show(load, scene.unit(Kind.FORCE))} stands at {place_words(scene, position.line.deck, x)},"
        f" where the ordinate is {per_force.words(ordinate)}."
        for load, x, ordinate in position.wheels
    ]
    if float(position.area):
        part, area = "positive" if sign > 0 else "negative", per_force.words(position.area, bare=True)
        sentences.append(f"The uniform load covers the {part} part of the line, whose area is {area}.")
    return sentences
