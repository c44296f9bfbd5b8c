"""A variant's answer sheet as pages show it: a line for each part, and the attempts so far."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from courses.models import Course, Feedback, Work
from courses.services.attempts import attempts_left
from courses.services.scores import Score, score_of
from courses.widgets import Drawing
from grader.answers import answer_type
from grader.models import Status, Submission
from grader.results import with_hint
from problems.answers import answer_text
from problems.figures import Conventions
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
    "follow-through": Verdict("↳", "Follow-through", "warning"),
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
    concerns: str = ""  # what the feedback points at in the figure, with spaces between
    unreadable: bool = False
    settled: bool = False  # its first answer has been given, and stands
    key: str = ""  # the right answer; empty unless the reader may see it
    drawing: Drawing | None = None


@dataclass(frozen=True)
class Attempt:
    number: int | None  # None for a submission that is no attempt
    submission: Submission
    points: Decimal | None  # None until it is marked, or while its marks are withheld
    lines: list[Line]

    @property
    def correct(self) -> int:
        return sum(line.verdict == VERDICTS["correct"] for line in self.lines)

    @property
    def followed(self) -> int:
        return sum(line.verdict == VERDICTS["follow-through"] for line in self.lines)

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
    def drawings(self) -> list[Line]:
        return [line for line in self.lines if line.drawing]

    @property
    def widgets(self) -> list[str]:
        return sorted({line.widget for line in self.drawings})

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
        if self.score.withheld:
            return False
        return any(not (a.submission.marked or a.submission.set_aside) for a in self.attempts)


def read_fields(variant: Variant, fields: Mapping[str, object]) -> dict[str, str]:
    """The answers in a posted form, by part."""
    return {part.key: str(fields.get(field_name(variant, part.key), "")) for part in variant.parts}


def field_name(variant: Variant, key: str) -> str:
    return f"{FIELD_PREFIX}{[part.key for part in variant.parts].index(key) + 1}"


def answer_key(variant: Variant) -> list[Line]:
    return _lines(variant, reveal=True)


def sheet_for(
    work: Work, typed: Mapping[str, str] | None = None, showing: int | None = None, in_full: bool = False
) -> Sheet:
    """With the right answers only after release, and as much feedback as is allowed, unless `in_full`.

    The fields hold the submission with the id `showing`, or else the last (once no more can be sent, the
    last attempt). `typed` is text that was not stored, and takes their place.
    """
    variant, assignment = work.variant.variant, work.problem.assignment
    submissions = list(work.variant.submissions.select_related("mark"))
    attempts = [submission for submission in submissions if submission.is_attempt]
    level = Feedback.DIAGNOSIS if in_full else assignment.feedback_now
    score, withheld = score_of(work.problem, submissions), level == Feedback.NONE
    history = [
        Attempt(
            number=attempts.index(each) + 1 if each.is_attempt else None,
            submission=each,
            points=None if withheld else score_of(work.problem, [each]).earned,
            lines=_lines(variant, each, level=level, course=assignment.course),
        )
        for each in reversed(submissions)
    ]
    released, left = assignment.released, attempts_left(assignment, len(attempts))
    candidates = [a for a in history if a.submission.pk == showing]
    candidates += [a for a in history if a.number or not (released or left == 0)]
    shown = next(iter(candidates + history), None)
    return Sheet(
        work=work,
        lines=_lines(
            variant,
            shown.submission if shown else None,
            typed,
            attempts,
            level=level,
            reveal=released or in_full,
            course=assignment.course,
        ),
        history=history,
        shown=shown,
        score=score.hidden() if withheld else score,
        attempts_left=left,
        released=released,
    )


def _lines(
    variant: Variant,
    submission: Submission | None = None,
    typed: Mapping[str, str] | None = None,
    attempts: list[Submission] | None = None,
    *,
    level: str = Feedback.NONE,
    reveal: bool = False,
    course: Course | None = None,
) -> list[Line]:
    conventions, decimal_mark = (course.conventions, course.decimal_mark) if course else (Conventions(), ".")
    lines = []
    for part in variant.parts:
        kind = answer_type(part)
        once = kind.counts_once(variant, part)
        answered = [a for a in attempts or () if once and a.answers.get(part.key)]
        source = answered[0] if answered else submission
        submitted = source.answers.get(part.key, "") if source else ""
        text = submitted if typed is None or answered else typed.get(part.key, "")
        # A mark belongs to the text that earned it, and text that cannot be read hides every mark.
        judge = source if submission and submission.is_attempt else submission
        mark = _mark(judge, part, level) if judge and text == submitted else {}
        lines.append(
            Line(
                part=part,
                name=field_name(variant, part.key),
                widget=kind.widget,
                hint=kind.advice(variant, part),
                first_attempt_only=once,
                text=text,
                verdict=VERDICTS[mark["verdict"]] if mark else None,
                feedback=mark.get("feedback", ""),
                concerns=mark.get("concerns", ""),
                unreadable=mark.get("verdict") == "unreadable",
                settled=bool(answered),
                key=answer_text(variant, part) if reveal else "",
                drawing=Drawing(variant, part, text, mark.get("notes", []), reveal, conventions, decimal_mark)
                if kind.drawn
                else None,
            )
        )
    return lines


def _mark(submission: Submission, part: Part, level: str) -> dict[str, Any]:
    if part.key in submission.unreadable:
        return {"verdict": "unreadable", "feedback": submission.unreadable[part.key]}
    if level == Feedback.NONE or not submission.marked:
        return {}
    mark = submission.mark.parts[part.key]
    shown = {"verdict": mark["verdict"], "feedback": mark["feedback"]}
    if level == Feedback.DIAGNOSIS:
        shown["feedback"] = with_hint(mark["verdict"], mark["feedback"], mark["hint"]["text"])
        shown["concerns"] = " ".join(mark["hint"]["concerns"])
        shown["notes"] = mark["hint"]["notes"]
    return shown
