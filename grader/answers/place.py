"""Where an extreme occurs. Any place where it does is right."""

from analysis.functions.places import Place
from grader.answers.base import AnswerType, as_typed
from grader.reading.echo import echo
from grader.reading.formulas import Formula
from grader.reading.lists import read_distance
from grader.results import CORRECT, Judgement, wrong
from grader.tolerance import Tolerance
from grader.trials import Trial
from problems.parts import Part
from problems.variant import Variant


class PlaceAnswer(AnswerType):
    hint = "One distance. If there are several such places, give any of them."

    def read(self, text: str, variant: Variant, part: Part) -> Formula:
        return read_distance(text, part, variant.units).formula

    def shown(self, reading: Formula, variant: Variant, part: Part) -> str:
        return echo(reading, variant, part)

    def value(self, reading: Formula, trial: Trial, part: Part) -> float:
        return reading.at(trial.symbols)

    def mark(self, value: float, key: Place, variant: Variant, part: Part) -> Judgement:
        accepted = Tolerance.of(variant, part).accepts_place(value, key)
        return CORRECT if accepted else wrong("This is not the right place.")

    def right(self, variant: Variant, part: Part) -> str:
        return as_typed(variant.answer(part).at, variant, part)

    def wrong(self, variant: Variant, part: Part) -> str:
        return as_typed(3 * float(variant.layout.size), variant, part)
