"""Trains of moving loads, each on a stretch of track above the structure."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from analysis.influence import Train
from analysis.runs import Run
from analysis.scalars import has_symbols
from problems.figures.asked import quantities
from problems.figures.dimensions.chains import draw_measure
from problems.figures.drawing.geometry import DOWN, TINY, UP
from problems.figures.drawing.labels import beside
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.text import Text, amount, words
from problems.figures.scene import Scene, magnitude, sign
from problems.notation import show
from problems.quantities.moving import Moving
from problems.units import Kind

_WIDEST, _MOST_WITH_UNITS = 420, 7
_WHEEL, _ARROW = 5, 46
_LANE_HALF, _LANE_HEIGHT = 60, 18


@dataclass(frozen=True)
class Crossing:
    name: str
    train: Train
    run: Run


def _crossings(scene: Scene) -> list[Crossing]:
    asked = ((found.train, found.run) for found in quantities(scene.variant) if isinstance(found, Moving))
    return [
        Crossing(name, scene.variant.train(name), scene.layout.run(*run))
        for name, run in dict.fromkeys(asked)
    ]


def draw_trains(scene: Scene) -> None:
    crossings = _crossings(scene)
    for crossing in reversed(crossings):
        data = {"train": crossing.name}
        if crossing.train.uniform is not None:
            _draw_lane(scene, Sketch("load", data), crossing.train)
        if crossing.train.loads:
            _draw_wheels(scene, data, crossing)
        title = [_heading(scene, crossing, named=len(scene.variant.problem.file.trains) > 1).small]
        if _is_long(crossing.train):
            title.append(words(f"Loads in {scene.unit(Kind.FORCE)}, gaps in {scene.unit(Kind.LENGTH)}").small)
        scene.canvas.add(Sketch("note", data, labels=[beside(title, [(_above(scene, 0), UP, 0)], gap=9)]))
        scene.canvas.settle()


def _heading(scene: Scene, crossing: Crossing, named: bool) -> Text:
    train, nodes = crossing.train, crossing.run.nodes
    several = len(train.loads) + (train.uniform is not None) > 1
    subject = f"The {crossing.name} moves" if named else "These loads move" if several else "This load moves"
    text = words(f"{subject} between ") + scene.lettered(nodes[0]) + " and " + scene.lettered(nodes[-1])
    if (train.loads, train.gaps) == (train.loads[::-1], train.gaps[::-1]):
        return text
    return text + (", either way round" if train.reversible else ", in this order only")


def _is_long(train: Train) -> bool:
    """Whether its units must go in the heading, for its wheels to fit on the page."""
    return len(train.loads) > _MOST_WITH_UNITS and not any(map(has_symbols, (*train.loads, *train.gaps)))


def _above(scene: Scene, gap: float) -> complex:
    return complex(scene.box.centre.real, scene.canvas.bounds().top + gap)


def _draw_lane(scene: Scene, sketch: Sketch, train: Train) -> None:
    text = amount(train.uniform, scene.unit(Kind.FORCE_PER_LENGTH)), words("of any length, anywhere").small
    middle = _above(scene, 22) - text[1].width / 2
    feet = middle + np.linspace(-_LANE_HALF, _LANE_HALF, 8)
    sketch.line(feet[[0, -1]] + _LANE_HEIGHT * UP, MEDIUM, dashed=True)
    for foot in feet:
        sketch.arrow([foot + _LANE_HEIGHT * UP, foot], 0.9)
    sketch.labels.append(beside(text, [(feet[-1] + _LANE_HEIGHT / 2 * UP, 1, 0)], gap=10))
    scene.canvas.add(sketch)
    scene.canvas.settle()


def _draw_wheels(scene: Scene, data: dict[str, str], crossing: Crossing) -> None:
    """The loads are listed in the run's direction, which may be to the left."""
    path = scene.trace(crossing.run)
    way = -1 if (path.points[-1] - path.points[0]).real < -TINY else 1
    loads, gaps = crossing.train.loads[::way], crossing.train.gaps[::way]
    force, length = (
        ("", "") if _is_long(crossing.train) else (scene.unit(Kind.FORCE), scene.unit(Kind.LENGTH))
    )
    texts = [amount(magnitude(load), force) for load in loads]
    measures = [amount(gap, length).small for gap in gaps]
    least = [
        max((a.width + b.width) / 2, m.width) + 14
        for (a, b), m in zip(pairwise(texts), measures, strict=True)
    ]
    widths = _fitted([float(gap) * path.pixels / path.length for gap in gaps], least)
    first = _above(scene, 46 if gaps else 20) - sum(widths) / 2
    feet = list(accumulate(widths, initial=first))
    wheels, chain = Sketch("load", data), Sketch("dimension", data)
    wheels.line([feet[0] + _WHEEL * UP, feet[-1] + _WHEEL * UP], MEDIUM)
    for foot, load, text in zip(feet, loads, texts, strict=True):
        wheels.circle(foot + _WHEEL * UP, _WHEEL)
        wheels.arrow([foot + _ARROW * UP, foot + (2 * _WHEEL + 1) * UP][:: sign(load)], 2.2)
        wheels.labels.append(beside(text, [(foot + _ARROW * UP, UP, 0)]))
        if gaps:
            chain.line([foot + 3 * DOWN, foot + 27 * DOWN], THIN * 0.6)
    for foot, side in (feet[0], -1), (feet[-1], 1):
        wheels.arrow([foot + _WHEEL * UP + side * reach for reach in (11, 33)], THIN)
    for (a, b), text in zip(pairwise(feet), measures, strict=True):
        draw_measure(chain, a + 22 * DOWN, b + 22 * DOWN)
        chain.labels.append(
            beside(text, [((a + b) / 2 + 22 * DOWN, side, 0) for side in (UP, DOWN)], gap=3.5)
        )
    scene.canvas.add(wheels)
    scene.canvas.add(chain)
    scene.canvas.settle()


def _fitted(true: list[float], least: list[float]) -> list[float]:
    """To the structure's scale if the labels allow; else in proportion, as far as the page allows."""
    grow = max([1, *(room / width for width, room in zip(true, least, strict=True))])
    spare = [width * grow - room for width, room in zip(true, least, strict=True)]
    keep = np.clip((_WIDEST - sum(least)) / (sum(spare) + TINY), 0, 1)
    return [room + float(keep) * more for room, more in zip(least, spare, strict=True)]


def describe_trains(scene: Scene) -> Iterator[str]:
    for crossing in _crossings(scene):
        train, start = crossing.train, scene.spoken(crossing.run.nodes[0])
        yield f"{_heading(scene, crossing, named=True).plain}."
        if train.loads:
            loads = ", ".join(show(load, scene.unit(Kind.FORCE)) for load in train.loads)
            gaps = ", ".join(show(gap, scene.unit(Kind.LENGTH)) for gap in train.gaps)
            yield (
                f"From the side of {start}, its downward loads are {loads}, with gaps of {gaps}."
                if gaps
                else f"It has a downward load of {loads}."
            )
        if train.uniform is not None:
            size = show(train.uniform, scene.unit(Kind.FORCE_PER_LENGTH))
            yield f"It has a uniform load of {size}, of any length, anywhere."
