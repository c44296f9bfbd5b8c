"""Whether a variant may be given to a student."""

from typing import Any

import numpy as np

from analysis.functions.piecewise import Piecewise
from analysis.scalars import agree, first, floats
from problems.answers import json_record
from problems.errors import ProblemError
from problems.parts import Form
from problems.variant import Variant

# Marking accepts anything within this share of the largest value of its kind.
SHARE_OF_SCALE = 0.001
_MARGIN = 5  # of a suggested condition, since other variants have other scales


def write_out(variant: Variant) -> None:
    """Raises ProblemError if an answer, or the peak of a diagram, has no closed form."""
    json_record(variant)
    for question in variant.questions:
        if question.ask.given_as == "diagram" and isinstance(function := variant.answer(question), Piecewise):
            with variant.about(question.ask.find):
                function.turning_points()


def vet(variant: Variant) -> dict[str, Any]:
    """The answers by key, of one variant or a batch. Raises ProblemError if no student may be given it."""
    if variant is not variant.numeric:
        write_out(variant)
    answers, variant = {}, variant.numeric
    for question in variant.questions:
        answers[question.key] = answer = variant.answer(question)
        if question.quantity.form(variant) is Form.NUMBER and question.ask.tolerance is None:
            size = np.abs(floats(answer))
            slack = SHARE_OF_SCALE * question.quantity.scale(variant)
            if agree((size > 0) & (size <= slack)):
                least = float(f"{_MARGIN * first(slack):.1g}")
                raise ProblemError(
                    f"{question.key} is {first(answer):.3g}: not zero, but so small that 0 would pass. "
                    f"Rule it out with the condition abs({question.key}) > {least:g} under require.",
                    question.ask.line,
                    variant.problem.name,
                )
    return answers
