"""Marking stored submissions. The database is the truth and the queue only a doorbell.

A ring may be lost or come twice: tasks take an id and can run again, and `sweep` finds what was missed.
"""

import logging
import time
from collections.abc import Callable
from dataclasses import asdict
from datetime import timedelta
from typing import TypeVar

from celery import shared_task
from django.conf import settings
from django.db import InterfaceError, OperationalError, connection
from django.db.models import QuerySet
from django.utils import timezone

from grader import kept_trials
from grader.doorbell import Doorbell
from grader.marking import check_readable, mark
from grader.models import MAX_TRIES, Mark, Status, Submission
from grader.results import Verdict
from problems.limits import SOLVING, time_limit
from problems.prepared import Prepared, add_one, insert

logger = logging.getLogger(__name__)

SWEEP_BATCH = 500
DATABASE_PAUSES = 0, 0.5, 0.5, 1, 1, 1, 2, 2, 2  # seconds

T = TypeVar("T")


def screen(submission: Submission) -> None:
    """Note on the row any parts that cannot be read. With one, it is no attempt and gets no mark."""
    if submission.collected:
        return
    if unreadable := check_readable(submission.variant.variant, submission.answers, submission.decimal_mark):
        submission.status, submission.unreadable = Status.UNREADABLE, unreadable
        submission.save(update_fields=["status", "unreadable"])


@shared_task(soft_time_limit=30, time_limit=40)
def mark_submission(submission_id: int) -> None:
    """Give a waiting submission its mark. Does nothing for any other, or after `MAX_TRIES` failures."""
    submission = _patiently(lambda: _unmarked.first(submission_id))
    # Counted before marking, so that a try that kills its process counts too.
    if not (submission and _patiently(lambda: add_one(submission, "tries", MAX_TRIES))):
        return
    _patiently(lambda: kept_trials.prepare(submission.variant.version, submission.variant.variant))
    with time_limit(SOLVING, "marking an answer"):
        made = mark_for(submission)
    if any(part["verdict"] == Verdict.UNREADABLE for part in made.parts.values()):
        _patiently(lambda: screen(submission))
    if submission.is_attempt:
        _patiently(lambda: insert(made, unless_there=True))  # the first one stands


@Prepared
def _unmarked(submission: int) -> QuerySet[Submission]:
    return Submission.objects.waiting().filter(pk=submission).select_related("variant__version").order_by()


def _patiently(query: Callable[[], T]) -> T:
    """Wait out a restart of the database, which is no fault of the submission's. A request does not wait."""
    for pause in DATABASE_PAUSES if settings.BROKER_URL else ():
        try:
            return query()
        except (InterfaceError, OperationalError):
            connection.close()
            time.sleep(pause)
    return query()


def mark_for(submission: Submission) -> Mark:
    """Its mark, unsaved."""
    result = mark(submission.variant.variant, submission.answers, submission.decimal_mark)
    parts = {key: asdict(part) for key, part in result.parts.items()}
    return Mark(submission=submission, score=result.score, parts=parts, marked_at=timezone.now())


def ring(submission_id: int) -> None:
    """Have a submission marked: with a broker soon, and with none at once. Never raises."""
    if settings.BROKER_URL:
        _doorbell.ring(submission_id)
        return
    try:
        mark_submission.delay(submission_id)
    except Exception:
        logger.exception("Could not mark submission %d", submission_id)


@shared_task(expires=settings.SWEEP_SECONDS)
def sweep() -> None:
    """Ring again for the oldest submissions that should have had a mark by now.

    It expires in a long queue. So when it runs, the rings for those so old have left the queue before it.
    """
    overdue = Submission.objects.waiting().filter(
        tries__lt=MAX_TRIES, received_at__lt=timezone.now() - timedelta(seconds=settings.SWEEP_SECONDS)
    )
    for submission_id in overdue.values_list("pk", flat=True)[:SWEEP_BATCH]:
        ring(submission_id)


_doorbell = Doorbell(lambda submission_id: mark_submission.delay(submission_id), mark_submission)
