"""Waiting for a worker's mark."""

import time
from functools import cache
from threading import Semaphore

from django.conf import settings
from django.db.models import QuerySet

from courses.models import Membership
from grader.models import MAX_TRIES, Submission
from problems.prepared import Prepared

PAUSES = 0.05, 0.05, 0.08, 0.12, 0.15, 0.15  # seconds


def awaits_mark(member: Membership, variant_id: int) -> bool:
    """Whether that variant is the member's, and has an attempt that is on its way to being marked."""
    return bool(_waiting(member.pk, variant_id))


def marked_soon(member: Membership, variant_id: int) -> bool:
    """Give a worker a moment, unless too many threads are doing so. It asks the database, never the broker.

    A mark that comes with the reply to its submission saves the page a second request.
    """
    places = _places(settings.WAITING_THREADS)
    if not (settings.BROKER_URL and places.acquire(blocking=False)):
        return not awaits_mark(member, variant_id)
    try:
        for pause in PAUSES:
            time.sleep(pause)
            if not awaits_mark(member, variant_id):
                return True
        return False
    finally:
        places.release()


_places = cache(Semaphore)


@Prepared
def _waiting(member: int, variant: int) -> QuerySet[Submission, tuple[int]]:
    theirs = Submission.objects.waiting().filter(variant=variant, variant__work__member=member)
    return theirs.filter(tries__lt=MAX_TRIES).order_by().values_list("pk")
