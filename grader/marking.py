"""Marking one set of answers. The site and the command line both come through here."""

from collections.abc import Mapping
from typing import Any

from grader.answers import answer_type
from grader.reading.text import Unreadable, clean
from grader.results import Judgement, PartResult, Result, Verdict
from grader.rounding import forgive_rounding
from problems.parts import Part
from problems.variant import Variant

__all__ = ["PartResult", "Result", "check_readable", "mark"]


def check_readable(variant: Variant, answers: Mapping[str, str]) -> dict[str, str]:
    """A message for each part that cannot be read. It works out no key."""
    return _read(variant, answers)[1]


def mark(variant: Variant, answers: Mapping[str, str]) -> Result:
    """A verdict for every part. `answers` has the text typed for each part's key; one left out is blank."""
    values, unreadable = _read(variant, answers)
    judgements = {part.key: _judge(variant, part, values, unreadable) for part in variant.parts}
    judgements = forgive_rounding(variant, values, judgements)
    return Result({part.key: _weighed(part, judgements[part.key]) for part in variant.parts})


def _read(variant: Variant, answers: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, str]]:
    """The values that could be read, and the messages for the rest. Blank parts are in neither."""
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


def _judge(variant: Variant, part: Part, values: dict[str, Any], unreadable: dict[str, str]) -> Judgement:
    if part.key in unreadable:
        return Judgement(Verdict.UNREADABLE, 0, unreadable[part.key])
    if part.key not in values:
        return Judgement(Verdict.BLANK, 0, "No answer was given.")
    kind = answer_type(part)
    return kind.mark(values[part.key], variant.answer(part) if kind.marked else None, variant, part)


def _weighed(part: Part, judgement: Judgement) -> PartResult:
    kind = answer_type(part)
    weight = part.points if kind.marked else 0
    return PartResult(judgement.verdict, judgement.score, judgement.feedback, weight, kind.first_attempt_only)
