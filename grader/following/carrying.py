"""Credit for an answer that misses the key but follows from the student's other answers.

If those were accepted, only rounding was carried and it is right. If one was wrong, it is follow-through.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from grader.answers import answer_type
from grader.following.keys import Followed, followed_keys
from grader.following.known import Known
from grader.results import FOLLOW_THROUGH_SHARE, Judgement, Note, Verdict
from grader.script import Script
from grader.tolerance import Tolerance
from problems.parts import Form, Part
from problems.quantities.wording import listed, uncapitalised

_REACH = 0.1  # of the scale: an equation that magnifies rounding beyond this excuses nothing
_CARRIED = Judgement(Verdict.CORRECT, 1, "Correct, allowing for the rounding in your other answers.")


def carry(script: Script, judgements: Mapping[str, Judgement]) -> dict[str, Judgement]:
    """The judgements, improved. Each answer that comes to be accepted may explain others."""
    judged = dict(judgements)
    while True:
        accepted = {key for key, judgement in judged.items() if judgement.verdict is Verdict.CORRECT}
        for part in script.parts:
            if part.key not in accepted and part.form.measured:
                judged[part.key] = _best(script, part, judgements[part.key], accepted)
                if judged[part.key].verdict is Verdict.CORRECT:
                    break
        else:
            return judged


def _best(script: Script, part: Part, own: Judgement, accepted: set[str]) -> Judgement:
    variant, kind, value = script.variant, answer_type(part), script.values[part.key]
    # Half of 1 % still allows three figures, and fewer wrong answers land that near by chance.
    strict = replace(part, tolerance=Tolerance.of(variant, part).share / 2)
    right, follows = np.array(own.hits), np.array(own.hits)
    blamed: set[str] = set()
    helped: list[Judgement] = []
    best = nearest = own  # the notes against the nearest key leave out what follows
    for followed in followed_keys(Known(variant, script.parts, part, script.values, accepted), part):
        mistaken = followed.sources - accepted
        if not mistaken and followed.sources and _within_reach(script, part, followed):
            judgement = kind.mark(value, followed.key, variant, strict)
            best = max(best, judgement, key=lambda candidate: candidate.score)
            right |= judgement.hits
        elif mistaken and not _from_zeros(script, part, mistaken, accepted):
            judgement = kind.mark(value, followed.key, variant, part)
            nearest = max(nearest, judgement, key=lambda candidate: candidate.score)
            hits = np.array(judgement.hits)
            if (hits & ~follows).any():
                blamed |= mistaken
                helped.append(judgement)
            follows |= hits
        if right.all():
            return _CARRIED
    share = float(np.average(follows & ~right, weights=own.weights or None))
    score = float(np.average(right, weights=own.weights or None)) + FOLLOW_THROUGH_SHARE * share
    if not share or score <= best.score:
        return best
    names = listed([uncapitalised(each.description) for each in script.parts if each.key in blamed])
    if (follows | right).all():
        feedback = f"This follows correctly from your {names}."
        return Judgement(Verdict.FOLLOW_THROUGH, score, feedback, followed=share, sources=frozenset(blamed))
    feedback = f"{own.feedback} Some of that follows" if any(own.hits) else "Only some of this follows"
    feedback += f" correctly from your {names}."
    notes = max(best, nearest, key=lambda candidate: candidate.score).notes
    notes = tuple(note for note in notes if all(_faults_by(each, note) for each in helped)) or notes
    return replace(own, verdict=Verdict.PARTIAL, score=score, feedback=feedback, followed=share, notes=notes)


def _faults_by(judgement: Judgement, note: Note) -> bool:
    """If it finds nothing wrong up to the note's place, what is drawn there follows by its way of working."""
    return any(other.where["from"] <= note.where["to"] for other in judgement.notes)


def _within_reach(script: Script, part: Part, followed: Followed) -> bool:
    if part.form is Form.PLACES:
        return len(followed.key) == len(script.variant.answer(part))
    if part.form is Form.FUNCTION:
        return True
    one, other = (getattr(key, "at", key) for key in (followed.key, script.variant.answer(part)))
    return bool(abs(one - other) <= _REACH * part.quantity.scale(script.variant))


def _from_zeros(script: Script, part: Part, mistaken: frozenset[str], accepted: set[str]) -> bool:
    """A wrong zero needs no statics. It counts only beside a right answer, and never for another zero."""
    if not all(script.is_zero(each) for each in script.parts if each.key in mistaken):
        return False
    return script.is_zero(part) or all(script.is_zero(each) for each in script.parts if each.key in accepted)
