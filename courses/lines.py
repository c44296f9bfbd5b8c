"""The lines of an answer sheet: each part with its field, its text and its mark."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import SafeString

from analysis.caching import cached_property
from courses.models import Course, Feedback
from courses.notation import with_decimal_mark, with_reaction_names
from courses.widgets import Drawing, drawing_for
from grader.answers import answer_type
from grader.models import Submission
from grader.results import with_hint
from problems.answers import answer_text
from problems.figures import Conventions
from problems.parts import Form, Part
from problems.variant import Variant

FIELD_PREFIX = "answer-"


@dataclass(frozen=True)
class Verdict:
    sign: str
    words: str
    tone: str  # a colour's class; the sign and the words say the same without it

    @cached_property
    def badge(self) -> SafeString:
        markup = '<span class="badge {}"><span aria-hidden="true">{}</span> {}</span>'
        return format_html(markup, self.tone, self.sign, self.words)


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

    @property
    def wrong(self) -> bool:
        """Marked, and short of correct."""
        return self.verdict not in (None, VERDICTS["correct"], VERDICTS["unreadable"])

    @property
    def remark(self) -> str:
        """The feedback on an answer that was given and is not correct."""
        return self.feedback if self.text and self.verdict != VERDICTS["correct"] else ""

    @property
    def described_by(self) -> str:
        """The ids of what a screen reader says of a typed field."""
        return " ".join(f"{self.name}-{piece}" for piece in ("unit", "sense", "reading", "mark", "notes"))


def read_fields(variant: Variant, fields: Mapping[str, object]) -> dict[str, str]:
    """The answers in a posted form, by part."""
    return {part.key: str(fields.get(field_name(variant, part.key), "")) for part in variant.parts}


def field_name(variant: Variant, key: str) -> str:
    return f"{FIELD_PREFIX}{[part.key for part in variant.parts].index(key) + 1}"


def settles_a_part(variant: Variant, answers: Mapping[str, str]) -> bool:
    """Whether they answer one that counts only once."""
    return any(answers.get(p.key) and answer_type(p).counts_once(variant, p) for p in variant.parts)


def answer_key(variant: Variant, course: Course) -> list[Line]:
    return lines_of(variant, course, reveal=True)


def lines_of(
    variant: Variant,
    course: Course,
    submission: Submission | None = None,
    typed: Mapping[str, str] | None = None,
    attempts: list[Submission] | None = None,
    *,
    level: str = Feedback.NONE,
    reveal: bool = False,
) -> list[Line]:
    """`typed` takes the place of the submission's text. `attempts` settle the parts that count once."""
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
                key=_key(variant, part, course.conventions) if reveal else "",
                drawing=drawing_for(variant, part, text, mark.get("notes", []), reveal, course),
            )
        )
    return lines


def _key(variant: Variant, part: Part, conventions: Conventions) -> str:
    text = with_decimal_mark(answer_text(variant, part), conventions)
    return with_reaction_names(text, variant, conventions) if part.form is Form.FREE_BODY else text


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
