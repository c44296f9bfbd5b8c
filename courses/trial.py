"""The answer sheet of a draft, for its author to try. Its rows are never saved, so it touches no grade."""

import hashlib
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from analysis.caching import cached_property
from courses.lines import lines_of
from courses.models import AssignedProblem, Assignment, Draft, Feedback, Membership, Work
from courses.services.records import Record
from courses.services.scores import score_of
from courses.services.terms import Terms
from courses.services.traces import Traces
from courses.sheet import Attempt, Sheet
from grader.marking import check_readable, mark
from grader.models import Mark, Status, Submission
from problems.models import StoredVariant
from problems.variant import Variant


@dataclass(frozen=True)
class TrialSheet(Sheet):
    draft: Draft

    @property
    def identity(self) -> str:
        return identity_of(self.draft, self.work.number)

    @cached_property
    def addresses(self) -> dict[str, str]:
        ids, query = [self.draft.course_id, self.draft.pk], f"?variant={self.work.number}"
        routes = {"submit": "trial", "reading": "trial-reading", "plotting": "trial-plotting"}
        return {name: reverse(route, args=ids) + query for name, route in routes.items()}


def identity_of(draft: Draft, number: int) -> str:
    return hashlib.sha256(f"{draft.pk} {number} {draft.source}".encode()).hexdigest()[:16]


def trial_sheet(
    member: Membership, draft: Draft, variant: Variant, number: int, answers: Mapping[str, str] | None = None
) -> TrialSheet:
    """As in a homework with the usual settings, where `answers` are the first attempt."""
    course, stored = member.course, StoredVariant()
    stored.variant = variant
    problem = AssignedProblem(
        assignment=Assignment(course=course, attempts=None, due_at=timezone.now() + timedelta(days=1))
    )
    submission = None if answers is None else _marked(variant, answers, course.decimal_mark)
    record = Record.of([submission] if submission else [], [])
    lines, score = lines_of(variant, course, submission, level=Feedback.DIAGNOSIS), score_of(problem, record)
    attempt = None
    if submission:
        attempt = Attempt(1 if submission.is_attempt else None, submission, score.earned, lines, 0, set())
    return TrialSheet(
        draft=draft,
        work=Work(problem=problem, member=member, number=number, variant=stored),
        lines=lines,
        history=[],
        shown=attempt,
        record=record,
        score=score,
        attempts_left=None,
        terms=Terms(problem.assignment),
        revealed=False,
        held_by=None,
        present=True,
        withheld=False,
        traces=Traces(),
    )


def _marked(variant: Variant, answers: Mapping[str, str], decimal_mark: str) -> Submission:
    submission = Submission(answers=dict(answers), received_at=timezone.now())
    if unreadable := check_readable(variant, answers, decimal_mark):
        submission.status, submission.unreadable = Status.UNREADABLE, unreadable
    else:
        result = mark(variant, answers, decimal_mark)
        parts = {key: asdict(part) for key, part in result.parts.items()}
        submission.mark = Mark(score=result.score, parts=parts)
    return submission
