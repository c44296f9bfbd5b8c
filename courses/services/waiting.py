"""Waiting for a worker's mark."""

import time
from datetime import datetime
from functools import cache
from threading import Semaphore

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Membership
from grader.models import MAX_TRIES, Submission
from problems.prepared import Prepared

# In seconds.
LONGEST = 0.8  # from the request's arrival
PAUSES = 0.06, 0.08, 0.12, 0.16, 0.2, 0.2

_places = cache(Semaphore)


def awaits_mark(member: Membership, variant_id: int) -> bool:
    """Whether that variant is the member's, and has an attempt that is on its way to being marked."""
    return bool(_waiting(member.pk, variant_id))


def marked_soon(submission: Submission, arrival: datetime) -> bool:
    """Give a worker a moment, unless too many threads are doing so. It asks the database, never the broker.

    A mark that comes with the reply to its submission saves the page a second request.
    """
    places = _places(settings.WAITING_THREADS)
    if not (settings.BROKER_URL and places.acquire(blocking=False)):
        return not _unmarked(submission.pk)
    try:
        for pause in PAUSES:
            left = LONGEST - (timezone.now() - arrival).total_seconds()
            time.sleep(max(min(pause, left), 0))
            if not _unmarked(submission.pk):
                return True
            if left <= pause:
                break
        return False
    finally:
        places.release()


@Prepared
def _waiting(member: int, variant: int) -> QuerySet[Submission, tuple[int]]:
    return _on_their_way().filter(variant=variant, variant__work__member=member)


@Prepared
def _unmarked(submission: int) -> QuerySet[Submission, tuple[int]]:
    return _on_their_way().filter(pk=submission)


def _on_their_way() -> QuerySet[Submission, tuple[int]]:
    return Submission.objects.waiting().filter(tries__lt=MAX_TRIES).order_by().values_list("pk")
