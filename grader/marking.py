"""Marking one set of answers. The site and the command line both come through here."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache, partial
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

_LONGEST_REMEMBERED = 2000  # characters


class Echo(NamedTuple):
    """How an answer is read, or if it is not `readable`, why not."""

    text: str
    readable: bool


def check_readable(variant: Variant, answers: Mapping[str, str], decimal_mark: str = "") -> dict[str, str]:
    """A message for each part that cannot be read. It works out no key."""
    echoes = read_back(variant, answers, decimal_mark)
    return {key: echo.text for key, echo in echoes.items() if not echo.readable}


def read_back(variant: Variant, answers: Mapping[str, str], decimal_mark: str = "") -> dict[str, Echo]:
    """For each part that is not blank. It works out no key."""
    # A whole sheet comes again whenever one field changes, when it is submitted, and when it is shown.
    afresh = partial(_echo, variant)
    recent = variant.remembered("echoes", lambda: lru_cache(3 * len(variant.parts))(afresh))
    echoes = {
        key: (recent if len(text) < _LONGEST_REMEMBERED else afresh)(key, text, decimal_mark)
        for key, text in answers.items()
    }
    return {part.key: echo for part in variant.parts if (echo := echoes.get(part.key))}


def _echo(variant: Variant, key: str, text: str, decimal_mark: str) -> Echo | None:
    readings, unreadable = _read(variant, {key: text}, decimal_mark)
    if key not in readings:
        return Echo(unreadable[key], False) if unreadable else None
    part = next(part for part in variant.parts if part.key == key)
    shown = answer_type(part).shown(readings[key], variant, part)
    return Echo(with_commas(shown) if decimal_mark == "," else shown, True)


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
            if part.key in answers and (text := kind.cleaned(answers[part.key], decimal_mark)):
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
