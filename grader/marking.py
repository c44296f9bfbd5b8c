"""Marking one set of answers. The site and the command line both come through here."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from grader.answers import answer_type
from grader.diagnosis import hints_for
from grader.following.carrying import carry
from grader.reading.text import Unreadable
from grader.results import Hint, Judgement, PartResult, Result, Verdict
from grader.script import Script
from grader.trials import trials
from problems.figures.drawing.decimals import with_commas
from problems.parts import Part
from problems.variant import Variant

__all__ = ["Echo", "PartResult", "Result", "check_readable", "mark", "read_back"]


class Echo(NamedTuple):
    """How an answer is read, or if it is not `readable`, why not."""

    text: str
    readable: bool


def check_readable(variant: Variant, answers: Mapping[str, str], decimal_mark: str = "") -> dict[str, str]:
    """A message for each part that cannot be read. It works out no key."""
    return _read(variant, answers, decimal_mark)[1]


def read_back(variant: Variant, answers: Mapping[str, str], decimal_mark: str = "") -> dict[str, Echo]:
    """For each part that is not blank. It works out no key."""
    readings, unreadable = _read(variant, answers, decimal_mark)
    written = with_commas if decimal_mark == "," else str
    return {key: Echo(cause, False) for key, cause in unreadable.items()} | {
        part.key: Echo(written(answer_type(part).shown(readings[part.key], variant, part)), True)
        for part in variant.parts
        if part.key in readings
    }


def mark(variant: Variant, answers: Mapping[str, str], decimal_mark: str = "") -> Result:
    """A verdict for every part. `answers` has the text typed for each part's key; one left out is blank.

    A `decimal_mark` of "." or "," settles what `1,234` means.
    """
    readings, unreadable = _read(variant, answers, decimal_mark)
    scripts = [Script.of(trial, variant.parts, readings) for trial in trials(variant)]
    judged = [_judge(script) for script in scripts]
    judgements = {key: _least([each[key] for each in judged]) for key in readings}
    hints = hints_for(variant, scripts, judgements)
    judgements |= {key: Judgement(Verdict.UNREADABLE, 0, cause) for key, cause in unreadable.items()}
    return Result(
        {p.key: _weighed(variant, p, judgements.get(p.key), hints.get(p.key, Hint())) for p in variant.parts}
    )


def _read(
    variant: Variant, answers: Mapping[str, str], decimal_mark: str
) -> tuple[dict[str, Any], dict[str, str]]:
    """What could be read, and the messages for the rest. Blank parts are in neither."""
    readings: dict[str, Any] = {}
    unreadable: dict[str, str] = {}
    for part in variant.parts:
        kind = answer_type(part)
        try:
            if text := kind.cleaned(answers.get(part.key, ""), decimal_mark):
                readings[part.key] = kind.read(text, variant, part)
        except Unreadable as error:
            unreadable[part.key] = str(error)
    return readings, unreadable


def _judge(script: Script) -> dict[str, Judgement]:
    return carry(
        script, {part.key: script.against(part, script.variant.answer(part)) for part in script.parts}
    )


def _least(judgements: list[Judgement]) -> Judgement:
    """An answer must hold in every trial."""
    return min(judgements, key=lambda judgement: judgement.score)


def _weighed(variant: Variant, part: Part, judgement: Judgement | None, hint: Hint) -> PartResult:
    kind = answer_type(part)
    found = judgement or Judgement(Verdict.BLANK, 0, "No answer was given.")
    hint = replace(hint, notes=found.notes)
    return PartResult(
        found.verdict,
        found.score,
        found.feedback,
        found.followed,
        hint,
        part.points,
        kind.counts_once(variant, part),
    )
