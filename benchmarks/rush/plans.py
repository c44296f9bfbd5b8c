"""What the prepared course hands to the students who are played over HTTP."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Answers:
    texts: dict[str, str]  # by part, in the order of the form's fields
    score: float  # what the marker gave them beforehand


@dataclass(frozen=True)
class Sheet:
    """One variant of a library problem, with two ways to fill it in."""

    problem: str
    seed: int
    parameters: dict[str, Any]
    wrong: Answers
    right: Answers


@dataclass(frozen=True)
class Desk:
    """A signed-in student with a problem's page open."""

    session: str
    path: str
    work: int
    variant: int
    sheet: Sheet

    @property
    def query(self) -> str:
        return f"?variant=1&seen={self.variant}"

    @property
    def saved(self) -> Answers:
        """What they leave in the fields at an exam's end."""
        return self.sheet.wrong if self.sheet.seed % 2 else self.sheet.right


@dataclass(frozen=True)
class Exam:
    id: int
    path: str
    sessions: list[str]
    desks: list[Desk]  # none until it has been sat


@dataclass(frozen=True)
class Regrading:
    id: int
    path: str
    session: str  # the instructor's
    submissions: int
