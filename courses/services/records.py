"""What members have done on their variants, as plain rows: a large class has too many to build models of."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast

from courses.models import AssignedProblem, Hint, Work
from courses.services.deductions import Marked, Penalties
from courses.services.terms import Members, terms_for
from grader.models import Status, Submission
from grader.scores import MarkedParts
from problems.prepared import Prepared


class Record(NamedTuple):
    """Of one variant. Each submission is its status, its arrival and its marks, in the order of arrival."""

    submissions: Sequence[tuple[str, datetime, MarkedParts | None]]
    hints: Sequence[Hint]
    kept: float | None = None  # the share that stands from before a regrade
    penalties: Penalties = ()

    @classmethod
    def of(
        cls,
        submissions: Iterable[Submission],
        hints: Sequence[Hint],
        kept: float | None = None,
        penalties: Penalties = (),
    ) -> "Record":
        rows = [(s.status, s.received_at, s.mark.parts if s.marked else None) for s in submissions]
        return cls(rows, hints, kept, penalties)

    @classmethod
    def of_work(cls, work: Work) -> "Record":
        return cls.of(submissions_of(work), list(work.hints.all()), work.kept_share, penalties_of(work))

    @property
    def marked(self) -> list[Marked]:
        return [
            (arrival, parts)
            for status, arrival, parts in self.submissions
            if status == Status.ATTEMPT and parts is not None
        ]


def submissions_of(work: Work) -> list[Submission]:
    """With their marks, in the order of arrival."""
    submissions = _with_marks(work.variant_id)
    for submission in submissions:
        submission.variant = work.variant
    return submissions


@Prepared
def _with_marks(variant: int) -> QuerySet[Submission]:
    return Submission.objects.filter(variant=variant).select_related("mark")


def penalties_of(work: Work) -> Penalties:
    assignment = work.problem.assignment
    return terms_for(work.member, assignment).penalties if assignment.late_limit else ()


# A submission as it is cheapest to read: its work, its arrival as text, its own id, its status and its mark's
# digest, and then the work's member, problem and kept share.
Brief = tuple[int, str, int, str, str | None, int, int, float | None]


def instant(text: str) -> datetime:
    """SQLite stores UTC, with no zone."""
    return datetime.fromisoformat(text if text[-3] == "+" else f"{text}Z")


def records(
    members: Members, problems: Sequence[AssignedProblem]
) -> Iterator[tuple[int, int, dict[int, Record]]]:
    """A member's id, a problem's id, and their variants that have submissions, by number. In two queries.

    The records have no penalties yet.
    """
    hints = hints_of(members, problems)
    whose = _of_work("member_id", "problem_id", "number", "pk", "kept_share")
    rows = (
        Submission.objects.filter(variant__work__member__in=members, variant__work__problem__in=problems)
        .order_by(*whose[:3], "received_at", "pk")
        .values_list(*whose, "status", "received_at", "mark__parts")
    )
    for (member_id, problem_id), theirs in groupby(rows.iterator(), itemgetter(0, 1)):
        variants = {
            number: Record([row[5:] for row in submissions], hints.get(work_id, ()), kept)
            for (number, work_id, kept), submissions in groupby(theirs, itemgetter(2, 3, 4))
        }
        yield member_id, problem_id, variants


def briefs(members: Members, problems: Sequence[AssignedProblem]) -> Iterator[list[Brief]]:
    """Those of each variant that has any, in the order of arrival. In one query."""
    wanted = Work.objects.filter(member__in=members, problem__in=problems)
    arrival, *submission = (
        f"variant__submissions__{f}" for f in ("received_at", "pk", "status", "mark__digest")
    )
    # By id the rows are read much as they lie in the database, and need no sorting there.
    rows: Iterator[Brief] = (
        Work.objects.filter(pk__in=wanted, variant__submissions__isnull=False)
        .order_by("pk")
        .values_list("pk", Cast(arrival, TextField()), *submission, "member_id", "problem_id", "kept_share")
        .iterator()
    )
    return (sorted(theirs) for _, theirs in groupby(rows, itemgetter(0)))


def hints_of(members: Members, problems: Sequence[AssignedProblem]) -> dict[int, list[Hint]]:
    """By the id of the work."""
    hints = defaultdict(list)
    for hint in Hint.objects.filter(work__member__in=members, work__problem__in=problems):
        hints[hint.work_id].append(hint)
    return hints


def _of_work(*fields: str) -> list[str]:
    return [f"variant__work__{field}" for field in fields]
