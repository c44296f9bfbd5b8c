"""Answers from a page opened before a regrade. Its fields are those of the variant that it showed."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from courses.models import Outcome, Regrade, Work
from courses.services.records import Record, penalties_of
from courses.services.regrading import carrying, texts
from courses.services.regrading.matching import Match
from courses.services.scores import share_of
from grader.marking import check_readable
from grader.models import Mark, Status, Submission
from problems.models import StoredVariant


def seen_variant(work: Work, named: str) -> StoredVariant | None:
    """The one of the work's variants that a page names. A page that names none is older than any regrade."""
    if named == str(work.variant_id):
        return work.variant
    earlier = StoredVariant.objects.filter(left_in__work=work).select_related("version").order_by("pk")
    if not named:
        return earlier.first() or work.variant
    return next((each for each in earlier if str(each.pk) == named), None)


def carried_answers(work: Work, seen: StoredVariant, answers: Mapping[str, str]) -> dict[str, str]:
    """Under the parts that the work has now. Raises Uncarried."""
    if seen == work.variant:
        return dict(answers)
    match, decimal_mark = (
        Match.of(_latest(work), seen.version_id),
        work.problem.assignment.course.decimal_mark,
    )
    return texts.carried(answers, seen.variant, work.variant.variant, match, decimal_mark)


@dataclass(frozen=True)
class Crossing:
    """A submission that crossed with a regrade. It is treated as if it had come just before."""

    work: Work
    typed: Submission  # unsaved, on the variant that the page showed, with its mark there

    @classmethod
    def of(cls, work: Work, seen: StoredVariant, answers: Mapping[str, str], arrival: datetime) -> "Crossing":
        """It marks, so call it in no transaction."""
        decimal_mark = work.problem.assignment.course.decimal_mark
        typed = Submission(
            variant=seen, answers=dict(answers), received_at=arrival, decimal_mark=decimal_mark
        )
        if not check_readable(seen.variant, answers, decimal_mark):
            carrying.with_mark(typed)
        return cls(work, typed)

    def store(self, copy: Submission) -> None:
        """Under the work's lock, once the carried answers are stored as `copy`."""
        typed = self.typed
        if copy.original_id or typed.variant.submissions.filter(token=copy.token).exists():
            return
        typed.token, typed.status = copy.token, copy.status
        mark = typed.mark if typed.marked and copy.is_attempt else None
        typed.save()
        copy.original = typed
        copy.save(update_fields=["original"])
        if mark:
            Mark.objects.bulk_create([mark])
            self._keep_score()

    def _keep_score(self) -> None:
        """Unless scores may fall, or the student has made an attempt on a later page and so knew better."""
        work, seen, regrade = self.work, self.typed.variant, _latest(self.work)
        since = Outcome.objects.filter(work=work, earlier__gte=seen.pk)
        attempts = work.variant.submissions.filter(status=Status.ATTEMPT)
        if (
            since.filter(regrade__may_lower=True).exists()
            or attempts.exclude(original__variant__lte=seen.pk).exists()
        ):
            return
        pairs = Match.of(regrade, seen.version_id).pairs(seen.variant, work.variant.variant)
        hints = carrying.renamed(work.hints.all(), {after.key: before.key for before, after in pairs})
        kept = Work.objects.values_list("kept_share", flat=True).get(pk=work.pk)
        work.kept_share = share_of(
            work.problem, Record.of(seen.submissions.select_related("mark"), hints, kept, penalties_of(work))
        )
        work.save(update_fields=["kept_share"])


def _latest(work: Work) -> Regrade:
    """The one that gave the work its variant."""
    return Regrade.objects.filter(outcomes__in=work.outcomes.exclude(earlier=None)).latest("applied_at")
