"""Credit for an answer that misses the key but follows from the student's other answers.

If those were accepted, only rounding was carried and it is right. If one was wrong, it is follow-through.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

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


class _Credit:
    """What one answer earns against each key that the student's other answers lead to."""

    def __init__(self, own: Judgement) -> None:
        self.own = own
        self.right, self.follows = np.array(own.hits), np.array(own.hits)
        self.best = self.nearest = own  # against a key from accepted answers, and one from mistakes
        self.blamed: frozenset[str] = frozenset()
        self.helped: list[Judgement] = []

    def add_carried(self, judgement: Judgement) -> None:
        self.best = _better(self.best, judgement)
        self.right |= judgement.hits

    def add_followed(self, judgement: Judgement, mistaken: frozenset[str]) -> None:
        self.nearest = _better(self.nearest, judgement)
        if (np.array(judgement.hits) & ~self.follows).any():
            self.blamed |= mistaken
            self.helped.append(judgement)
        self.follows |= judgement.hits

    @property
    def share(self) -> float:
        """Of the answer, that is follow-through."""
        return float(np.average(self.follows & ~self.right, weights=self.own.weights or None))

    @property
    def score(self) -> float:
        right = float(np.average(self.right, weights=self.own.weights or None))
        return right + FOLLOW_THROUGH_SHARE * self.share


def _best(script: Script, part: Part, own: Judgement, accepted: set[str]) -> Judgement:
    if _beyond_rounding(script, part, accepted):
        return own
    # Half of 1 % still allows three figures, and fewer wrong answers land that near by chance.
    strict = replace(part, tolerance=Tolerance.of(script.variant, part).share / 2)
    credit = _Credit(own)
    for followed in followed_keys(Known(script.variant, script.parts, part, script.values, accepted), part):
        mistaken = followed.sources - accepted
        if not mistaken and followed.sources and _within_reach(script, part, followed):
            credit.add_carried(script.against(strict, followed.key))
        elif mistaken and not _from_zeros(script, part, mistaken, accepted):
            credit.add_followed(script.against(part, followed.key), mistaken)
        if credit.right.all():
            return _CARRIED
    return _worded(script, credit) if credit.share and credit.score > credit.best.score else credit.best


def _worded(script: Script, credit: _Credit) -> Judgement:
    own, score, share = credit.own, credit.score, credit.share
    names = listed([uncapitalised(each.description) for each in script.parts if each.key in credit.blamed])
    if (credit.follows | credit.right).all():
        feedback = f"This follows correctly from your {names}."
        return Judgement(Verdict.FOLLOW_THROUGH, score, feedback, followed=share, sources=credit.blamed)
    feedback = f"{own.feedback} Some of that follows" if any(own.hits) else "Only some of this follows"
    feedback += f" correctly from your {names}."
    notes = _better(credit.best, credit.nearest).notes  # those against the nearest key leave out what follows
    notes = tuple(note for note in notes if all(_faults_by(each, note) for each in credit.helped)) or notes
    return replace(own, verdict=Verdict.PARTIAL, score=score, feedback=feedback, followed=share, notes=notes)


def _better(one: Judgement, other: Judgement) -> Judgement:
    return other if other.score > one.score else one


def _faults_by(judgement: Judgement, note: Note) -> bool:
    """If it finds nothing wrong up to the note's place, what is drawn there follows by its way of working."""
    return any(other.where["from"] <= note.where["to"] for other in judgement.notes)


def _beyond_rounding(script: Script, part: Part, accepted: set[str]) -> bool:
    """Whether it is a number with no mistake before it, and too far off for any key within reach to fit."""
    earlier = script.parts[: script.parts.index(part)]
    if part.form is not Form.NUMBER or any(each.key not in accepted for each in earlier):
        return False
    key, reach = float(script.variant.answer(part)), _REACH * part.quantity.scale(script.variant)
    slack = Tolerance.of(script.variant, part).around(abs(key) + reach)
    return bool(abs(script.values[part.key] - key) > reach + slack)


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
