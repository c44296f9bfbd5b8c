"""What marking gives: a verdict for each part, and a score."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple


class Verdict(StrEnum):
    CORRECT = "correct"
    PARTIAL = "partial"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"


class Judgement(NamedTuple):
    """What one answer is worth, from 0 to 1. The feedback never states the key."""

    verdict: Verdict
    score: float
    feedback: str


CORRECT = Judgement(Verdict.CORRECT, 1, "Correct.")


def wrong(feedback: str) -> Judgement:
    return Judgement(Verdict.WRONG, 0, feedback)


@dataclass(frozen=True)
class PartResult:
    verdict: Verdict
    score: float
    feedback: str
    weight: float  # the part's points; 0 if it is not marked
    first_attempt_only: bool


@dataclass(frozen=True)
class Result:
    parts: Mapping[str, PartResult]

    @property
    def score(self) -> float:
        total = sum(part.weight for part in self.parts.values())
        return sum(part.weight * part.score for part in self.parts.values()) / total if total else 0.0

    def to_json(self) -> dict[str, Any]:
        parts = {
            key: {"verdict": part.verdict.value, "score": part.score, "feedback": part.feedback}
            for key, part in self.parts.items()
        }
        return {"score": self.score, "parts": parts}
