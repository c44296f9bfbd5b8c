"""What members have done on their variants, as plain rows: a large class has too many to build models of."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast

from courses.models import AssignedProblem, Hint, Work
from courses.prepared import Prepared
from courses.services.deductions import Marked, Penalties
from courses.services.terms import Members, terms_for
from grader.models import Status, Submission
from grader.scores import MarkedParts, parts_in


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


class Outline(NamedTuple):
    """A record as it is cheapest to read: marks are digests, and times are text until they are needed."""

    member_id: int
    problem_id: int
    statuses: tuple[str, ...]
    times: tuple[str, ...]
    digests: tuple[str | None, ...]
    hints: Sequence[Hint]
    kept: float | None

    def arrival(self, index: int) -> datetime:
        text = self.times[index]
        time = datetime.fromisoformat(text)
        return time if time.tzinfo else datetime.fromisoformat(f"{text}Z")  # SQLite stores UTC, with no zone

    def record(self, penalties: Penalties, read: Callable[[str], MarkedParts] = parts_in) -> Record:
        """Its marks have no feedback."""
        submissions = [
            (status, self.arrival(index), None if digest is None else read(digest))
            for index, (status, digest) in enumerate(zip(self.statuses, self.digests, strict=True))
        ]
        return Record(submissions, self.hints, self.kept, penalties)


def records(
    members: Members, problems: Sequence[AssignedProblem]
) -> Iterator[tuple[int, int, dict[int, Record]]]:
    """A member's id, a problem's id, and their variants that have submissions, by number. In two queries.

    The records have no penalties yet.
    """
    hints = _hints(members, problems)
    whose = _of_work("member_id", "problem_id", "number", "pk", "kept_share")
    rows = (
        _submissions(members, problems)
        .order_by(*whose[:3], "received_at", "pk")
        .values_list(*whose, "status", "received_at", "mark__parts")
    )
    for (member_id, problem_id), theirs in groupby(rows.iterator(), itemgetter(0, 1)):
        variants = {
            number: Record([row[5:] for row in submissions], hints.get(work_id, ()), kept)
            for (number, work_id, kept), submissions in groupby(theirs, itemgetter(2, 3, 4))
        }
        yield member_id, problem_id, variants


def outlines(members: Members, problems: Sequence[AssignedProblem]) -> Iterator[Outline]:
    """Of each variant that has submissions, a member at a time. In two queries."""
    hints = _hints(members, problems)
    whose = _of_work("pk", "member_id", "problem_id", "kept_share")
    rows = (
        _submissions(members, problems)
        .order_by(whose[1], whose[0], "received_at", "pk")
        .values_list(*whose, "status", Cast("received_at", TextField()), "mark__digest")
    )
    for work_id, submissions in groupby(rows.iterator(), itemgetter(0)):
        _, member, problem, kept, statuses, times, digests = zip(*submissions, strict=True)
        yield Outline(member[0], problem[0], statuses, times, digests, hints.get(work_id, ()), kept[0])


def _hints(members: Members, problems: Sequence[AssignedProblem]) -> dict[int, list[Hint]]:
    hints = defaultdict(list)
    for hint in Hint.objects.filter(work__member__in=members, work__problem__in=problems):
        hints[hint.work_id].append(hint)
    return hints


def _submissions(members: Members, problems: Sequence[AssignedProblem]) -> QuerySet[Submission]:
    return Submission.objects.filter(variant__work__member__in=members, variant__work__problem__in=problems)


def _of_work(*fields: str) -> list[str]:
    return [f"variant__work__{field}" for field in fields]
