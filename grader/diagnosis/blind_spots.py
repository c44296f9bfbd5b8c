"""Variants in which a mistake would go unnoticed, such as 45° for a question on sine and cosine."""

from functools import lru_cache
from itertools import combinations

import numpy as np

from grader.diagnosis.mistakes import MISTAKES, Cause
from grader.diagnosis.slips import slips
from grader.diagnosis.solving import load_predictions, structure_predictions
from grader.tolerance import Tolerance
from grader.trials import in_general
from problems.errors import ProblemError
from problems.parts import Form, Part
from problems.problem import Problem
from problems.variant import Variant

_SAMPLE = range(12)  # the seeds that show what a template allows
_OF_ONE_PART = ("sin-cos", "midspan-maximum", "wrong-side")


def avoidable_blind_spots(variant: Variant) -> set[Cause]:
    """The mistakes that give this variant's right answers anyway, though not those of every variant."""
    return {cause for cause, hidden in _mistakes(variant).items() if hidden} & _sometimes_seen(
        variant.problem
    )


@lru_cache(maxsize=512)
def _sometimes_seen(problem: Problem) -> set[Cause]:
    seen = set()
    for seed in _SAMPLE:
        try:
            seen |= {cause for cause, hidden in _mistakes(problem.variant(seed)).items() if not hidden}
        except ProblemError:
            continue
    return seen


def _mistakes(variant: Variant) -> dict[Cause, bool]:
    """Each common mistake that could be made, and whether it would be hidden in some way of making it."""
    variant = in_general(variant)
    numbers = [part for part in variant.parts if part.form is Form.NUMBER]
    found: dict[Cause, bool] = {}
    for prediction in (*load_predictions(variant), *structure_predictions(variant)):
        if MISTAKES[prediction.cause.slug].common and prediction.where == "anywhere":
            values = [(part, prediction.value(part.quantity)) for part in numbers]
            passes = [_passes(variant, part, value) for part, value in values if value is not None]
            found[prediction.cause] = found.get(prediction.cause, False) or (bool(passes) and all(passes))
    for part in numbers:
        for cause, value in slips(variant, part, {}):
            if cause.slug in _OF_ONE_PART and np.ndim(value) == 0:
                here = Cause(cause.slug, (f"part:{part.key}",))
                found[here] = found.get(here, False) or _passes(variant, part, value)
    for one, other in combinations(numbers, 2):
        if one.kind is other.kind and type(one.quantity) is type(other.quantity):
            pair = Cause("swapped", (f"part:{one.key}", f"part:{other.key}"))
            found[pair] = variant.answer(one) != 0 and _passes(variant, one, variant.answer(other))
    return found


def _passes(variant: Variant, part: Part, value: float) -> bool:
    return Tolerance.of(variant, part).accepts(float(value), float(variant.answer(part)))
