"""What a change of dates or rules would do to students, found by comparing their terms before and after."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import NamedTuple

from django.db import transaction

from courses.models import Assignment, Membership, Release
from courses.services.deductions import penalty_at
from courses.services.errors import Refused
from courses.services.schedule.standing import Standing
from courses.services.terms import Terms
from grader.models import Status, Submission

MOST_NAMED = 5


class Effect(NamedTuple):
    kind: str
    words: str
    asks: bool = True  # to be confirmed; or else it is only told


class Unconfirmed(Exception):
    def __init__(self, effects: list[Effect]) -> None:
        super().__init__(*effects)
        self.effects = effects


class Shift(NamedTuple):
    """One student's terms before and after, and when their answers arrived."""

    student: Membership
    old: Terms
    new: Terms
    attempts: list[datetime]
    uncounted: list[datetime]

    @property
    def penalty_changes(self) -> list[float]:
        old, new = self.old.penalties, self.new.penalties
        return [penalty_at(arrival, new) - penalty_at(arrival, old) for arrival in self.attempts]


class Check(NamedTuple):
    applies: Callable[[Shift], object]
    words: str
    asks: bool = True


_CHECKS = {
    "reopens": Check(
        lambda s: s.old.released and not s.new.closed,
        "The answers have been released to {}, who can then submit with whatever they have seen of them.",
    ),
    "hides": Check(
        lambda s: s.old.released and s.new.closed and not s.new.released,
        "The answers have been released to {}, and will be hidden again.",
    ),
    "releases": Check(
        lambda s: s.new.released and not s.old.released,
        "The answers will be released at once to {}.",
    ),
    "ends": Check(
        lambda s: s.old.under_way and s.new.closed,
        "The exam will end at once for {}. What they have saved is handed in.",
    ),
    "resumes": Check(
        lambda s: s.old.sitting and s.old.closed and not (s.old.released or s.new.closed),
        "The exam had ended for {}, who can then carry on with it.",
    ),
    "shortens": Check(
        lambda s: s.old.sitting and not s.new.closed and s.new.closes_at < s.old.closes_at,
        "The exam is under way for {}, who will have less time than they started with.",
    ),
    "closes": Check(
        lambda s: not s.old.sitting and not s.old.closed and s.new.closed,
        "It will close at once for {}.",
    ),
    "shuts": Check(
        lambda s: s.new.upcoming and not (s.old.upcoming or s.old.closed),
        "It is open now for {}, who will be shut out until it opens again. Their work is kept.",
    ),
    "opens": Check(
        lambda s: s.new.assignment.rules.sitting and s.old.upcoming and not (s.new.upcoming or s.new.closed),
        "The exam will open at once for {}.",
    ),
    "lowers": Check(
        lambda s: any(change > 0 for change in s.penalty_changes),
        "Work already sent by {} will have a larger late penalty. Their scores are rescaled at once.",
    ),
    "raises": Check(
        lambda s: any(change < 0 for change in s.penalty_changes),
        "Work already sent by {} will have a smaller late penalty, or none. "
        "Their scores are rescaled at once.",
    ),
    "recounts": Check(
        lambda s: len(s.attempts) > 1 and s.old.assignment.last_counts != s.new.assignment.last_counts,
        "Another attempt may count for {}. Their scores are rescaled at once.",
    ),
    "stands": Check(
        lambda s: any(s.old.accepts(at) and not s.new.accepts(at) for at in s.attempts),
        "Work by {} was accepted after what is now their closing time. It still counts.",
        asks=False,
    ),
    "uncounted": Check(
        lambda s: any(s.new.accepts(at) and not s.old.accepts(at) for at in s.uncounted),
        "Answers from {} arrived after the close. They stay uncounted unless they are sent again.",
        asks=False,
    ),
    "handed-in": Check(
        lambda s: s.new.sitting and s.new.closed and _more_time(s.old, s.new),
        "The exam is already over for {}. To give them the time, let them back in on the Sittings page.",
        asks=False,
    ),
}


@contextmanager
def guarded(assignment: Assignment, confirmed: Collection[str]) -> Iterator[list[Effect]]:
    """Undo the block and raise Unconfirmed, unless each kind of effect that it has is `confirmed`.

    The block may add effects of its own to the list, which afterwards has them all.
    """
    effects: list[Effect] = []
    with transaction.atomic():
        before = Standing(locked(assignment))
        yield effects
        if before.assignment.published:
            effects += between(before, Standing(locked(assignment)))
        if any(effect.asks and effect.kind not in confirmed for effect in effects):
            raise Unconfirmed(effects)


def locked(assignment: Assignment) -> Assignment:
    """As it is stored now, and held until the transaction ends."""
    if found := Assignment.objects.select_for_update(no_key=True).filter(pk=assignment.pk).first():
        return found
    raise Refused("This assignment has been deleted.")


def keep_released(assignment: Assignment) -> None:
    """Record a release that came by itself, so that more time for one does not take it from the rest."""
    assignment = locked(assignment)
    terms = Terms(assignment)
    waits = assignment.release == Release.EVERYONE and not assignment.released_at
    if assignment.published and waits and terms.released:
        assignment.released_at = terms.releases_at
        assignment.save(update_fields=["released_at"])


def between(before: Standing, after: Standing) -> list[Effect]:
    shifts = list(_shifts(before, after))
    return [
        Effect(kind, check.words.format(named(students)), check.asks)
        for kind, check in _CHECKS.items()
        if (students := [shift.student for shift in shifts if check.applies(shift)])
    ]


def named(students: Sequence[Membership]) -> str:
    if len(students) > MOST_NAMED:
        return f"{len(students)} students"
    *others, last = (student.name for student in students)
    return f"{', '.join(others)} and {last}" if others else last


def _shifts(before: Standing, after: Standing) -> Iterator[Shift]:
    sent = Submission.objects.filter(variant__work__problem__assignment=before.assignment)
    arrivals = defaultdict(list)
    for member_id, status, arrival in sent.values_list("variant__work__member", "status", "received_at"):
        arrivals[member_id, status].append(arrival)
    for student, old in before.seats:
        new = after.timetable.of(student.pk, after.assignment)
        yield Shift(
            student, old, new, arrivals[student.pk, Status.ATTEMPT], arrivals[student.pk, Status.LATE]
        )


def _more_time(old: Terms, new: Terms) -> bool:
    return new.grants != old.grants and (new.due_at > old.due_at or new.extra_minutes > old.extra_minutes)
