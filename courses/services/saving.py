"""Answers saved as they are typed.

Each part is saved by itself, with the time at which it was typed, and the latest text stands. So two tabs,
or requests that overtake each other, never put old text over new.
"""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from django.db import transaction
from django.db.models import QuerySet

from courses.models import SavedAnswers, Work
from courses.services import variants
from courses.services.attempts import MAX_STORED_LENGTH
from courses.services.errors import Refused
from courses.services.records import submissions_of
from courses.services.regrading.matching import Uncarried
from courses.services.regrading.open_pages import carried_answers
from courses.services.terms import terms_for
from grader.models import Status, Submission
from grader.submissions import keep_uncounted
from problems.models import StoredVariant
from problems.prepared import Prepared, insert, update


class Entry(NamedTuple):
    text: str
    at: int  # when it was typed, as `stamp` gives it


Entries = dict[str, Entry]  # by the part's key


def stamp(moment: datetime) -> int:
    """Milliseconds on the server's clock, which a page's script can count on from."""
    return int(moment.timestamp() * 1000)


def save(work: Work, seen: StoredVariant, typed: Mapping[str, Entry], arrival: datetime) -> None:
    """`typed` answers the parts of `seen`. What arrives after an exam is kept as a late submission."""
    if any(len(entry.text) > MAX_STORED_LENGTH for entry in typed.values()):
        raise Refused(f"An answer is over {MAX_STORED_LENGTH} characters long.")
    with transaction.atomic():
        variants.lock_latest(work)
        save_under_lock(work, seen, typed, arrival)


def save_under_lock(work: Work, seen: StoredVariant, typed: Mapping[str, Entry], arrival: datetime) -> None:
    typed = {key: Entry(text, min(at, stamp(arrival))) for key, (text, at) in typed.items()}
    row = _row.first(work.pk)
    before, assignment = take(work, row), work.problem.assignment
    merged = dict(before)
    for key, entry in _carried(work, seen, typed, arrival).items():
        if key not in merged or entry.at >= merged[key].at:
            merged[key] = entry
    if assignment.rules.sitting and not terms_for(work.member, assignment).accepts(arrival):
        late = over_last_attempt(work, merged)
        if late != over_last_attempt(work, before):
            keep_uncounted(work.variant, late, Status.LATE, arrival)
    elif merged != before:
        row = row or SavedAnswers(work=work)
        row.variant, row.entries, row.saved_at = work.variant, merged, arrival
        (update if row.pk else insert)(row)


def entries(work: Work) -> Entries:
    """Under the parts that the work has now. They include what has been submitted since."""
    row = _row.first(work.pk)
    return _carried(work, _variant(work, row), _read(row)) if row else {}


def take(work: Work, row: SavedAnswers | None) -> Entries:
    """For a caller who may replace the row: text that a regrade has left no place for is kept apart."""
    return _carried(work, _variant(work, row), _read(row), row.saved_at) if row else {}


def unsent(work: Work) -> dict[str, str]:
    """The saved texts that the last submission does not hold."""
    saved = entries(work)
    last = work.variant.submissions.last() if saved else None
    sent = last.answers if last else {}
    return {
        key: text for key, (text, _) in saved.items() if text.split() not in ([], sent.get(key, "").split())
    }


def over_last_attempt(
    work: Work, saved: Mapping[str, Entry], submissions: Sequence[Submission] | None = None
) -> dict[str, str]:
    """A text for every part: the saved one, or else what was handed in before."""
    submissions = submissions_of(work) if submissions is None else submissions
    last = next((each for each in reversed(submissions) if each.is_attempt), None)
    blank = {part.key: "" for part in work.variant.variant.parts}
    return blank | (last.answers if last else {}) | {key: entry.text for key, entry in saved.items()}


def _read(row: SavedAnswers) -> Entries:
    return {key: Entry(*fields) for key, fields in row.entries.items()}


def _variant(work: Work, row: SavedAnswers) -> StoredVariant:
    return work.variant if row.variant_id == work.variant_id else row.variant


def _carried(
    work: Work, seen: StoredVariant, typed: Mapping[str, Entry], keep_rest_at: datetime | None = None
) -> Entries:
    if seen == work.variant:
        return dict(typed)
    carried: Entries = {}
    rest = {}
    for key, (text, at) in typed.items():
        try:
            moved = carried_answers(work, seen, {key: text or " "})  # the space shows where a blank goes
        except Uncarried:
            rest[key] = text
        else:
            carried |= {new: Entry(text and found, at) for new, found in moved.items() if found}
    if rest and keep_rest_at:
        keep_uncounted(seen, rest, Status.OUTDATED, keep_rest_at)
    return carried


@Prepared
def _row(work: int) -> QuerySet[SavedAnswers]:
    return SavedAnswers.objects.filter(work=work)
