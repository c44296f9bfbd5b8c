"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from itertools import groupby
from operator import itemgetter

from django.db.models import QuerySet

from courses.models import AssignedProblem, Membership
from grader.models import Status, Submission
from grader.scores import MarkedParts, counted_score


@dataclass(frozen=True)
class Score:
    possible: Decimal
    earned: Decimal | None = None  # None until something is marked: not attempted is not zero
    attempts: int = 0
    waiting: int = 0  # attempts that have no mark yet
    late: int = 0  # submissions that came after the close, and are not counted
    withheld: bool = False  # there are attempts, whose marks the reader may not see yet

    def hidden(self) -> "Score":
        return replace(self, earned=None, withheld=self.attempts > 0)

    @property
    def full(self) -> bool:
        return self.earned == self.possible


def points_for(share: float, possible: Decimal) -> Decimal:
    """To hundredths. Totals add these, so a row adds up as it is printed."""
    return (Decimal(f"{share:.12f}") * possible).quantize(Decimal("0.01"), ROUND_HALF_UP)


def show_points(points: Decimal) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def total(scores: Sequence[Score]) -> Score:
    earned = [score.earned for score in scores if score.earned is not None]
    return Score(
        possible=sum((score.possible for score in scores), Decimal(0)),
        earned=sum(earned, Decimal(0)) if earned else None,
        attempts=sum(score.attempts for score in scores),
        waiting=sum(score.waiting for score in scores),
        late=sum(score.late for score in scores),
        withheld=any(score.withheld for score in scores),
    )


def score_of(problem: AssignedProblem, submissions: Iterable[Submission]) -> Score:
    """Of one member's submissions, in the order of their arrival."""
    return _score(problem, [(s.status, s.mark.parts if s.marked else None) for s in submissions])


def _score(problem: AssignedProblem, submissions: Sequence[tuple[str, MarkedParts | None]]) -> Score:
    attempts = [parts for status, parts in submissions if status == Status.ATTEMPT]
    marked = [parts for parts in attempts if parts is not None]
    possible, share = problem.points, counted_score(marked, problem.assignment.follow_through / 100)
    return Score(
        possible=possible,
        earned=None if share is None else points_for(share, possible),
        attempts=len(attempts),
        waiting=len(attempts) - len(marked),
        late=sum(status == Status.LATE for status, _ in submissions),
    )


class Scores:
    """The scores of some members on some problems, read in one query."""

    def __init__(
        self, members: QuerySet[Membership] | Sequence[Membership], problems: Sequence[AssignedProblem]
    ) -> None:
        by_id = {problem.pk: problem for problem in problems}
        # Plain rows, scored as they stream past: a large class has too many to build models of, or to hold.
        member, problem = "variant__work__member", "variant__work__problem"
        rows = (
            Submission.objects.filter(variant__work__member__in=members, variant__work__problem__in=problems)
            .order_by(member, problem, "received_at", "pk")
            .values_list(member, problem, "status", "mark__parts")
        )
        self._scores = {
            (member_id, problem_id): _score(by_id[problem_id], [row[2:] for row in theirs])
            for (member_id, problem_id), theirs in groupby(rows.iterator(), itemgetter(0, 1))
        }

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        return self._scores.get((member.pk, problem.pk)) or Score(problem.points)

    def over(self, member: Membership, problems: Iterable[AssignedProblem]) -> Score:
        return total([self.of(member, problem) for problem in problems])
