"""Waiting for a worker's mark, in ways that leave the workers the processor's time."""

import time
from contextlib import nullcontext
from datetime import datetime
from functools import lru_cache

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from courses.arrival import standing_aside
from courses.models import Membership
from grader.models import MAX_TRIES, Submission
from problems.prepared import Prepared

# A reply's wait, in seconds.
LONGEST = 0.8  # from the request's arrival
PAUSES = 0.1, 0.12, 0.16, 0.2, 0.25

POLLS_A_SECOND = 40  # from all the pages that wait, together
_RECENT = 600  # submissions, among which the backlog is counted


def awaits_mark(member: Membership, variant_id: int) -> bool:
    """Whether that variant is the member's, and has an attempt that is on its way to being marked."""
    return bool(_waiting(member.pk, variant_id))


def marked_soon(submission: Submission, arrival: datetime) -> bool:
    """Give a worker a moment, if that may be enough. It asks the database, and never the broker.

    A mark that comes with the reply to its submission saves the page a second request.
    """
    hopeful = settings.BROKER_URL and poll_after() <= LONGEST
    with standing_aside.get()() if hopeful else nullcontext(False) as may_wait:
        if not may_wait:
            return not _unmarked(submission.pk)
        for pause in PAUSES:
            left = LONGEST - (timezone.now() - arrival).total_seconds()
            time.sleep(max(min(pause, left), 0))
            if not _unmarked(submission.pk):
                return True
            if left <= pause:
                break
    return False


def poll_after() -> float:
    """The seconds that a page should let pass before it asks again. The more are waiting, the longer."""
    return _backlog(int(time.monotonic())) / POLLS_A_SECOND


@lru_cache(maxsize=1)
def _backlog(second: int) -> int:
    return _on_their_way().filter(pk__in=Submission.objects.order_by("-pk").values("pk")[:_RECENT]).count()


@Prepared
def _waiting(member: int, variant: int) -> QuerySet[Submission, tuple[int]]:
    return _on_their_way().filter(variant=variant, variant__work__member=member)


@Prepared
def _unmarked(submission: int) -> QuerySet[Submission, tuple[int]]:
    return _on_their_way().filter(pk=submission)


def _on_their_way() -> QuerySet[Submission, tuple[int]]:
    return Submission.objects.waiting().filter(tries__lt=MAX_TRIES).order_by().values_list("pk")
