"""A course's instructors and assistants."""

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.models import AccessLink, Course, Membership, Purpose, Role, User
from courses.services.access import colleagues
from courses.services.errors import Refused
from courses.services.people import rows


def of(course: Course) -> QuerySet[Membership]:
    return course.memberships.exclude(role=Role.STUDENT).filter(dropped_at=None).select_related("user")


def instructors_of_the_site() -> QuerySet[User]:
    managing = Membership.objects.filter(role=Role.INSTRUCTOR, dropped_at=None).values("user")
    return (colleagues.everyone() | User.objects.filter(pk__in=managing)).order_by("username")


@transaction.atomic
def change_role(person: Membership, role: Role) -> None:
    if role != Role.INSTRUCTOR:
        _step_down(person)
    person.role = role
    person.save(update_fields=["role"])


@transaction.atomic
def remove(person: Membership) -> None:
    """The row stays, because their trials hang from it and they must not come back as a student."""
    _step_down(person)
    person.dropped_at = timezone.now()
    person.save(update_fields=["dropped_at"])


def check_taker(link: AccessLink, user: User) -> None:
    own = user.memberships.filter(course=link.course).first()
    if own and own.teaches and not own.dropped_at:
        raise Refused("You are on this course’s staff already. An instructor can change your role.")
    if own and not own.teaches and _has_work(own):
        raise Refused(
            "You have work in this course as a student, and staff are not graded. "
            "To keep that work, sign out and accept with a new account."
        )


def take_up(link: AccessLink, user: User) -> None:
    check_taker(link, user)
    member, _ = Membership.objects.update_or_create(
        course=link.course, user=user, defaults={"role": link.role, "dropped_at": None}
    )
    member.sections.clear()
    member.extensions.all().delete()


def _has_work(student: Membership) -> bool:
    """Opening a problem is not work."""
    done = Q(variant__submissions__isnull=False) | Q(hints__isnull=False) | Q(saved__isnull=False)
    return student.work.filter(done).exists() or student.sittings.exists() or student.overrides.exists()


def _step_down(person: Membership) -> None:
    """An instructor who leaves must keep no way back in, so every link that they could have copied ends."""
    course = person.course
    rows.lock(course.pk)
    instructors = set(of(course).filter(role=Role.INSTRUCTOR).values_list("pk", flat=True))
    if instructors == {person.pk}:
        raise Refused("A course needs an instructor. Make someone else one first.")
    if person.pk in instructors:
        AccessLink.objects.filter(Q(shown=True) | ~Q(purpose=Purpose.STUDENT), course=course).revoke()
