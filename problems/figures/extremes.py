"""The variants of a template that are hardest to draw."""

import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from analysis.arithmetic import FLOATS
from problems.errors import ProblemError
from problems.figures.drawing.geometry import Box
from problems.figures.scaling import true_places
from problems.lottery import Rejected, choose
from problems.notation import plain
from problems.problem import Problem
from problems.variant import Variant

_TRIES, _ENOUGH = 120, 14
_STEPS = np.arange(5000, dtype=np.uint64)


def extreme_variants(problem: Problem) -> list[Variant]:
    """Of the allowed variants with every parameter at an end of its range: the first two that are found,
    which are all low and all high if they can be, and the flattest, the tallest and the most crowded.

    Where `require` allows none of them, drawn variants stand in.
    """
    if not problem.varies:
        return []
    found = list(_corners(problem)) or [problem.variant(seed).numeric for seed in range(_ENOUGH)]
    chosen = [*found[:2], min(found, key=_tallness), max(found, key=_tallness), min(found, key=_room)]
    return [problem.variant_with(variant.parameters) for variant in dict.fromkeys(chosen)]


def _corners(problem: Problem) -> Iterator[Variant]:
    ends: list[Callable[[list[Any]], Any]] = [min, max, *[random.Random(0).choice] * _TRIES]
    seen, allowed = [], 0
    for end in ends:
        with suppress(ProblemError, Rejected):
            if allowed < _ENOUGH and (values := _corner(problem, end)) not in seen:
                seen.append(values)
                yield choose(problem, stored=values, conditions=problem.file.require)
                allowed += 1


def _corner(problem: Problem, end: Callable[[list[Any]], Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, parameter in problem.parameters.items():
        scope = Variant(problem, dict(values), FLOATS).scope
        if parameter.symbol:
            values[name] = parameter.as_symbol(name, 0, scope)
        elif not parameter.drawn:
            values[name] = parameter.draw(None, scope)
        elif parameter.choices:
            options = [parameter.draw(step, scope) for step in _STEPS[: len(parameter.choices)]]
            words = [str(plain(option)) for option in options]
            worded = any(isinstance(option, str) for option in options)
            values[name] = options[words.index(end(words))] if worded else end([min(options), max(options)])
        else:
            steps = np.asarray(parameter.draw(_STEPS, scope))
            values[name] = end([steps.min(), steps.max()])
    return {name: plain(value) for name, value in values.items()}


def _tallness(variant: Variant) -> float:
    box = Box.around(true_places(variant.layout).values())
    return box.height / (box.width + box.height)


def _room(variant: Variant) -> float:
    return float(min(link.path.chord for link in variant.layout.links) / variant.layout.size)
