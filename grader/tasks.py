"""Marking stored submissions. The database is the truth and the queue only a doorbell.

A ring may be lost or come twice: tasks take an id and can run again, and `sweep` finds what was missed.
"""

import logging
from dataclasses import asdict
from datetime import timedelta

from celery import shared_task
from django.conf import settings
from django.db.models import F
from django.utils import timezone
from kombu.exceptions import OperationalError

from grader.marking import check_readable, mark
from grader.models import MAX_TRIES, Mark, Status, Submission

logger = logging.getLogger(__name__)

SWEEP_BATCH = 500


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
    # Counted first, so that a try that kills its process counts too.
    waiting = Submission.objects.waiting().filter(pk=submission_id, tries__lt=MAX_TRIES)
    if not waiting.update(tries=F("tries") + 1):
        return
    submission = Submission.objects.select_related("variant__version").get(pk=submission_id)
    screen(submission)
    if submission.is_attempt:
        Mark.objects.bulk_create([mark_for(submission)], ignore_conflicts=True)  # the first one stands


def mark_for(submission: Submission) -> Mark:
    """Its mark, unsaved."""
    result = mark(submission.variant.variant, submission.answers, submission.decimal_mark)
    parts = {key: asdict(part) for key, part in result.parts.items()}
    return Mark(submission=submission, score=result.score, parts=parts, marked_at=timezone.now())


def ring(submission_id: int) -> bool:
    """Have a submission marked, here or by a worker. Never raises; False means that the broker is away."""
    try:
        mark_submission.delay(submission_id)
    except OperationalError as error:
        logger.warning("Submission %d waits for the sweeper: the broker is away (%s)", submission_id, error)
        return False
    except Exception:
        logger.exception("Could not mark submission %d", submission_id)
    return True


@shared_task
def sweep() -> None:
    """Ring again for the oldest submissions that should have had a mark by now."""
    overdue = Submission.objects.waiting().filter(
        tries__lt=MAX_TRIES, received_at__lt=timezone.now() - timedelta(seconds=settings.SWEEP_SECONDS)
    )
    for submission_id in overdue.values_list("pk", flat=True)[:SWEEP_BATCH]:
        if not ring(submission_id):
            break
