"""A force, moment, displacement or other measured value."""

from analysis.scalars import Scalar
from grader.answers.base import AnswerType, as_typed
from grader.reading.measures import read_measure
from grader.results import CORRECT, Judgement, wrong
from grader.tolerance import Tolerance
from problems.parts import Part, Sense
from problems.variant import Variant


class NumberAnswer(AnswerType):
    def read(self, text: str, variant: Variant, part: Part) -> float:
        return read_measure(text, part, variant.units).value

    def mark(self, value: float, key: Scalar, variant: Variant, part: Part) -> Judgement:
        if Tolerance.of(variant, part).accepts(value, float(key)):
            return CORRECT
        if value < 0 and part.sense is Sense.MAGNITUDE:
            return wrong("This part asks for a magnitude, which is never negative.")
        return wrong("This is not the right value.")

    def right(self, variant: Variant, part: Part) -> str:
        return as_typed(variant.answer(part), variant, part)

    def wrong(self, variant: Variant, part: Part) -> str:
        key = float(variant.answer(part))
        miss = 2 * Tolerance.of(variant, part).around(key) + (variant.scale(part.kind) / 2 or 1)
        return as_typed(key + miss, variant, part)
