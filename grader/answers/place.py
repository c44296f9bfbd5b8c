"""Where an extreme occurs. Any place where it does is right."""

from analysis.functions.places import Place
from grader.answers.base import AnswerType, as_typed
from grader.reading.lists import read_distance
from grader.results import CORRECT, Judgement, wrong
from grader.tolerance import Tolerance
from problems.parts import Part
from problems.variant import Variant


class PlaceAnswer(AnswerType):
    hint = "One distance. If there are several such places, give any of them."

    def read(self, text: str, variant: Variant, part: Part) -> float:
        return read_distance(text, part, variant.units).value

    def mark(self, value: float, key: Place, variant: Variant, part: Part) -> Judgement:
        accepted = Tolerance.of(variant, part).accepts_place(value, key)
        return CORRECT if accepted else wrong("This is not the right place.")

    def right(self, variant: Variant, part: Part) -> str:
        return as_typed(variant.answer(part).at, variant, part)

    def wrong(self, variant: Variant, part: Part) -> str:
        return as_typed(3 * variant.scale(part.kind), variant, part)
