"""A force, moment, displacement or other measured value, as a number or in symbols."""

import math

from analysis.scalars import Scalar
from grader.answers.base import AnswerType, as_typed
from grader.reading.echo import echo
from grader.reading.formulas import Formula
from grader.reading.measures import read_measure
from grader.results import CORRECT, Judgement, wrong
from grader.tolerance import Tolerance, share_of
from grader.trials import Trial
from problems.parts import Part, Sense
from problems.variant import Variant

_MOST_DOUBT = 0.01  # of the scale


def rounding_doubt(formula: Formula, trial: Trial, part: Part) -> float:
    """How far the rounding of its coefficients may excuse a formula in symbols."""
    if not (formula.symbols and formula.may_be_rounded):
        return 0
    most = _MOST_DOUBT * part.quantity.scale(trial.variant) if trial.nearest else math.inf
    return float(min(formula.doubt(trial.symbols), most))


class NumberAnswer(AnswerType):
    def read(self, text: str, variant: Variant, part: Part) -> Formula:
        return read_measure(text, part, variant.units).formula

    def shown(self, reading: Formula, variant: Variant, part: Part) -> str:
        return echo(reading, variant, part)

    def value(self, reading: Formula, trial: Trial, part: Part) -> float:
        """Where terms all but cancel, rounded coefficients miss by more than their share. That is let off."""
        value = reading.at(trial.symbols)
        if not reading.symbols:
            return value
        key = float(trial.variant.answer(part))
        exact = math.isclose(value, key, rel_tol=1e-12)
        return key if exact or abs(value - key) <= rounding_doubt(reading, trial, part) else value

    def mark(self, value: float, key: Scalar, variant: Variant, part: Part) -> Judgement:
        # Most right answers need no floor, which takes the structure's largest values to find.
        by_share = Tolerance(share_of(part), floor=0)
        if by_share.accepts(value, float(key)) or Tolerance.of(variant, part).accepts(value, float(key)):
            return CORRECT
        if value < 0 and part.sense is Sense.MAGNITUDE:
            return wrong("This part asks for a magnitude, which is never negative.")
        return wrong("This is not the right value.")

    def right(self, variant: Variant, part: Part) -> str:
        return as_typed(variant.answer(part), variant, part)

    def wrong(self, variant: Variant, part: Part) -> str:
        key, numeric = variant.answer(part), variant.numeric
        miss = 2 * Tolerance.of(numeric, part).around(float(key)) + (part.quantity.scale(numeric) / 2 or 1)
        return as_typed(float(key) + miss, variant, part)
