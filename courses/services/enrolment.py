"""Making courses and letting people into them."""

from django.db import transaction

from courses import join_codes
from courses.models import Course, Matched, Membership, Role, User
from courses.services.errors import Refused
from courses.services.people import matching, merging, rows


@transaction.atomic
def create_course(instructor: User, title: str, time_zone: str, decimal_mark: str = "") -> Course:
    course = Course.objects.create(title=title, time_zone=time_zone, decimal_mark=decimal_mark)
    Membership.objects.create(course=course, user=instructor, role=Role.INSTRUCTOR)
    return course


def course_to_join(typed_code: str) -> Course:
    course = Course.objects.filter(join_code=join_codes.read_code(typed_code)).first()
    if course is None:
        raise Refused("No course has that code. Check it, or ask your instructor whether it has changed.")
    if not course.joining_open:
        raise Refused("That course is closed to new students. Ask your instructor to open it.")
    return course


@transaction.atomic
def join(course: Course, user: User, student_number: str = "") -> Membership:
    """They take their row of the class list, if it is certain which that is.

    Joining twice changes nothing, and never changes a role or undoes a drop.
    """
    rows.lock(course.pk)
    if member := course.memberships.filter(user=user).first():
        return member
    typed = student_number.strip()
    member = Membership(course=course, user=user, role=Role.STUDENT, typed_number=typed)
    found = matching.links(course.all_students().exclude(listed_at=None), [member])
    if found and matching.certain(found, matching.with_marks(course)):
        found[0].row.typed_number = typed
        return merging.give_account(found[0].row, user, found[0].on)
    if typed and not course.memberships.filter(student_number__iexact=typed).exists():
        member.student_number = typed
    member.save()
    return member


@transaction.atomic
def attach(membership: Membership, user: User) -> Membership:
    """Give a row with no account to one that has proved to be theirs. Use the membership that is returned."""
    rows.lock(membership.course_id)
    row = merging.current(membership)
    if row.user == user:
        return row
    if row.has_account:
        raise Refused("That place in the course already has an account. Ask your instructor.")
    own = row.course.memberships.filter(user=user).first()
    if own is None:
        return merging.give_account(row, user, Matched.INVITATION)
    numbers = {matching.key(each.student_number) for each in (own, row) if each.student_number}
    if own.teaches or row.teaches or (own.listed_at and len(numbers) > 1):
        raise Refused(f"You are in this course as {own.name}, and that place is for someone else.")
    return merging.merge(own, row, Matched.INVITATION)


def replace_join_code(course: Course) -> None:
    course.join_code = join_codes.new_code()
    course.save(update_fields=["join_code"])


def set_joining(course: Course, *, is_open: bool) -> None:
    course.joining_open = is_open
    course.save(update_fields=["joining_open"])


def students_by_name(course: Course) -> list[Membership]:
    return sorted(course.students(), key=lambda student: student.sort_key)
