"""What marking gives: a verdict for each part, and a score."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

FOLLOW_THROUGH_SHARE = 0.5  # of a part's marks, unless an assignment says otherwise


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    PARTIAL = "partial"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"


@dataclass(frozen=True)
class Note:
    """A remark at one place of a drawing. `rule` is a slug in its answer type's `rules`."""

    text: str
    rule: str
    where: Mapping[str, Any]  # as JSON, in the terms of the drawing's widget


@dataclass(frozen=True)
class Hint:
    """Why an answer is wrong. `concerns` are what to point at in the figure: `load:0`, `support:A`."""

    text: str = ""
    diagnosis: str = ""  # the slug of a mistake that was recognised
    concerns: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True)
class Judgement:
    """What one answer is worth, from 0 to 1. The feedback never states the key."""

    verdict: Verdict
    score: float
    feedback: str
    followed: float = 0  # how much of the answer is follow-through, from 0 to 1
    pieces: tuple[bool, ...] = ()  # for an answer that is judged piece by piece, which are right
    sources: frozenset[str] = frozenset()  # the wrong answers that it follows from
    notes: tuple[Note, ...] = ()
    weights: tuple[float, ...] = ()  # of the pieces, unless they are equal

    @property
    def hits(self) -> tuple[bool, ...]:
        return self.pieces or (self.verdict is Verdict.CORRECT,)


CORRECT = Judgement(Verdict.CORRECT, 1, "Correct.")


def wrong(feedback: str) -> Judgement:
    return Judgement(Verdict.WRONG, 0, feedback)


@dataclass(frozen=True)
class PartResult:
    """`feedback` only says how the answer was judged; `hint` goes further, and may all but give the key."""

    verdict: Verdict
    score: float
    feedback: str
    followed: float
    hint: Hint
    weight: float  # the part's points
    first_attempt_only: bool

    def to_json(self) -> dict[str, Any]:
        notes = self.hint.notes
        feedback = " ".join(
            [with_hint(self.verdict, self.feedback, self.hint.text), *(n.text for n in notes)]
        )
        record = {"verdict": self.verdict.value, "score": self.score, "feedback": feedback}
        record |= {"diagnosis": self.hint.diagnosis} if self.hint.diagnosis else {}
        return record | ({"notes": [asdict(note) for note in notes]} if notes else {})


def with_hint(verdict: str, feedback: str, hint: str) -> str:
    """Where all that could be said was "wrong", the hint takes its place."""
    return feedback if not hint else hint if verdict == Verdict.WRONG else f"{feedback} {hint}"


@dataclass(frozen=True)
class Result:
    parts: Mapping[str, PartResult]

    @property
    def score(self) -> float:
        total = sum(part.weight for part in self.parts.values())
        return sum(part.weight * part.score for part in self.parts.values()) / total if total else 0.0

    def to_json(self) -> dict[str, Any]:
        return {"score": self.score, "parts": {key: part.to_json() for key, part in self.parts.items()}}
