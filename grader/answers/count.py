"""A whole number, such as a degree of indeterminacy. It must be exact."""

from grader.answers.base import AnswerType
from grader.reading.measures import read_measure
from grader.results import CORRECT, Judgement, wrong
from problems.notation import show
from problems.parts import Part
from problems.variant import Variant

_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


class CountAnswer(AnswerType):
    hint = "A whole number."

    def read(self, text: str, variant: Variant, part: Part) -> float:
        word = text.casefold().removesuffix(".")
        return _WORDS.index(word) if word in _WORDS else read_measure(text, part, variant.units).formula.value

    def shown(self, reading: float, variant: Variant, part: Part) -> str:
        return show(reading)

    def mark(self, value: float, key: int, variant: Variant, part: Part) -> Judgement:
        if value != round(value):
            return wrong("A count is a whole number.")
        return CORRECT if value == key else wrong("This is not the right count.")

    def right(self, variant: Variant, part: Part) -> str:
        return str(variant.answer(part))

    def wrong(self, variant: Variant, part: Part) -> str:
        return str(variant.answer(part) + 1)
