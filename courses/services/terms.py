"""When an assignment opens, closes and is released for each member. Every deadline is decided here."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.db.models.functions import Coalesce
from django.utils import timezone

from analysis.caching import cached_property
from courses.dates import days_later
from courses.models import Assignment, Extension, Feedback, Membership, Release, Role, Sitting
from problems.prepared import Prepared

Members = QuerySet[Membership] | Sequence[Membership]


class Grant(NamedTuple):
    """An extension, as it bears on one student."""

    opens_at: datetime | None
    due_at: datetime | None
    extra_minutes: int
    personal: bool  # or else their section's


@dataclass(frozen=True)
class Terms:
    """Those of one member. With no grants and no sitting they are the class's."""

    assignment: Assignment
    grants: Sequence[Grant] = ()
    sitting: Sitting | None = None
    timetable: "Timetable | None" = field(default=None, repr=False, compare=False)

    @property
    def opens_at(self) -> datetime | None:
        starts = [grant.opens_at for grant in self._dated if grant.opens_at]
        return min(starts, default=self.assignment.opens_at)

    @property
    def extra_minutes(self) -> int:
        return max((grant.extra_minutes for grant in self.grants), default=0)

    @cached_property
    def due_at(self) -> datetime:
        """An extension that the class's date has overtaken takes nothing away."""
        usual = self.assignment.due_at
        ends = [g.due_at if g.opens_at else max(g.due_at, usual) for g in self._dated if g.due_at]
        return max(ends, default=usual) + timedelta(minutes=self.extra_minutes)

    @property
    def minutes(self) -> int | None:
        limit = self.assignment.time_limit
        return limit and limit + self.extra_minutes

    @cached_property
    def window_ends_at(self) -> datetime:
        """With the days for late work. An early release leaves an extension running."""
        assignment = self.assignment
        end = days_later(self.due_at, assignment.late_limit, assignment.course)
        if not assignment.released_at:
            return end
        promised = self.due_at > max(assignment.due_at, assignment.released_at)
        return self.due_at if promised else min(end, assignment.released_at)

    @cached_property
    def closes_at(self) -> datetime:
        """The last instant at which answers count."""
        end, sitting = self.window_ends_at, self.sitting
        if not sitting:
            return end
        if self.minutes:
            end = min(end, sitting.started_at + timedelta(minutes=self.minutes))
        end = max(end, sitting.reopened_until or end)
        return min(end, sitting.handed_in_at or end)

    @property
    def holds_until(self) -> datetime:
        """How long their time keeps answers back. A release by hand does not wait out a used window."""
        return self.closes_at if self.assignment.released_at else max(self.window_ends_at, self.closes_at)

    @property
    def releases_at(self) -> datetime | None:
        """When the answers are shown, which is never while they count. None until the instructor says."""
        assignment = self.assignment
        own = max(self.holds_until, Terms(assignment).window_ends_at)
        if assignment.released_at or assignment.release == Release.OWN:
            return own
        if assignment.release == Release.MANUAL:
            return None
        return max(own, (self.timetable or Timetable([assignment])).last_close(assignment))

    @cached_property
    def penalties(self) -> list[tuple[datetime, float]]:
        """Instants in order, each with the share of its score that an attempt loses by coming after it."""
        assignment = self.assignment
        days = assignment.late_limit if assignment.penalty_daily else min(assignment.late_limit, 1)
        return [
            (
                days_later(self.due_at, day, assignment.course),
                min((day + 1) * assignment.late_penalty / 100, 1),
            )
            for day in range(days if assignment.late_penalty else 0)
        ]

    def accepts(self, arrival: datetime) -> bool:
        return arrival <= self.closes_at

    # How things stand. One page asks many times, and must get one answer.

    @cached_property
    def now(self) -> datetime:
        return timezone.now()

    @property
    def upcoming(self) -> bool:
        return bool(self.opens_at and self.now < self.opens_at and not (self.sitting or self.closed))

    @property
    def overdue(self) -> bool:
        """Late work is being taken."""
        return bool(self.assignment.late_limit) and self.now > self.due_at and not self.closed

    @property
    def closed(self) -> bool:
        return not self.accepts(self.now)

    @property
    def under_way(self) -> bool:
        """An exam's clock is running."""
        return bool(self.sitting) and not self.closed

    @property
    def short_of_time(self) -> bool:
        """The window would end before the time limit of a sitting begun now."""
        return not self.upcoming and self.seconds_left < 60 * (self.minutes or 0)

    @property
    def seconds_left(self) -> float:
        return max((self.closes_at - self.now).total_seconds(), 0)

    @cached_property
    def released(self) -> bool:
        return self.closed and (moment := self.releases_at) is not None and self.now > moment

    @property
    def feedback(self) -> str:
        return Feedback.DIAGNOSIS if self.released else self.assignment.early_feedback

    @property
    def shows_problems(self) -> bool:
        """To a student."""
        if self.assignment.rules.sitting:
            return bool(self.sitting) or self.released
        return not self.upcoming

    @property
    def _dated(self) -> list[Grant]:
        """A student's own dates take the place of their sections'."""
        dated = [grant for grant in self.grants if grant.opens_at or grant.due_at]
        return [grant for grant in dated if grant.personal] or dated


