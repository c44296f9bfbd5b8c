"""The numbers on which answers are judged.

A problem in symbols is marked as several numeric ones, with other values for its symbols each time. An answer
must hold in all of them, so one that agrees with the key only by coincidence fails, and tolerances and
everything else apply as they do to numbers.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

import numpy as np

from analysis.functions.places import Place
from analysis.scalars import is_exact
from grader.outlines import true_outline
from problems.errors import ProblemError
from problems.lottery import Rejected, choose
from problems.parts import Form, Part
from problems.seeds import randoms
from problems.symbols import lengths
from problems.variant import Variant

# How many trials are sought with each symbol within this factor of its example.
_SPREADS = ((1.2, 1), (3.0, 2), (30.0, 2))
_NARROWEST = 1.01
_DRAWS = 12  # for each spread


@dataclass(frozen=True)
class Trial:
    symbols: Mapping[str, float]
    variant: Variant  # in floats, with those values
    nearest: bool = False  # to the figure's proportions


def trials(variant: Variant) -> tuple[Trial, ...]:
    """The nearest is first. They are the same on every machine."""
    if not variant.problem.symbols:
        return (Trial({}, variant, nearest=True),)
    return variant.remembered("trials", lambda: _found(variant))


def adopt(variant: Variant, found: Sequence[Mapping[str, float]]) -> None:
    """Take the symbols of the trials that were found before for the same variant."""
    made = (Trial(symbols, _at(variant, symbols), nearest=not place) for place, symbols in enumerate(found))
    variant.remembered("trials", lambda: tuple(made))


def in_general(variant: Variant) -> Variant:
    """In floats, with symbols that are near their examples but in no special ratio. It is not solved."""
    return _at(variant, _drawn(_examples(variant), _SPREADS[0][0], 0)) if variant.problem.symbols else variant


def _examples(variant: Variant) -> dict[str, float]:
    return {name: float(variant.values[name]) for name in variant.problem.symbols}


def _at(variant: Variant, symbols: Mapping[str, float]) -> Variant:
    if symbols == _examples(variant):
        return variant.numeric
    return variant.restated(choose(variant.problem, stored=variant.parameters, symbols=symbols))


def _found(variant: Variant) -> tuple[Trial, ...]:
    examples = _examples(variant)
    found = [trial for spread, count in _SPREADS for trial in islice(_near(variant, examples, spread), count)]
    found = found or list(islice(_near(variant, examples, _NARROWEST), 3))
    first, *others = found or [Trial(examples, variant.numeric)]
    return replace(first, nearest=True), *others, *islice(_near(variant, _balanced(variant), 1.5), 1)


def _balanced(variant: Variant) -> dict[str, float]:
    """The same shape with every symbol about 1, where no term is too small to be missed."""
    problem, size = variant.problem, float(variant.layout.size)
    placing = lengths(problem.file)
    return {
        name: float(variant.values[name]) / (1 if name in problem.angles else size)
        if name in placing or name in problem.angles
        else 1.0
        for name in problem.symbols
    }


def _near(variant: Variant, centre: Mapping[str, float], spread: float) -> Iterator[Trial]:
    """Values at which the conditions hold and the answers keep the form that they have at the examples."""
    problem = variant.problem
    for draw in range(_DRAWS):
        symbols = _drawn(centre, spread, draw)
        if any(symbols[name] // 90 != centre[name] // 90 for name in problem.angles):
            continue  # an angle stays in its quadrant
        try:
            numeric = choose(problem, None, variant.parameters, problem.file.require, symbols=symbols)
            numeric = variant.restated(numeric)
            if all(_agrees(variant, numeric, part, symbols) for part in variant.parts):
                yield Trial(symbols, numeric)
        except (ProblemError, Rejected):
            continue


def _drawn(centre: Mapping[str, float], spread: float, draw: int) -> dict[str, float]:
    seed = np.array([round(100 * spread)], dtype=np.uint64)
    powers = {name: int(randoms(seed, draw, name)[0]) % 2001 / 1000 - 1 for name in centre}
    return {name: value * spread ** powers[name] for name, value in centre.items()}


def _agrees(variant: Variant, numeric: Variant, part: Part, symbols: Mapping[str, float]) -> bool:
    if part.form is Form.SHAPE:  # a sketch is judged at the figure's own proportions
        return True
    exact, found = variant.answer(part), numeric.answer(part)
    if not part.form.measured:
        return bool(exact == found)
    if part.form is Form.FUNCTION:
        return part.given_as != "diagram" or true_outline(numeric, part).has_form_of(
            true_outline(variant, part)
        )
    expected = [value.at(symbols) if is_exact(value) else value for value in _numbers(exact)]
    slack = 1e-7 * part.quantity.scale(numeric)
    return len(expected) == len(_numbers(found)) and np.allclose(expected, _numbers(found), 1e-7, slack)


def _numbers(answer: Any) -> list[Any]:
    if isinstance(answer, Place):
        return _numbers(answer.stretches)
    return [number for item in answer for number in _numbers(item)] if isinstance(answer, tuple) else [answer]
