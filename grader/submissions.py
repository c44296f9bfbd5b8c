"""Taking in a submission: store it, see whether it can be read, and have it marked."""

import hashlib
import json
import logging
from collections.abc import Iterable, Mapping
from datetime import datetime
from functools import partial

from django.db import transaction

from grader.models import Status, Submission
from grader.tasks import ring, screen
from problems.models import StoredVariant
from problems.prepared import insert

logger = logging.getLogger(__name__)


def record(
    stored_variant: StoredVariant,
    answers: Mapping[str, str],
    token: str,
    received_at: datetime,
    decimal_mark: str = "",
    collected: bool = False,
) -> Submission:
    """Store what a student typed, and ask for it to be marked once the transaction commits.

    `token` is any text that names one filling-in of the form: the same token and answers again give the same
    row. The row's `status` and `unreadable` are set on return. Its mark may come at once or later, so fetch
    the row again to see it. A failure of the reader, the marker or the broker is logged and never raised.

    Attempts and deadlines are the caller's: count the attempts and call this, or `keep_uncounted`, in one
    `atomic()` block. Marking then runs after that block, outside the lock.
    """
    submission, _ = Submission.objects.get_or_create(
        variant=stored_variant,
        token=_digest(token, answers),
        defaults={
            "answers": dict(answers),
            "received_at": received_at,
            "decimal_mark": decimal_mark,
            "collected": collected,
        },
    )
    if submission.is_attempt and not submission.marked:
        _send_for_marking(submission)
    return submission


def record_new(
    stored_variant: StoredVariant,
    answers: Mapping[str, str],
    token: str,
    received_at: datetime,
    decimal_mark: str,
) -> Submission:
    """As `record`, for a caller who holds the lock, and has seen that they are not `already_recorded`."""
    submission = Submission(
        variant=stored_variant,
        token=_digest(token, answers),
        answers=dict(answers),
        received_at=received_at,
        decimal_mark=decimal_mark,
    )
    insert(submission)
    _send_for_marking(submission)
    return submission


def keep_uncounted(
    stored_variant: StoredVariant, answers: Mapping[str, str], status: Status, received_at: datetime
) -> Submission:
    """Store answers that may not count, as typed and unmarked. The same ones again give the same row.

    The form's token is left unused, so the answers can still become an attempt if the rules change.
    """
    return Submission.objects.get_or_create(
        variant=stored_variant,
        token=_digest(["uncounted", status], answers),
        defaults={"answers": dict(answers), "received_at": received_at, "status": status},
    )[0]


def already_recorded(
    submissions: Iterable[Submission], answers: Mapping[str, str], token: str
) -> Submission | None:
    """Which of a variant's rows was made of these, if any: repeating the last attempt is not one too many."""
    digest = _digest(token, answers)
    return next((each for each in submissions if each.token == digest), None)


def _send_for_marking(submission: Submission) -> None:
    try:
        screen(submission)
    except Exception:  # the task screens it again
        logger.exception("Could not read submission %d", submission.pk)
    if submission.is_attempt:
        transaction.on_commit(partial(ring, submission.pk))


def _digest(token: str | list[str], answers: Mapping[str, str]) -> str:
    return hashlib.sha256(json.dumps([token, dict(answers)], sort_keys=True).encode()).hexdigest()
