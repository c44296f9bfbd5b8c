"""Making two students one, and parting an account from a row that was not theirs."""

from django.db import transaction
from django.utils import timezone

from courses.models import AccessLink, Matched, Membership, Purpose, Role, User
from courses.services.errors import Refused
from courses.services.people import rows
from courses.services.people.moving import MOVES

GONE = "One of them has just been merged with someone. Look at the list again."


@transaction.atomic
def merge(kept: Membership, other: Membership, on: Matched = Matched.MERGED) -> Membership:
    """`kept` and its login remain, with all that `other` had. The other account only leaves this course."""
    if kept.pk == other.pk or kept.course_id != other.course_id:
        raise Refused("Choose two different students of this course.")
    rows.lock(kept.course_id)
    kept, other = current(kept), current(other)
    if kept.teaches or other.teaches:
        raise Refused("Only students can be merged.")
    if other.has_account and not kept.has_account:
        raise Refused("Keep the one who has a login.")
    for move in MOVES.values():
        move(kept, other)
    _take_details(kept, other)
    if kept.has_account:
        kept.matched_on, kept.matched_at = on, timezone.now()
    kept.save()
    other.delete()
    if not other.has_account:
        other.user.delete()
    return kept


def current(member: Membership) -> Membership:
    """As it is stored now."""
    if found := Membership.objects.select_related("user", "course").filter(pk=member.pk).first():
        return found
    raise Refused(GONE)


def give_account(row: Membership, user: User, on: Matched) -> Membership:
    """The row has no account, and the user is not in the course."""
    stand_in = row.user
    row.user, row.matched_on = user, on
    row.matched_at = row.joined_at = timezone.now()
    row.save()
    stand_in.delete()
    return row


@transaction.atomic
def unmatch(student: Membership) -> Membership:
    """The list's details go back to a row with no account, which is returned. The login keeps its work.

    Extensions and invitations that were made under the list's name go with it.
    """
    rows.lock(student.course_id)
    student = current(student)
    if not student.match_can_be_undone:
        raise Refused("This student has no match to undo.")
    user = rows.placeholder()
    user.save()
    row = student.course.memberships.create(
        user=user,
        role=Role.STUDENT,
        listed_at=student.listed_at,
        dropped_at=student.dropped_at,
        **rows.details_of(student),
    )
    row.sections.set(student.sections.all())
    student.sections.clear()
    student.extensions.filter(granted_at__gte=student.listed_at).update(member=row)
    AccessLink.objects.open().filter(member=student, purpose=Purpose.STUDENT).update(member=row)
    Membership.objects.filter(pk=student.pk).update(
        listed_at=None,
        matched_on=Matched.UNDONE,
        matched_at=timezone.now(),
        **dict.fromkeys(rows.DETAILS, ""),
    )
    return row


def _take_details(kept: Membership, other: Membership) -> None:
    """What the list says comes before what was typed, and otherwise the kept one's before the other's."""
    first, second = (other, kept) if other.listed_at and not kept.listed_at else (kept, other)
    if first.listed_at and not second.listed_at:
        second.student_number = ""  # it was only typed
    named = first if first.first_name or first.last_name else second
    kept.first_name, kept.last_name = named.first_name, named.last_name
    for field in (*rows.IDENTIFIERS, "typed_number", "listed_at"):
        setattr(kept, field, getattr(first, field) or getattr(second, field))
    kept.joined_at = min(each.joined_at for each in (kept, other) if each.has_account == kept.has_account)
    if not other.dropped_at:
        kept.dropped_at = None
