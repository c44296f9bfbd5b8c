"""Carrying one work: `rework` marks it again and stores nothing, and `store` makes that so."""

import logging
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass, field

from courses.models import Hint, Regrade, Work
from courses.services import variants
from courses.services.errors import Refused
from courses.services.records import Record, penalties_of
from courses.services.regrading import numbers, texts
from courses.services.regrading.matching import Match
from courses.services.scores import share_of
from courses.services.working import working_for
from grader.models import Mark, Submission
from grader.results import Verdict
from grader.tasks import mark_for
from problems.limits import SOLVING, time_limit
from problems.models import StoredVariant
from problems.variant import Variant

logger = logging.getLogger(__name__)

_SAME = 1e-9  # shares closer than this differ only by rounding


@dataclass
class Reworked:
    """A work as it was read, and its unsaved new variant, submissions, marks and hints."""

    work: Work
    read: list[Submission]
    variant: StoredVariant
    copies: list[Submission]
    hints: list[Hint]
    method: str
    before: float | None
    marked: float | None
    notes: list[str] = field(default_factory=list)

    @property
    def other_figure(self) -> bool:
        return numbers.looks_different(self.work.variant.variant, self.variant.variant)

    @property
    def alters(self) -> bool:
        """Whether the version, a text or a mark is not as it was."""
        return self.variant.version_id != self.work.variant.version_id or any(
            old.answers != new.answers or (new.marked and not _same_marks(old, new))
            for old, new in zip(self.read, self.copies, strict=True)
        )


def rework(regrade: Regrade, work: Work) -> Reworked:
    """It is slow, so call it in no transaction. Raises Uncarried or ProblemError."""
    old, match = work.variant, Match.of(regrade, work.variant.version_id)
    read = list(old.submissions.select_related("mark", "original__variant__version"))
    hints, penalties = list(work.hints.all()), penalties_of(work)
    with time_limit(SOLVING, "solving the new version"):
        variant = numbers.carried(old.variant, regrade.version.problem, match.converted, old.seed)
        broken = numbers.broken_conditions(variant)
    stored = StoredVariant.of(regrade.version, old.seed, variant.parameters, variant.posing)
    stored.variant = variant
    copies = [_copy(each, stored, regrade) for each in read]
    method, new_hints = _hints(work, hints, variant, match)
    notes = [f"These numbers break the condition {text}, and are kept." for text in broken]
    if any(p["verdict"] == Verdict.UNREADABLE for c in copies if c.marked for p in c.mark.parts.values()):
        notes.append("An answer cannot be read for its new part, and earns nothing.")
    return Reworked(
        work,
        read,
        stored,
        copies,
        new_hints,
        method,
        before=share_of(work.problem, Record.of(map(with_mark, read), hints, work.kept_share, penalties)),
        marked=share_of(work.problem, Record.of(copies, new_hints, None, penalties)),
        notes=notes,
    )


def still_current(reworked: Reworked) -> bool:
    """Lock the work, and say whether it is as it was read."""
    work = reworked.work
    return (
        variants.lock(work)
        and Work.objects.filter(pk=work.pk, kept_share=work.kept_share, method=work.method).exists()
        and list(work.variant.submissions.values_list("pk", "status"))
        == [(each.pk, each.status) for each in reworked.read]
        and work.hints.count() == len(reworked.hints)
    )


def store(reworked: Reworked, may_lower: bool) -> StoredVariant | None:
    """After `still_current`, in its transaction. Gives the variant that the work has left, if it has."""
    work = reworked.work
    kept = None if may_lower else share_to_keep(reworked.before, reworked.marked)
    if not reworked.alters and kept == work.kept_share:
        return None
    for submission in reworked.read:
        if submission.marked and not submission.mark.pk:
            Mark.objects.bulk_create([submission.mark], ignore_conflicts=True)
    reworked.variant.save()
    marks = [each.mark for each in reworked.copies if each.marked]
    Submission.objects.bulk_create(reworked.copies)
    Mark.objects.bulk_create(marks)
    Hint.objects.bulk_update(reworked.hints, ["shows"])
    Work.objects.filter(pk=work.pk).update(variant=reworked.variant, kept_share=kept, method=reworked.method)
    return work.variant


def share_to_keep(before: float | None, marked: float | None) -> float | None:
    return before if (before or 0) > (marked or 0) + _SAME else None


def renamed(hints: Iterable[Hint], keys: dict[str, str]) -> list[Hint]:
    """Unsaved copies, which show the same parts by other keys."""
    copies = [copy(hint) for hint in hints]
    for hint in copies:
        hint.shows = [keys[key] for key in hint.shows if key in keys]
    return copies


def _copy(submission: Submission, stored: StoredVariant, regrade: Regrade) -> Submission:
    """Always from what was typed, so that a later regrade can undo what an earlier one did."""
    typed = submission.original or submission
    old, new, match = typed.variant.variant, stored.variant, Match.of(regrade, typed.variant.version_id)
    pairs = [] if submission.is_attempt else match.pairs(old, new)
    made = Submission(
        variant=stored,
        original=typed,
        answers=texts.carried(typed.answers, old, new, match, typed.decimal_mark),
        unreadable={b.key: typed.unreadable[a.key] for a, b in pairs if a.key in typed.unreadable},
        decimal_mark=typed.decimal_mark,
        received_at=submission.received_at,
        token=submission.token,
        status=submission.status,
        collected=submission.collected,
    )
    if made.is_attempt:
        with time_limit(SOLVING, "marking an answer"):
            made.mark = mark_for(made)
    return made


def with_mark(submission: Submission) -> Submission:
    """One that is still waiting is given the mark that it would have had, unless that is what fails."""
    if submission.is_attempt and not submission.marked:
        try:
            with time_limit(SOLVING, "marking an answer"):
                submission.mark = mark_for(submission)
        except Exception:
            logger.exception("Could not mark submission %d on its old version", submission.pk)
    return submission


def _same_marks(old: Submission, new: Submission) -> bool:
    stored_form = Mark._meta.get_field("parts").get_prep_value
    return old.marked and bool(old.mark.pk) and stored_form(old.mark.parts) == stored_form(new.mark.parts)


def _hints(work: Work, hints: Sequence[Hint], variant: Variant, match: Match) -> tuple[str, list[Hint]]:
    """They cost and hold back what the student was told, and any new part that their steps answer."""
    keys = {before.key: after.key for before, after in match.pairs(work.variant.variant, variant)}
    carried = renamed(hints, keys)
    if not hints or variant is work.variant.variant:
        return work.method, carried
    for method in (work.method, ""):
        try:
            working = working_for(variant, method, work.problem.assignment.course.conventions)
        except Refused:
            continue
        held = set(keys.values())
        for hint in carried:
            hint.shows += [key for key in working.given_away_by(hint.step) if key not in held]
            held.update(hint.shows)
        return working.solution.method, carried
    return work.method, carried
