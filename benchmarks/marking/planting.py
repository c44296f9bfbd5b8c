"""Simulated mistakes: one is made in a variant, and every part is answered as it then comes out."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any

from analysis.structure import Couple, Direction, DistributedLoad, Linear, Load, PointForce
from grader.answers import answer_type
from problems.errors import ProblemError
from problems.parts import Form, Part
from problems.quantities import Extreme, Function, Ordinate, Reaction
from problems.units import Kind
from problems.variant import Variant

Planted = Iterator[tuple[str, dict[str, Any]]]  # a slug, and the answers that differ from the keys


def plant(variant: Variant) -> Planted:
    yield from _in_one_answer(variant)
    loads = variant.structure.loads
    for index, load in enumerate(loads):
        for slug, instead in _in_a_load(variant, load):
            if others := (*loads[:index], *instead, *loads[index + 1 :]):
                other = variant.with_structure(replace(variant.structure, loads=others))
                try:
                    yield (
                        slug,
                        {part.key: _answer(other, part) for part in variant.parts if part.form.measured},
                    )
                except ProblemError:
                    continue


def _answer(variant: Variant, part: Part) -> Any:
    kind = answer_type(part)
    return kind.right(variant, part) if kind.drawn else variant.answer(part)


def _in_one_answer(variant: Variant) -> Planted:
    numbers = [part for part in variant.parts if part.form is Form.NUMBER]
    for index, part in enumerate(numbers):
        key = variant.answer(part)
        yield "sign", {part.key: -key}
        yield "rounding", {part.key: key * (1.02, 0.98)[index % 2]}
        if part.kind is not Kind.RATIO and not variant.problem.symbols:
            factors = (
                (12, 1 / 12) if variant.units.length == "ft" and part.kind is not Kind.FORCE else (1e3, 1e-3)
            )
            yield "unit-scale", {part.key: key * factors[index % 2]}
        match part.quantity:
            case Ordinate(curve, place, side) if side:
                other = Ordinate(curve, place, "before" if side == "after" else "after")
                yield "wrong-side", {part.key: other.value(variant)}
            case Extreme(which, Function() as curve):
                function = curve.function(variant)
                middle = function.at(function.length / 2, "before")
                if which == "absmax" or middle * key > 0:
                    yield "midspan-maximum", {part.key: abs(middle) if which == "absmax" else middle}
    for one, other_part in combinations(numbers, 2):
        alike = type(one.quantity) is type(other_part.quantity) and one.kind is other_part.kind
        if alike and isinstance(one.quantity, Reaction | Function):
            yield "swapped", {one.key: variant.answer(other_part), other_part.key: variant.answer(one)}


def _in_a_load(variant: Variant, load: Load) -> Iterator[tuple[str, list[Load]]]:
    yield "missed-load", []
    if isinstance(load, Couple):
        yield "couple-sense", [replace(load, moment=-load.moment)]
    elif isinstance(load, PointForce):
        x, y = load.direction.x, load.direction.y
        if x != 0 and y != 0:
            across, up = (1 if share > 0 else -1 for share in (x, y))
            yield "sin-cos", [replace(load, direction=Direction(across * abs(y), up * abs(x)))]
            if load.direction.angle is not None and not variant.problem.symbols:
                shown = math.degrees(math.atan(abs(y / x)))
                wrong = Direction(across * math.cos(shown), up * math.sin(shown))
                yield "radians", [replace(load, direction=wrong)]
    elif isinstance(load.intensity, Linear):
        yield from _in_a_distributed_load(variant, load, load.intensity)


def _in_a_distributed_load(
    variant: Variant, load: DistributedLoad, q: Linear
) -> Iterator[tuple[str, list[Load]]]:
    start, end = (variant.structure.nodes[node] for node in (load.run[0], load.run[-1]))
    run = variant.layout.run(*load.run)
    length = abs(end.x - start.x) if load.projected and end.x != start.x else run.length
    if not run.curved:
        yield "intensity-as-force", [replace(load, intensity=Linear(q.start / length, q.end / length))]
    if isinstance(load.direction, Direction) and start.x != end.x and start.y != end.y and not run.curved:
        yield "projected-length", [replace(load, projected=not load.projected)]
    if q.start != q.end and q.start * q.end == 0:
        mean = (q.start + q.end) / 2
        yield "triangle-area", [replace(load, intensity=Linear(2 * q.start, 2 * q.end))]
        yield "triangle-centroid", [replace(load, intensity=Linear(q.end, q.start))]
        yield "triangle-centroid", [replace(load, intensity=Linear(mean, mean))]
