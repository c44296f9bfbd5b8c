"""What all changes to a class list share."""

import secrets

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX

from courses.models import Course, Membership, User
from courses.models.people import PLACEHOLDER

DETAILS = {
    "first_name": "first name",
    "last_name": "last name",
    "student_number": "student id",
    "email": "email",
    "lms_username": "LMS username",
    "lms_id": "LMS id",
}
IDENTIFIERS = ("student_number", "email", "lms_username", "lms_id")


def lock(course_id: int) -> None:
    """Changes to one course's people take turns, until the transaction ends."""
    Course.objects.select_for_update(no_key=True).filter(pk=course_id).values_list("pk").first()


def placeholder() -> User:
    """Not yet saved. Nobody can sign in as it."""
    return User(
        username=PLACEHOLDER + secrets.token_hex(16), password=UNUSABLE_PASSWORD_PREFIX, is_active=False
    )


def details_of(student: Membership) -> dict[str, str]:
    return {field: getattr(student, field) for field in DETAILS}


def shown_details(student: Membership) -> dict[str, str]:
    """With their account's names where the list has none."""
    first, last = student.names
    return details_of(student) | {"first_name": first, "last_name": last}


def yield_typed_numbers(course: Course) -> None:
    """A student id that the list gives to one person is nobody else's, whoever typed it."""
    students = course.memberships.exclude(student_number="")
    taken = students.exclude(listed_at=None).values("student_number")
    students.filter(listed_at=None, student_number__in=taken).update(student_number="")
