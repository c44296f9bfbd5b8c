"""Making a new site's first instructor, by a link that only whoever runs the server has."""

from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from courses.models import User
from courses.services.errors import Refused


def is_wanted() -> bool:
    return not User.objects.filter(Q(is_instructor=True) | Q(is_superuser=True)).exists()


def set_up_path() -> str:
    """Empty once there is an instructor."""
    return reverse("set-up", args=[_code()]) if is_wanted() else ""


def is_the_code(code: str) -> bool:
    return constant_time_compare(code, _code())


@transaction.atomic
def appoint(user: User) -> None:
    """Save a new account as the first instructor."""
    if not is_wanted():
        raise Refused("The site has an instructor already. Sign in.")
    user.is_instructor = True
    user.save()


def _code() -> str:
    return salted_hmac(__name__, "first instructor", algorithm="sha256").hexdigest()[:32]
