"""Changing a class list by hand."""

from collections.abc import Iterable, Mapping

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Course, Membership, Role, Section
from courses.services.errors import Refused
from courses.services.people import matching, merging, rows


@transaction.atomic
def add(course: Course, details: Mapping[str, str], sections: Iterable[Section] = ()) -> Membership:
    """As a row of a roster would be: if they have joined by code, the two are one student."""
    rows.lock(course.pk)
    row = Membership(course=course, user=rows.placeholder(), role=Role.STUDENT, **details)
    members = list(course.memberships.select_related("user"))
    for link in matching.links([row], [member for member in members if member.teaches]):
        raise Refused(f"{link.account.name} is an {link.account.role} of this course.")
    if not any(getattr(row, field) for field in rows.IDENTIFIERS):
        for member in members:
            if member.listed_at and matching.name_key(member.name) == matching.name_key(row.name):
                raise Refused(f"{member.name} is on the list. To add a namesake, give an id or an email.")
    row.user.save()
    return _store(row, sections, members)


@transaction.atomic
def edit(student: Membership, details: Mapping[str, str], sections: Iterable[Section]) -> Membership:
    """Changing only their sections does not vouch for what someone typed on joining."""
    rows.lock(student.course_id)
    student = merging.current(student)
    if details.items() <= rows.shown_details(student).items():
        student.sections.set(sections)
        return student
    for field, value in details.items():
        setattr(student, field, value)
    return _store(student, sections, list(student.course.all_students().exclude(pk=student.pk)))


def drop(students: QuerySet[Membership]) -> None:
    """They are shut out and leave the gradebook. Their work and their sections are kept."""
    students.filter(dropped_at=None).update(dropped_at=timezone.now())


def restore(students: QuerySet[Membership]) -> None:
    students.update(dropped_at=None)


def _store(student: Membership, sections: Iterable[Section], others: list[Membership]) -> Membership:
    listed = [other for other in others if other.listed_at]
    for field in rows.IDENTIFIERS:
        _check_free(field, getattr(student, field), listed)
    student.listed_at = student.listed_at or timezone.now()
    student.save()
    student.sections.set(sections)
    found = matching.links([student, *listed], filter(matching.may_claim, others))
    for link in matching.certain(found, matching.with_marks(student.course)):
        if link.row is student:
            student = merging.merge(link.account, student, link.on)
    rows.yield_typed_numbers(student.course)
    return student


def _check_free(field: str, value: str, listed: list[Membership]) -> None:
    for other in listed:
        if value and getattr(other, field).casefold() == value.casefold():
            advice = "who was dropped and can be restored" if other.dropped_at else "who is on the list"
            raise Refused(f"The {rows.DETAILS[field]} {value} belongs to {other.name}, {advice}.")
