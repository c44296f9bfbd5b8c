"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from django.db.models import F, QuerySet

from courses.models import AssignedProblem, Membership
from grader.models import Submission
from grader.scores import counted_score


@dataclass(frozen=True)
class Score:
    possible: Decimal
    earned: Decimal | None = None  # None until something is marked: not attempted is not zero
    attempts: int = 0
    waiting: int = 0  # attempts that have no mark yet

    @property
    def full(self) -> bool:
        return self.earned == self.possible


def points_for(share: float, possible: Decimal) -> Decimal:
    """To hundredths. Totals add these, so a row adds up as it is printed."""
    return (Decimal(f"{share:.12f}") * possible).quantize(Decimal("0.01"), ROUND_HALF_UP)


def show_points(points: Decimal) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def score_of(problem: AssignedProblem, submissions: Iterable[Submission]) -> Score:
    attempts = [submission for submission in submissions if submission.readable]
    share = counted_score(attempts)
    return Score(
        possible=problem.points,
        earned=None if share is None else points_for(share, problem.points),
        attempts=len(attempts),
        waiting=sum(not attempt.marked for attempt in attempts),
    )


def total(scores: Sequence[Score]) -> Score:
    earned = [score.earned for score in scores if score.earned is not None]
    return Score(
        possible=sum((score.possible for score in scores), Decimal(0)),
        earned=sum(earned, Decimal(0)) if earned else None,
        attempts=sum(score.attempts for score in scores),
        waiting=sum(score.waiting for score in scores),
    )


class Scores:
    """The scores of some members on some problems, read in one query."""

    def __init__(
        self, members: QuerySet[Membership] | Sequence[Membership], problems: Sequence[AssignedProblem]
    ) -> None:
        self._attempts: dict[tuple[int, int], list[Submission]] = defaultdict(list)
        attempts = (
            Submission.objects.filter(
                readable=True, variant__work__member__in=members, variant__work__problem__in=problems
            )
            .annotate(member_id=F("variant__work__member"), problem_id=F("variant__work__problem"))
            .select_related("mark")
            .defer("answers", "unreadable", "token")
            .order_by()
        )
        for attempt in attempts:
            self._attempts[attempt.member_id, attempt.problem_id].append(attempt)

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        return score_of(problem, self._attempts.get((member.pk, problem.pk), ()))

    def over(self, member: Membership, problems: Iterable[AssignedProblem]) -> Score:
        return total([self.of(member, problem) for problem in problems])
