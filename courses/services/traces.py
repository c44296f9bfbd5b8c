"""Which kinds of row hang from a member's work. Most work has few, and one query saves asking for each."""

from typing import Any, NamedTuple

from django.db.models import Exists, QuerySet

from courses.models import Hint, Outcome, Override, SavedAnswers, Work
from grader.models import Submission
from problems.prepared import Prepared


class Traces(NamedTuple):
    submissions: bool = False
    saved: bool = False
    hints: bool = False
    regrades: bool = False
    overrides: bool = False
    other_variants: bool = False


def traces_of(work: Work) -> Traces:
    return Traces(*_traces.first(work.pk, work.variant_id, work.problem_id, work.member_id) or ())


@Prepared
def _traces(work: int, variant: int, problem: int, member: int) -> QuerySet[Any, tuple[Any, ...]]:
    return Work.objects.filter(pk=work).values_list(
        Exists(Submission.objects.filter(variant=variant)),
        Exists(SavedAnswers.objects.filter(work=work)),
        Exists(Hint.objects.filter(work=work)),
        Exists(Outcome.objects.filter(work=work)),
        Exists(Override.objects.filter(problem=problem, member=member)),
        Exists(Work.objects.filter(problem=problem, member=member).exclude(pk=work)),
    )