class Timetable:
    """The terms of some members for some assignments, in two queries at most."""

    def __init__(self, assignments: Iterable[Assignment], members: Members = ()) -> None:
        by_id = {assignment.pk: assignment for assignment in assignments}
        self._grants: dict[int, dict[int, list[Grant]]] = defaultdict(dict)
        self._in_class: set[int] = set()
        self._terms: dict[tuple[int, int | None], Terms] = {}
        self._last: dict[int, datetime] = {}
        self._read_grants(list(by_id))
        exams = [pk for pk, assignment in by_id.items() if assignment.rules.sitting]
        wanted = Q(member__in=members) | Q(reopened_until__isnull=False)
        sittings = Sitting.objects.filter(wanted, assignment__in=exams)
        self._sittings = {(sitting.assignment_id, sitting.member_id): sitting for sitting in sittings}

    def of(self, member_id: int | None, assignment: Assignment) -> Terms:
        """None gives the class's. Members who have the same share one object."""
        grants = self._grants[assignment.pk].get(member_id or 0, ())
        sitting = self._sittings.get((assignment.pk, member_id or 0))
        key = assignment.pk, member_id if grants or sitting else None
        if key not in self._terms:
            self._terms[key] = Terms(assignment, grants, sitting, self)
        return self._terms[key]

    def extended(self, assignment: Assignment) -> dict[int, Terms]:
        """By member id, the students in the class who have an extension or were let back in."""
        reopened = [
            m for (a, m), each in self._sittings.items() if a == assignment.pk and each.reopened_until
        ]
        members = [*(pk for pk in self._grants[assignment.pk] if pk in self._in_class), *reopened]
        return {pk: self.of(pk, assignment) for pk in members}

    def last_close(self, assignment: Assignment) -> datetime:
        """When nobody's time is running any more."""
        if assignment.pk not in self._last:
            everyone = [self.of(None, assignment), *self.extended(assignment).values()]
            self._last[assignment.pk] = max(each.holds_until for each in everyone)
        return self._last[assignment.pk]

    def _read_grants(self, assignment_ids: list[int]) -> None:
        def theirs(name: str) -> Coalesce:
            return Coalesce(f"member__{name}", f"section__members__{name}")

        rows = Extension.objects.filter(assignment__in=assignment_ids).values_list(
            *("assignment", theirs("pk"), theirs("role"), theirs("dropped_at")),
            *("opens_at", "due_at", "extra_minutes", "member"),
        )
        for assignment, member, role, dropped, opens_at, due_at, minutes, personal in rows:
            if role == Role.STUDENT:
                grant = Grant(opens_at, due_at, minutes, personal is not None)
                self._grants[assignment].setdefault(member, []).append(grant)
                if not dropped:
                    self._in_class.add(member)


def terms_for(member: Membership, assignment: Assignment) -> Terms:
    """What a `Timetable` gives, without reading the rest of the class's."""
    extensions = _extensions(assignment.pk, member.pk) if member.role == Role.STUDENT else []
    grants = [Grant(e.opens_at, e.due_at, e.extra_minutes, e.member_id is not None) for e in extensions]
    sitting = _sitting.first(assignment.pk, member.pk) if assignment.rules.sitting else None
    return Terms(assignment, grants, sitting)


@Prepared
def _extensions(assignment: int, member: int) -> QuerySet[Extension]:
    sections = Membership.sections.through.objects.filter(membership=member).values("section")
    return Extension.objects.filter(Q(member=member) | Q(section__in=sections), assignment=assignment)


@Prepared
def _sitting(assignment: int, member: int) -> QuerySet[Sitting]:
    return Sitting.objects.filter(assignment=assignment, member=member)
