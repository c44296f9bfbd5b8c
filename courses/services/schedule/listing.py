"""The extensions of an assignment and the students that a release would touch, with their dates."""

from copy import copy
from typing import NamedTuple

from django.db.models import Count, Q
from django.utils import timezone

from courses.models import Assignment, Extension, Membership, Role
from courses.services.schedule.standing import Standing
from courses.services.terms import Grant, Terms, Timetable


class Granted(NamedTuple):
    extension: Extension
    terms: Terms  # a student's take in their sections' extensions
    students: int


class Releasing(NamedTuple):
    """A student's terms as they are, and as a release would leave them."""

    student: Membership
    old: Terms
    new: Terms

    @property
    def goes_on(self) -> bool:
        return not self.new.released

    @property
    def loses_time(self) -> bool:
        return self.new.closes_at < self.old.closes_at


def extensions(assignment: Assignment) -> list[Granted]:
    """Sections first, and then students, by name."""
    in_class = Q(section__members__role=Role.STUDENT, section__members__dropped_at=None)
    found = assignment.extensions.select_related("member__user", "section", "by")
    timetable = Timetable([assignment], assignment.course.all_students())
    rows = []
    for each in found.annotate(students=Count("section__members", filter=in_class)):
        if each.member_id:
            rows.append(Granted(each, timetable.of(each.member_id, assignment), 1))
        else:
            grant = Grant(each.opens_at, each.due_at, each.extra_minutes, personal=False)
            rows.append(Granted(each, Terms(assignment, [grant], None, timetable), each.students))
    return sorted(rows, key=lambda row: _order(row.extension))


def releasing(standing: Standing) -> list[Releasing]:
    """Those with an extension or a sitting that is still running."""
    released = copy(standing.assignment)
    released.released_at = timezone.now()
    timetable = Timetable([released], released.course.students())
    return [
        Releasing(seat.student, seat.terms, timetable.of(seat.student.pk, released))
        for seat in standing.seats
        if seat.terms.under_way or (seat.terms.grants and not seat.terms.closed)
    ]


def _order(extension: Extension) -> tuple[bool, tuple[str, ...]]:
    if extension.member:
        return True, extension.member.sort_key
    return False, (str(extension.section).casefold(),)
