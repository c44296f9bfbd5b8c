"""From the evidence to a cause for each part: the one that explains most, and none sooner than a guess."""

from collections.abc import Mapping
from dataclasses import replace

from grader.diagnosis.evidence import Evidence, Examiner
from grader.diagnosis.mistakes import MISTAKES, Cause
from grader.diagnosis.solving import load_predictions, structure_predictions
from grader.results import Judgement, Verdict
from grader.script import Script
from problems.parts import Form
from problems.quantities import Reaction

_ORDER = {slug: place for place, slug in enumerate(MISTAKES)}


def causes_in(script: Script, judgements: Mapping[str, Judgement]) -> dict[str, Cause]:
    causes = _causes(script, judgements)
    for first, second in _either_way(script, judgements, causes):
        # People find reactions in any order, so the mistake may be in the one that seems to follow.
        turned = {**judgements, first: judgements[second], second: judgements[first]}
        if (cause := _causes(script, turned).get(second)) and first not in causes:
            causes |= {first: cause, second: cause}
    return causes


def _either_way(
    script: Script, judgements: Mapping[str, Judgement], causes: Mapping[str, Cause]
) -> list[tuple[str, str]]:
    """Pairs of reactions: a wrong one with no cause, and one that follows from it."""
    reactions = [part.key for part in script.parts if isinstance(part.quantity, Reaction)]
    wrong = [key for key in reactions if judgements[key].verdict is Verdict.WRONG and key not in causes]
    return [(key, other) for key in wrong for other in reactions if key in judgements[other].sources]


def _causes(script: Script, judgements: Mapping[str, Judgement]) -> dict[str, Cause]:
    missed = {key for key, found in judgements.items() if found.verdict is not Verdict.CORRECT}
    # What follows from an earlier answer would do so whatever went wrong there, so it is no evidence.
    fresh = {key for key in missed if judgements[key].verdict is not Verdict.FOLLOW_THROUGH}
    if not fresh:
        return {}
    examiner = Examiner(script, judgements)
    evidence = list(examiner.of_slips())
    causes = _assigned(script, evidence, missed, fresh)
    # Solving again is dear, and cannot do better than one slip in the only wrong answer.
    if len(missed) == 1 and any(cause.slug != "rounding" for cause in causes.values()):
        return causes
    predictions = [*load_predictions(script.variant), *structure_predictions(script.variant)]
    return _assigned(script, [*evidence, *map(examiner.of, predictions)], missed, fresh)


def _assigned(
    script: Script, evidence: list[Evidence], missed: set[str], fresh: set[str]
) -> dict[str, Cause]:
    causes: dict[str, Cause] = {}
    while True:
        left = missed - causes.keys()
        ranked = [(_rank(each, left), each) for each in evidence if _convinces(script, each, fresh & left)]
        if not ranked:
            return causes
        top = min(rank for rank, _ in ranked)
        best, *alike = (each for rank, each in ranked if rank == top)
        for key in left & best.causes.keys():
            concerns = (c for each in (best, *alike) if key in each.causes for c in each.causes[key].concerns)
            either = any(key in each.causes and each.causes[key] != best.causes[key] for each in alike)
            causes[key] = replace(best.causes[key], concerns=tuple(dict.fromkeys(concerns)), either=either)


def _convinces(script: Script, evidence: Evidence, fresh: set[str]) -> bool:
    shown = [part for part in script.parts if part.key in fresh and part.key in evidence.causes]
    shown = [part for part in shown if part.form is not Form.PLACES or script.values[part.key]]
    if not shown or not evidence.whole:
        return bool(shown)
    telling = [part for part in shown if not script.is_zero(part)]
    sizes = {f"{abs(script.values[p.key]):.2g}" if p.form is Form.NUMBER else p.key for p in telling}
    if len(sizes) > 1:
        return True
    if not any(part.key in evidence.close for part in shown):
        return False
    if not sizes or not MISTAKES[evidence.causes[shown[0].key].slug].common:
        return not evidence.against
    return len(evidence.against & fresh) <= 1


def _rank(evidence: Evidence, left: set[str]) -> tuple[int, ...]:
    """The least is best. Of two that explain as much, one slip beats a misconception, and several do not."""
    explained = left & evidence.causes.keys()
    cause = evidence.causes[min(explained)]
    habit = evidence.whole and len(explained) > 1 and MISTAKES[cause.slug].common
    # Being near the key is weaker evidence than a close fit, and stronger than a loose one.
    vague = 1 if cause.slug == "rounding" else 0 if explained & evidence.close else 2
    # A part has many equations, so a mistake in just one of them fits by chance more often.
    doubts = len(evidence.against), vague, not habit, explained <= evidence.indirect
    return -len(explained), *doubts, _ORDER[cause.slug], len(cause.concerns)
