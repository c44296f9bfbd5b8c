"""Making courses and letting people into them."""

from django.db import transaction

from courses import join_codes
from courses.models import Course, Membership, Role, User
from courses.services.errors import Refused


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


def join(course: Course, user: User) -> Membership:
    """Joining twice changes nothing, and never changes a role."""
    return Membership.objects.get_or_create(course=course, user=user, defaults={"role": Role.STUDENT})[0]


def replace_join_code(course: Course) -> None:
    course.join_code = join_codes.new_code()
    course.save(update_fields=["join_code"])


def set_joining(course: Course, *, is_open: bool) -> None:
    course.joining_open = is_open
    course.save(update_fields=["joining_open"])


def students_by_name(course: Course) -> list[Membership]:
    return sorted(course.students(), key=lambda student: student.sort_key)
