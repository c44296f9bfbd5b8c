"""Inviting someone by name, and accepting any invitation."""

from typing import Any

from django.db import transaction

from courses.models import AccessLink, Course, Purpose, User
from courses.models.access import AccessLinks
from courses.services.access import colleagues, links, mail, staff, students

# Each has `check_taker(link, user)`, which refuses an account that does not fit, and `take_up(link, user)`.
_KINDS = {Purpose.STUDENT: students, Purpose.STAFF: staff, Purpose.COLLEAGUE: colleagues}


def pending(course: Course | None) -> AccessLinks:
    """To the staff of a course, or with no course, to create courses."""
    return AccessLink.objects.open().filter(course=course, purpose=_purpose(course)).order_by("pk")


@transaction.atomic
def invite(course: Course | None, by: User, name: str, email: str = "", role: str = "") -> AccessLink:
    """Asking twice makes one link and sends one email, unless that email failed."""
    User.objects.select_for_update().get(pk=by.pk)
    whom: dict[str, Any] = {"name": name, "email": email, "role": role}
    link = pending(course).filter(**whom).first()
    link = link or links.make(_purpose(course), course=course, made_by=by, shown=True, **whom)
    if mail.can_reach(email) and link.may_be_emailed:
        mail.queue(link, email)
        mail.start()
    return link


def known_details(link: AccessLink) -> dict[str, str]:
    """What a new account starts from."""
    if link.member:
        (first, last), email = link.member.names, link.member.email
    else:
        (first, _, last), email = link.name.partition(" "), link.email
    return {"first_name": first, "last_name": last, "email": email, "username": email}


def check(link: AccessLink, user: User | None) -> None:
    """Refuse now what accepting would refuse."""
    if user:
        _KINDS[Purpose(link.purpose)].check_taker(link, user)
    elif link.purpose == Purpose.STUDENT:
        students.row_of(link)


@transaction.atomic
def accept(link: AccessLink, user: User) -> None:
    links.spend(link)
    _KINDS[Purpose(link.purpose)].take_up(link, user)
    AccessLink.objects.filter(pk=link.pk).update(user=user)


@transaction.atomic
def accept_as_new(link: AccessLink, user: User) -> None:
    """`user` is not saved yet, and never is if the link is refused."""
    user.save()
    accept(link, user)


def _purpose(course: Course | None) -> Purpose:
    return Purpose.STAFF if course else Purpose.COLLEAGUE
