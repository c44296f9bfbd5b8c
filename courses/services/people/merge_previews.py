"""What merging two students would do, found by doing it and taking it back."""

from typing import NamedTuple

from django.db import transaction

from courses.models import AssignedProblem, Membership, Work
from courses.services import pools, saving, variants
from courses.services.class_scores import Scores
from courses.services.people import merging
from courses.services.scores import Score


class Line(NamedTuple):
    problem: AssignedProblem
    kept: Score
    other: Score
    merged: Score

    @property
    def scores(self) -> tuple[Score, Score, Score]:
        return self.kept, self.other, self.merged

    @property
    def lowered(self) -> bool:
        """Only a score set by hand can do that."""
        best = max(self.kept.earned or 0, self.other.earned or 0)
        return not self.merged.excused and (self.merged.earned or 0) < best


class Preview(NamedTuple):
    merged: Membership  # to be shown, never saved
    sections: list[str]
    lines: list[Line]  # the problems on which either has anything
    stranded: list[AssignedProblem]  # on which something typed could no longer be submitted


def preview(kept: Membership, other: Membership) -> Preview:
    """Raises Refused where merging would."""
    problems = list(
        AssignedProblem.objects.filter(assignment__course=kept.course_id)
        .select_related("assignment__course", "version", "pool")
        .order_by("assignment__due_at", "assignment", "position")
    )
    before = Scores([kept, other], problems)
    apart = [(problem, before.of(kept, problem), before.of(other, problem)) for problem in problems]
    already = {work.pk for member in (kept, other) for work in _stranded(member)}
    with transaction.atomic():
        merged = merging.merge(kept, other)
        after = Scores([merged], problems)
        lines = [
            Line(problem, own, theirs, after.of(merged, problem))
            for problem, own, theirs in apart
            if any(score.attempts or score.overridden or score.excused for score in (own, theirs))
        ]
        sections = [section.name for section in merged.sections.all()]
        stranded = [work.problem for work in _stranded(merged) if work.pk not in already]
        transaction.set_rollback(True)
    return Preview(merged, sections, lines, stranded)


def _stranded(member: Membership) -> list[Work]:
    """Unsent answers to a variant that is not their present one, or to a problem that is not their pick."""
    typed = member.work.exclude(saved=None).select_related("problem__assignment", "problem__version")
    return [
        work
        for work in typed
        if not (variants.is_present(work) and pools.is_given(member, work.problem)) and saving.unsent(work)
    ]
