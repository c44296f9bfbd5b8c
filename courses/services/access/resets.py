"""Reset links: asked for by email, or made by an instructor who gains nothing by holding one."""

from datetime import timedelta

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from courses.models import AccessLink, Membership, Purpose, Role, User
from courses.models.access import AccessLinks
from courses.services.access import links, lockout, mail
from courses.services.errors import Refused
from courses.services.people import rows

EMAILED_LASTS = timedelta(hours=1)
HANDED_LASTS = timedelta(days=1)
EMAILS_AN_HOUR = 3


def obstacle(instructor: User, account: User) -> str:
    """Why they may not hold a link to this account. Empty if it opens nothing that is closed to them."""
    if account.may_create_courses or account.is_staff:
        return "This account may create courses."
    if not account.is_active:
        return "This account is switched off."
    if account.memberships.filter(role=Role.INSTRUCTOR, dropped_at=None).exists():
        return "This account is an instructor’s."
    taught = instructor.memberships.filter(role=Role.INSTRUCTOR, dropped_at=None).values("course")
    if account.memberships.exclude(course__in=taught).exists():
        return "This account is also in a course of which you are not an instructor."
    return ""


def handed_out(person: Membership, instructor: User) -> AccessLinks:
    return AccessLink.objects.open().filter(
        purpose=Purpose.RESET, user=person.user, course=person.course_id, made_by=instructor
    )


@transaction.atomic
def make_for(person: Membership, instructor: User) -> AccessLink:
    """Asking again gives the same link for as long as it is open."""
    rows.lock(person.course_id)
    if why := obstacle(instructor, person.user):
        raise Refused(why)
    whose = {"member": person, "user": person.user, "course": person.course, "made_by": instructor}
    earlier = handed_out(person, instructor).first()
    return earlier or links.make(Purpose.RESET, HANDED_LASTS, shown=True, **whose)


def make_on_the_server(typed: str) -> AccessLink | None:
    """For any active account, which is also unlocked."""
    account = User.objects.signing_in_as(typed)
    if account is None or not account.is_active:
        return None
    lockout.lift(account)
    return links.make(Purpose.RESET, HANDED_LASTS, user=account)


@transaction.atomic
def email(typed: str) -> None:
    """To the address on each account with this username or address. The caller learns nothing."""
    accounts = User.objects.filter(Q(username__iexact=typed) | Q(email__iexact=typed), is_active=True)
    for account in accounts.order_by("pk").select_for_update():
        recent = account.links.filter(purpose=Purpose.RESET, made_at__gt=timezone.now() - EMAILED_LASTS)
        allowed = recent.exclude(email="").count() < EMAILS_AN_HOUR
        if allowed and account.has_usable_password() and mail.can_reach(account.email):
            mail.queue(links.make(Purpose.RESET, EMAILED_LASTS, user=account), account.email)
    mail.start()


def account_of(link: AccessLink) -> User:
    """It may have gained a course or a role since an instructor made the link."""
    account = link.user
    if account is None or not account.is_active or (link.made_by and obstacle(link.made_by, account)):
        raise Refused("This link no longer works, because the account has changed since it was made.")
    return account


@transaction.atomic
def finish(link: AccessLink, password: str) -> User:
    links.spend(link)
    account = account_of(link)
    account.set_password(password)
    account.save(update_fields=["password"])
    withdraw_all(account)
    lockout.lift(account)
    return account


def withdraw_all(account: User) -> None:
    AccessLink.objects.filter(purpose=Purpose.RESET, user=account).revoke()
