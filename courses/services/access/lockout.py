"""The limits on wrong passwords, as django-axes' hooks.

A class shares one address, so an address alone is never locked. Failures are counted for each account in each
browser, and a classmate's guesses lock only the classmate's browser. Cookies can be thrown away, so each
account also has ceilings, over the browsers that have never signed in to it. Staff can waive those.
"""

import secrets
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any

from axes.backends import AxesStandaloneBackend
from axes.handlers.database import AxesDatabaseHandler
from axes.helpers import get_client_ip_address
from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.models import Course, Membership, Role, User

CEILING_AT_AN_ADDRESS = 30
CEILING = 100
WAIVED_FOR = timedelta(minutes=15)
COOKIE = "known_browser"  # a random id, then a mark for each of the last accounts that signed in here
_MARKS_KEPT = 20
_NEW = "new"

Credentials = dict[str, Any] | None


class Backend(AxesStandaloneBackend):
    def authenticate(self, request: HttpRequest | None, *args: Any, **credentials: Any) -> None:
        if request is not None:  # with none, the caller is code on the server
            super().authenticate(request, *args, **credentials)


class Handler(AxesDatabaseHandler):
    def is_locked(self, request: HttpRequest, credentials: Credentials = None) -> bool:
        return wait(request, credentials) is not None


def counter(request: HttpRequest, credentials: Credentials = None) -> str:
    """What axes counts under, in place of a username. A name with no account is counted alike."""
    account = _account(credentials)
    name = _name(account) if account else _digest(f"typed {_typed(credentials).casefold()}")
    browser, *marks = request.COOKIES.get(COOKIE, "").split(".")
    if account and _mark(browser, account) in marks:
        return f"{name}:known:{_digest(browser)}"
    return f"{name}:{_NEW}:{_digest(request.COOKIES.get(settings.CSRF_COOKIE_NAME, ''))}"


def wait(request: HttpRequest, credentials: Credentials) -> timedelta | None:
    """How long until this browser may try this name again."""
    key = counter(request, credentials)
    name, kind, _ = key.split(":")
    ends = [_locked_until(_recent().filter(username=key), settings.AXES_FAILURE_LIMIT)]
    if kind == _NEW and not _is_waived(_account(credentials)):
        strangers = _recent().filter(username__startswith=f"{name}:{_NEW}:")
        here = strangers.filter(ip_address=get_client_ip_address(request))
        ends += [_locked_until(here, CEILING_AT_AN_ADDRESS), _locked_until(strangers, CEILING)]
    end = max(filter(None, ends), default=None)
    return end - timezone.now() if end else None


def struggling(course: Course) -> list[tuple[Membership, int]]:
    """The students with enough recent wrong passwords to lock a browser, and how many."""
    failures: dict[str, int] = {}
    for key, count in _recent().values_list("username", "failures_since_start"):
        name = str(key).partition(":")[0]
        failures[name] = failures.get(name, 0) + count
    counted = [(student, failures.get(_name(student.user), 0)) for student in course.students()]
    found = [(student, count) for student, count in counted if count >= settings.AXES_FAILURE_LIMIT]
    return sorted(found, key=lambda each: each[0].sort_key)


def unlock(accounts: Iterable[User]) -> int:
    """It allows more guesses, so accounts that teach anywhere are left out. Returns how many are unlocked."""
    teaching = Membership.objects.exclude(role=Role.STUDENT).filter(dropped_at=None).values("user")
    unlocked = User.objects.filter(
        pk__in=[account.pk for account in accounts], is_instructor=False, is_superuser=False
    ).exclude(pk__in=teaching)
    lift(*unlocked)
    return unlocked.update(unlocked_at=timezone.now())


def lift(*accounts: User) -> None:
    """Forget their failures."""
    names = {_name(account) for account in accounts}
    for key in set(AccessAttempt.objects.values_list("username", flat=True)):
        if str(key).partition(":")[0] in names:
            AccessAttempt.objects.filter(username=key).delete()


def remember(request: HttpRequest, response: HttpResponse, account: User) -> None:
    """Until its password changes, this browser is not held to the ceilings for this account."""
    browser, *marks = request.COOKIES.get(COOKIE, "").split(".")
    if not browser.isalnum():
        browser = secrets.token_hex(8)
    mark = _mark(browser, account)
    kept = [mark, *(other for other in marks if other != mark)][:_MARKS_KEPT]
    response.set_cookie(
        COOKIE,
        ".".join([browser, *kept]),
        max_age=timedelta(days=365),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


def _recent() -> QuerySet[AccessAttempt]:
    return AccessAttempt.objects.filter(attempt_time__gt=timezone.now() - settings.AXES_COOLOFF_TIME)


def _locked_until(attempts: QuerySet[AccessAttempt], limit: int) -> datetime | None:
    """When so many failures will have been forgotten that the rest are under the limit."""
    total = 0
    for at, count in attempts.order_by("-attempt_time").values_list("attempt_time", "failures_since_start"):
        total += count
        if total >= limit:
            return at + settings.AXES_COOLOFF_TIME
    return None


def _is_waived(account: User | None) -> bool:
    return bool(account and account.unlocked_at and account.unlocked_at > timezone.now() - WAIVED_FOR)


def _typed(credentials: Credentials) -> str:
    return (credentials or {}).get("username") or ""


def _account(credentials: Credentials) -> User | None:
    return User.objects.signing_in_as(_typed(credentials))


def _name(account: User) -> str:
    return _digest(f"account {account.pk}")


def _mark(browser: str, account: User) -> str:
    return _digest(f"{browser} {account.pk} {account.password}")


def _digest(text: str) -> str:
    return salted_hmac("freebody lockout", text, algorithm="sha256").hexdigest()[:24]
