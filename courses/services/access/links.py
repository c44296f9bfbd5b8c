"""Making, finding and spending the links that invitations and resets share."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from courses.models import AccessLink, Purpose
from courses.services.errors import Refused

INVITATION_LASTS = timedelta(days=14)
_DEAD = {
    "used": "This link has been used, and it works only once. If that was you, sign in.",
    "revoked": "This link was withdrawn, or replaced by a newer one.",
    "expired": "This link has expired.",
}


def make(purpose: Purpose, lasts: timedelta = INVITATION_LASTS, **fields: Any) -> AccessLink:
    return AccessLink.objects.create(purpose=purpose, expires_at=timezone.now() + lasts, **fields)


def address(link: AccessLink, fallback: str = "") -> str:
    """At the site's configured address. Only a page may fall back on the host that it was asked at."""
    site: str = settings.SITE_URL or fallback
    return site.rstrip("/") + reverse("link", args=[_token(link)])


def find(token: str) -> AccessLink:
    """The open link that has this token."""
    link = AccessLink.objects.filter(key=token[:16]).first() if token.isalnum() and token.isascii() else None
    if link is None or not constant_time_compare(token, _token(link)):
        raise Refused("This link is not one of ours. Check that you copied all of it.")
    if link.state != "open":
        raise Refused(_DEAD[link.state])
    return link


def spend(link: AccessLink) -> None:
    """Of two requests at once, one is refused. Call it in the transaction that does the link's work."""
    if not AccessLink.objects.filter(pk=link.pk).open().update(used_at=timezone.now()):
        link.refresh_from_db()
        raise Refused(_DEAD[link.state])


def _token(link: AccessLink) -> str:
    return link.key + salted_hmac("freebody access link", link.key, algorithm="sha256").hexdigest()[:32]
