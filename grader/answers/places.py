"""A list of places, in any order. Each right one earns its share, and each extra one dilutes it."""

from analysis.functions.places import Place
from grader.answers.base import AnswerType, as_typed
from grader.reading.echo import echo
from grader.reading.formulas import Formula
from grader.reading.lists import read_distances
from grader.results import CORRECT, Judgement, Verdict, wrong
from grader.tolerance import Tolerance
from grader.trials import Trial
from problems.parts import Part
from problems.variant import Variant


class PlacesAnswer(AnswerType):
    hint = 'Distances with ; between them, leaving out the two ends, or "none".'

    def read(self, text: str, variant: Variant, part: Part) -> tuple[Formula, ...]:
        return read_distances(text, part, variant.units, float(variant.layout.size))

    def shown(self, reading: tuple[Formula, ...], variant: Variant, part: Part) -> str:
        return "; ".join(echo(formula, variant, part) for formula in reading) or "none"

    def value(self, reading: tuple[Formula, ...], trial: Trial, part: Part) -> tuple[float, ...]:
        """In rising order, and each once."""
        return tuple(sorted({float(f"{formula.at(trial.symbols):.12g}") for formula in reading}))

    def mark(
        self, value: tuple[float, ...], key: tuple[Place, ...], variant: Variant, part: Part
    ) -> Judgement:
        tolerance = Tolerance.of(variant, part)
        extra = list(value)
        for place in key:  # both rise, so taking the first that fits pairs as many as can be paired
            fitting = [distance for distance in extra if tolerance.accepts_place(distance, place)]
            if fitting:
                extra.remove(fitting[0])
        found, most = len(value) - len(extra), max(len(value), len(key))
        if found == most:
            return CORRECT
        if not found:
            return wrong("This is not the right list of places.")
        feedback = "Only part of your list is right." if extra else "Your list is right but not complete."
        return Judgement(Verdict.PARTIAL, found / most, feedback)

    def right(self, variant: Variant, part: Part) -> str:
        return "; ".join(as_typed(place.at, variant, part) for place in variant.answer(part)) or "none"

    def wrong(self, variant: Variant, part: Part) -> str:
        return "none" if variant.answer(part) else as_typed(float(variant.layout.size) / 2, variant, part)

    def malformed(self, variant: Variant, part: Part) -> str:
        return "1.5 4"
