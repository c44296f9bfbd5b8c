"""Copying a course to another term: its settings, assignments and problems, with no people or work."""

from datetime import datetime
from typing import Any, NamedTuple, TypeVar

from django.db import models, transaction

from courses import join_codes
from courses.dates import days_later
from courses.models import Assignment, Course, Role, Upload, User
from courses.services.errors import Refused

Row = TypeVar("Row", bound=models.Model)


class Moved(NamedTuple):
    assignment: Assignment
    opens_at: datetime | None
    due_at: datetime

    @property
    def meets_clock_change(self) -> bool:
        """One of its times is skipped or repeated on its new day."""
        zone = self.assignment.course.zone
        for old, new in ((self.assignment.opens_at, self.opens_at), (self.assignment.due_at, self.due_at)):
            if old and new:
                local = new.astimezone(zone)
                if local.fold or local.time() != old.astimezone(zone).time():
                    return True
        return False


def moved(course: Course, days: int) -> list[Moved]:
    found = []
    for assignment in course.assignments.all():
        due_at, opens_at = days_later(assignment.due_at, days, course), None
        if assignment.opens_at:
            opens_at = days_later(assignment.opens_at, days, course)
            if opens_at >= due_at:  # the clocks skip its opening time
                opens_at = due_at - (assignment.due_at - assignment.opens_at)
        found.append(Moved(assignment, opens_at, due_at))
    return found


@transaction.atomic
def copy_course(course: Course, instructor: User, title: str, days: int) -> Course:
    """Its assignments are drafts. The title must be new, so that a double click makes one copy."""
    course = Course.objects.select_for_update(no_key=True).get(pk=course.pk)
    if instructor.memberships.filter(role=Role.INSTRUCTOR, course__title=title).exists():
        raise Refused(f"You already teach a course called “{title}”. Give the copy another title.")
    new = _copy(course, title=title, join_code=join_codes.new_code())
    new.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    _copy_own_problems(course, new)
    for each in moved(course, days):
        _copy_assignment(each, new)
    return new


def _copy_own_problems(course: Course, new: Course) -> None:
    drafts: dict[int | None, int] = {}
    for draft in course.drafts.order_by("pk"):
        drafts[draft.pk] = _copy(draft, course_id=new.pk).pk
        for text in draft.kept_texts.order_by("pk"):
            _copy(text, draft_id=drafts[draft.pk])
    for upload in course.uploads.order_by("pk"):
        made = _copy(upload, course_id=new.pk, draft_id=drafts.get(upload.draft_id))
        Upload.objects.filter(pk=made.pk).update(uploaded_at=upload.uploaded_at)


def _copy_assignment(each: Moved, new: Course) -> None:
    old, dates = each.assignment, {"opens_at": each.opens_at, "due_at": each.due_at}
    made = _copy(old, course_id=new.pk, published=False, released_at=None, **dates)
    pools: dict[int | None, int] = {
        pool.pk: _copy(pool, assignment_id=made.pk).pk for pool in old.pools.all()
    }
    for problem in old.problems.all():
        _copy(problem, assignment_id=made.pk, pool_id=pools.get(problem.pool_id))


def _copy(row: Row, **changes: Any) -> Row:
    """With every column, so that a setting that is added later is copied too."""
    columns = (field.attname for field in row._meta.concrete_fields if not field.primary_key)
    made = type(row)(**{name: getattr(row, name) for name in columns} | changes)
    made.save()
    return made
