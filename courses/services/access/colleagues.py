"""Who may create courses. Those who set the site up decide it, and those whom they invite do not."""

from django.db.models import Q, QuerySet

from courses.models import AccessLink, Purpose, User
from courses.services.errors import Refused


def everyone() -> QuerySet[User]:
    return User.objects.filter(Q(is_instructor=True) | Q(is_superuser=True))


def invited() -> QuerySet[User]:
    accepted = AccessLink.objects.filter(purpose=Purpose.COLLEAGUE, user__isnull=False).values("user")
    return everyone().filter(is_superuser=False, pk__in=accepted)


def are_chosen_by(user: User) -> bool:
    return user.may_create_courses and not invited().filter(pk=user.pk).exists()


def check_taker(link: AccessLink, user: User) -> None:
    if user.may_create_courses:
        raise Refused("You may create courses already. If the link is for a colleague, pass it on.")


def take_up(link: AccessLink, user: User) -> None:
    check_taker(link, user)
    user.is_instructor = True
    user.save(update_fields=["is_instructor"])


def withdraw(colleague: User) -> None:
    """They keep the courses that they have."""
    colleague.is_instructor = False
    colleague.save(update_fields=["is_instructor"])
