"""Carried rounding costs nothing: what follows from a student's accepted answers is right too."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from grader.answers import answer_type
from grader.following import Following
from grader.results import Judgement, Verdict
from grader.tolerance import Tolerance
from problems.parts import Form, Part
from problems.quantities import Function, Reaction
from problems.variant import Variant

REACH = 0.1  # of the scale: an equation that magnifies rounding beyond this excuses nothing
_CARRIED = Judgement(Verdict.CORRECT, 1, "Correct, allowing for the rounding in your other answers.")


def forgive_rounding(
    variant: Variant, parts: Sequence[Part], values: Mapping[str, Any], judgements: Mapping[str, Judgement]
) -> dict[str, Judgement]:
    """The judgements, improved where rounding explains a miss. Each answer so accepted may explain others."""
    judged = dict(judgements)
    tried: dict[str, dict[str, float]] = {}
    while True:
        before = dict(judged)
        for part in parts:
            if judged[part.key].verdict not in (Verdict.WRONG, Verdict.PARTIAL):
                continue
            sources = _sources(parts, part, values, judged)
            if sources and sources != tried.get(part.key):
                tried[part.key] = sources
                judged[part.key] = _best(variant, part, values[part.key], sources, judged[part.key])
        if judged == before:
            return judged


def _sources(
    parts: Sequence[Part], target: Part, values: Mapping[str, Any], judged: Mapping[str, Judgement]
) -> dict[str, float]:
    """The accepted numbers that the student may have had in hand when they worked out `target`."""
    turn = [part.key for part in parts].index(target.key)
    return {
        part.key: values[part.key]
        for index, part in enumerate(parts)
        if part.form is Form.NUMBER
        and judged[part.key].verdict is Verdict.CORRECT
        and (index < turn or _may_come_first(part, target))
    }


def _may_come_first(part: Part, target: Part) -> bool:
    """Reactions are found first, and they and bar forces in any order, however the question lists them."""
    both_bars = isinstance(part.quantity, Function) and isinstance(target.quantity, Function)
    return both_bars or isinstance(part.quantity, Reaction)


def _best(variant: Variant, part: Part, value: Any, sources: dict[str, float], best: Judgement) -> Judgement:
    # Half of 1 % still allows three figures, and fewer wrong answers land that near by chance.
    strict = replace(part, tolerance=Tolerance.of(variant, part).share / 2)
    for key in Following(variant, sources, REACH).keys_for(part):
        judgement = answer_type(part).mark(value, key, variant, strict)
        if judgement.verdict is Verdict.CORRECT:
            return _CARRIED
        best = max(best, judgement, key=lambda candidate: candidate.score)
    return best
