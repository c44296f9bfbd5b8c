"""Inviting the students on a roster who have no account yet."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction

from courses.models import AccessLink, Course, Membership, Purpose, User
from courses.models.access import AccessLinks
from courses.services import enrolment
from courses.services.access import links, mail
from courses.services.errors import Refused
from courses.services.people import rows


@dataclass(frozen=True)
class Invited:
    student: Membership
    latest: AccessLink | None

    @property
    def link(self) -> AccessLink | None:
        """The latest, if it works."""
        return self.latest if self.latest and _stands(self.student, self.latest) else None

    @property
    def awaits_email(self) -> bool:
        return mail.can_reach(self.student.email) and (self.link is None or self.link.may_be_emailed)


def without_account(course: Course) -> list[Membership]:
    found = [student for student in course.students() if not student.has_account]
    return sorted(found, key=lambda student: student.sort_key)


def invitations(course: Course) -> AccessLinks:
    return AccessLink.objects.filter(course=course, purpose=Purpose.STUDENT)


def with_invitations(course: Course, students: Iterable[Membership]) -> list[Invited]:
    latest = {link.member_id: link for link in invitations(course).order_by("pk")}
    return [Invited(student, latest.get(student.pk)) for student in students]


@transaction.atomic
def hand_out(course: Course, students: Iterable[Membership], by: User) -> list[AccessLink]:
    """A link for each, for the instructor to pass on."""
    found = _open_links(course, students, by)
    for link in found:
        if not link.shown:
            link.shown = True
            link.save(update_fields=["shown"])
    return found


@transaction.atomic
def email(course: Course, students: Iterable[Membership], by: User) -> int:
    """Those whose open link has gone to their address are left alone. Returns how many are emailed."""
    reachable = [student for student in students if mail.can_reach(student.email)]
    count = 0
    for student, link in zip(reachable, _open_links(course, reachable, by), strict=True):
        if link.may_be_emailed:
            mail.queue(link, student.email)
            count += 1
    mail.start()
    return count


def withdraw(course: Course, students: Iterable[Membership]) -> int:
    return invitations(course).filter(member__in=students).revoke()


def row_of(link: AccessLink) -> Membership:
    """The roster's row, if it is still there to be taken."""
    student = Membership.objects.filter(links=link).select_related("user", "course").first()
    if student is None or student.has_account:
        raise Refused("The student whom this link is for has an account already. If that is you, sign in.")
    if student.dropped_at:
        raise Refused("The student whom this link is for is no longer in the course.")
    if not _stands(student, link):
        raise Refused("This link no longer works, because the class list has changed since it was made.")
    return student


def take_up(link: AccessLink, user: User) -> None:
    """Give the row to an account that exists."""
    check_taker(link, user)
    enrolment.attach(row_of(link), user)


def check_taker(link: AccessLink, user: User) -> None:
    student = row_of(link)
    own = student.course.memberships.filter(user=user).first()
    if own is None:
        return
    if own.teaches:
        raise Refused(f"This link is for {student.name}. You are on the course’s staff, so pass it on.")
    if own.dropped_at:
        raise Refused("You were dropped from this course. Ask its instructor to restore you.")


def _stands(student: Membership, link: AccessLink) -> bool:
    """Once the roster corrects an address, what was sent to the old one is in the wrong hands."""
    return link.state == "open" and link.email.casefold() in ("", student.email.casefold())


def _open_links(course: Course, students: Iterable[Membership], by: User) -> list[AccessLink]:
    rows.lock(course.pk)
    found = []
    for each in with_invitations(course, students):
        if each.latest and not each.link:
            invitations(course).filter(member=each.student).revoke()
        found.append(each.link or links.make(Purpose.STUDENT, course=course, member=each.student, made_by=by))
    return found
