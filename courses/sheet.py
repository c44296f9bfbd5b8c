"""A variant's answer sheet as pages show it: a line for each part, and the attempts so far."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from courses.models import Work
from courses.services.attempts import attempts_left
from courses.services.scores import Score, points_for, score_of
from grader.answers import answer_type
from grader.models import Status, Submission
from problems.answers import answer_text
from problems.parts import Part
from problems.variant import Variant

FIELD_PREFIX = "answer-"


@dataclass(frozen=True)
class Verdict:
    sign: str
    words: str
    tone: str  # a colour's class; the sign and the words say the same without it


VERDICTS = {
    "correct": Verdict("✓", "Correct", "success"),
    "partial": Verdict("◐", "Partly correct", "warning"),
    "wrong": Verdict("✗", "Wrong", "error"),
    "unreadable": Verdict("?", "Not read", "warning"),
    "blank": Verdict("–", "Blank", "plain"),
}


@dataclass(frozen=True)
class Line:
    part: Part
    name: str  # of its field
    widget: str
    hint: str
    first_attempt_only: bool
    text: str = ""
    verdict: Verdict | None = None
    feedback: str = ""
    unreadable: bool = False
    settled: bool = False  # its first answer has been given, and stands
    key: str = ""  # the right answer; empty unless the reader may see it


@dataclass(frozen=True)
class Attempt:
    number: int | None  # None for a submission that is no attempt
    submission: Submission
    points: Decimal | None
    lines: list[Line]

    @property
    def correct(self) -> int:
        return sum(line.verdict == VERDICTS["correct"] for line in self.lines)

    @property
    def all_correct(self) -> bool:
        return self.correct == len(self.lines)


@dataclass(frozen=True)
class Sheet:
    work: Work
    lines: list[Line]
    history: list[Attempt]  # the latest first
    shown: Attempt | None  # the one whose marks stand beside the fields
    score: Score
    attempts_left: int | None
    released: bool

    @property
    def open(self) -> bool:
        return not self.released and self.attempts_left != 0

    @property
    def has_fields(self) -> bool:
        return any(line.widget != "none" for line in self.lines)

    @property
    def symbols(self) -> list[tuple[str, str]]:
        """Those that answers are given in, as they are printed and as they can be typed."""
        variant = self.work.variant.variant
        names = dict.fromkeys(name for line in self.lines for name in line.part.symbols)
        return [(variant.parameter_text(name, bare=True), name) for name in names]

    @property
    def attempts(self) -> list[Attempt]:
        return [attempt for attempt in self.history if attempt.number]

    @property
    def listed(self) -> list[Attempt]:
        """What its owner sees of the history. Unreadable text was theirs to mend, and is left out."""
        return [attempt for attempt in self.history if attempt.submission.status != Status.UNREADABLE]

    @property
    def waiting(self) -> bool:
        return any(not (a.submission.marked or a.submission.set_aside) for a in self.attempts)


def read_fields(variant: Variant, fields: Mapping[str, object]) -> dict[str, str]:
    """The answers in a posted form, by part."""
    return {
        line.part.key: str(fields.get(line.name, "")) for line in _lines(variant) if line.widget != "none"
    }


def answer_key(variant: Variant) -> list[Line]:
    return _lines(variant, reveal=True)


def sheet_for(work: Work, typed: Mapping[str, str] | None = None, showing: int | None = None) -> Sheet:
    """With the right answers only after release.

    The fields hold the submission with the id `showing`, or else the last (once no more can be sent, the
    last attempt). `typed` is text that was not stored, and takes their place.
    """
    variant, assignment = work.variant.variant, work.problem.assignment
    submissions = list(work.variant.submissions.select_related("mark"))
    attempts = [submission for submission in submissions if submission.is_attempt]
    history = [
        Attempt(
            number=attempts.index(each) + 1 if each.is_attempt else None,
            submission=each,
            points=points_for(each.mark.score, work.problem.points) if each.marked else None,
            lines=[line for line in _lines(variant, each) if line.widget != "none"],
        )
        for each in reversed(submissions)
    ]
    released, left = assignment.released, attempts_left(assignment, len(attempts))
    candidates = [a for a in history if a.submission.pk == showing]
    candidates += [a for a in history if a.number or not (released or left == 0)]
    shown = next(iter(candidates + history), None)
    return Sheet(
        work=work,
        lines=_lines(variant, shown.submission if shown else None, typed, attempts, reveal=released),
        history=history,
        shown=shown,
        score=score_of(work.problem, submissions),
        attempts_left=left,
        released=released,
    )


def _lines(
    variant: Variant,
    submission: Submission | None = None,
    typed: Mapping[str, str] | None = None,
    attempts: list[Submission] | None = None,
    *,
    reveal: bool = False,
) -> list[Line]:
    lines = []
    for number, part in enumerate(variant.parts, start=1):
        kind = answer_type(part)
        answered = [a for a in attempts or () if kind.first_attempt_only and a.answers.get(part.key)]
        source = answered[0] if answered else submission
        submitted = source.answers.get(part.key, "") if source else ""
        text = submitted if typed is None or answered else typed.get(part.key, "")
        # A mark belongs to the text that earned it, and text that cannot be read hides every mark.
        judge = source if submission and submission.is_attempt else submission
        mark = _mark(judge, part) if judge and text == submitted else {}
        lines.append(
            Line(
                part=part,
                name=f"{FIELD_PREFIX}{number}",
                widget=kind.widget,
                hint=kind.hint,
                first_attempt_only=kind.first_attempt_only,
                text=text,
                verdict=VERDICTS[mark["verdict"]] if mark else None,
                feedback=mark.get("feedback", ""),
                unreadable=mark.get("verdict") == "unreadable",
                settled=bool(answered),
                key=answer_text(variant, part) if reveal else "",
            )
        )
    return lines


def _mark(submission: Submission, part: Part) -> dict[str, str]:
    if part.key in submission.unreadable:
        return {"verdict": "unreadable", "feedback": submission.unreadable[part.key]}
    return submission.mark.parts.get(part.key, {}) if submission.marked else {}
