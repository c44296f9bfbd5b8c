"""Marking one set of answers. The site and the command line both come through here."""

from collections.abc import Mapping, Sequence
from typing import Any

from grader.answers import answer_type
from grader.reading.text import Unreadable, clean
from grader.results import Judgement, PartResult, Result, Verdict
from grader.rounding import forgive_rounding
from grader.trials import Trial, trials
from problems.parts import Part
from problems.variant import Variant

__all__ = ["PartResult", "Result", "check_readable", "mark"]


def check_readable(variant: Variant, answers: Mapping[str, str]) -> dict[str, str]:
    """A message for each part that cannot be read. It works out no key."""
    return _read(variant, answers)[1]


def mark(variant: Variant, answers: Mapping[str, str]) -> Result:
    """A verdict for every part. `answers` has the text typed for each part's key; one left out is blank."""
    readings, unreadable = _read(variant, answers)
    judged = [_judge(trial, variant.parts, readings) for trial in trials(variant)]
    results = {}
    for part in variant.parts:
        if part.key in readings:
            judgement = min((each[part.key] for each in judged), key=lambda found: found.score)
        elif part.key in unreadable:
            judgement = Judgement(Verdict.UNREADABLE, 0, unreadable[part.key])
        else:
            judgement = Judgement(Verdict.BLANK, 0, "No answer was given.")
        results[part.key] = _weighed(part, judgement)
    return Result(results)


def _read(variant: Variant, answers: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, str]]:
    """What could be read, and the messages for the rest. Blank parts are in neither."""
    values: dict[str, Any] = {}
    unreadable: dict[str, str] = {}
    for part in variant.parts:
        kind = answer_type(part)
        try:
            if not kind.marked:
                values[part.key] = None
            elif text := clean(answers.get(part.key, "")):
                values[part.key] = kind.read(text, variant, part)
        except Unreadable as error:
            unreadable[part.key] = str(error)
    return values, unreadable


def _judge(trial: Trial, parts: Sequence[Part], readings: Mapping[str, Any]) -> dict[str, Judgement]:
    """Of the parts that were read."""
    variant, values, judgements = trial.variant, {}, {}
    answered = [part for part in parts if part.key in readings]
    for part in answered:
        kind = answer_type(part)
        values[part.key] = kind.value(readings[part.key], trial, part)
        key = variant.answer(part) if kind.marked else None
        judgements[part.key] = kind.mark(values[part.key], key, variant, part)
    return forgive_rounding(variant, answered, values, judgements)


def _weighed(part: Part, judgement: Judgement) -> PartResult:
    kind = answer_type(part)
    weight = part.points if kind.marked else 0
    return PartResult(judgement.verdict, judgement.score, judgement.feedback, weight, kind.first_attempt_only)
