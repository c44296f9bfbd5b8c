"""Taking in a member's answers within the deadline and the attempts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from courses.models import Assignment, Work
from courses.services import variants
from courses.services.errors import Refused
from courses.services.records import submissions_of
from courses.services.regrading.matching import Uncarried
from courses.services.regrading.open_pages import Crossing, carried_answers
from courses.services.terms import terms_for
from grader.models import Status, Submission
from grader.submissions import already_recorded, keep_uncounted, record_new
from problems.models import StoredVariant
from problems.prepared import Prepared

MAX_STORED_LENGTH = 25_000  # of one answer; the reader's own limits are lower, and give better messages
OTHER_NUMBERS = f"{variants.OTHER_NUMBERS} No attempt was used."
NOT_CARRIED = (
    "This problem's units changed while the page was open, and these answers do not fit the new ones. "
    "They are saved for your instructor, and no attempt was used. Reload the page and answer again."
)


@dataclass(frozen=True)
class Receipt:
    submission: Submission
    repeated: bool = False  # the same answers as an earlier attempt, which `submission` is
    used: int = 0  # attempts so far, where this is one and is not `repeated`


def submit(
    work: Work,
    answers: Mapping[str, str],
    token: str,
    received_at: datetime,
    seen: StoredVariant | None = None,
    alongside: Callable[[], None] = lambda: None,
) -> Receipt:
    """Store answers and have them marked, or raise Refused if there is nothing to store.

    Answers that are late, or past the last attempt, are stored too, but not marked or counted.
    Sending the same thing again, by a double click, a retry or a second tab, never costs an attempt.
    `seen` is the variant whose parts they answer, if a regrade may have given the work another since.
    `alongside` is called in the transaction that gives the receipt, under the work's lock.
    """
    if not any(text.strip() for text in answers.values()):
        raise Refused("Every field is empty. No attempt was used.")
    if any(len(text) > MAX_STORED_LENGTH for text in answers.values()):
        raise Refused(f"An answer is over {MAX_STORED_LENGTH} characters long. No attempt was used.")
    seen = seen or work.variant
    while True:
        try:
            carried = carried_answers(work, seen, answers)
        except Uncarried:
            keep_uncounted(seen, answers, Status.OUTDATED, received_at)
            raise Refused(NOT_CARRIED) from None
        crossing = None if seen == work.variant else Crossing.of(work, seen, answers, received_at)
        with transaction.atomic():
            if variants.lock(work):
                receipt = _take(work, carried, token, received_at)
                if crossing and not receipt.repeated:
                    crossing.store(receipt.submission)
                alongside()
                return receipt
        try:
            work.refresh_from_db(fields=["variant", "kept_share", "method"])
        except Work.DoesNotExist:
            raise Refused(OTHER_NUMBERS) from None


def _take(work: Work, answers: Mapping[str, str], token: str, received_at: datetime) -> Receipt:
    submissions = submissions_of(work)
    attempts = [submission for submission in submissions if submission.is_attempt]
    if earlier := already_recorded(submissions, answers, token):
        return Receipt(earlier, used=len(attempts))
    for attempt in attempts:
        if _trimmed(attempt.answers) == _trimmed(answers):
            return Receipt(attempt, repeated=True)
    [assignment] = _as_it_stands(work.problem.assignment_id)
    if assignment.rules.sitting:
        raise Refused("An exam is submitted as a whole, when you hand it in.")
    if not terms_for(work.member, assignment).accepts(received_at):
        return Receipt(keep_uncounted(work.variant, answers, Status.LATE, received_at))
    if attempts_left(assignment, len(attempts)) == 0:
        return Receipt(keep_uncounted(work.variant, answers, Status.OVER_LIMIT, received_at))
    submission = record_new(work.variant, answers, token, received_at, assignment.course.decimal_mark)
    return Receipt(submission, used=len(attempts) + 1)


def attempts_left(assignment: Assignment, used: int) -> int | None:
    """None where there is no limit."""
    limit = assignment.attempt_limit
    return None if limit is None else max(limit - used, 0)


def _trimmed(answers: Mapping[str, str]) -> dict[str, str]:
    return {key: text.strip() for key, text in answers.items() if text.strip()}


@Prepared
def _as_it_stands(assignment: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=assignment).select_related("course").order_by()
