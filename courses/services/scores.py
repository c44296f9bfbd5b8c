"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from courses.models import AssignedProblem, Membership, Work
from courses.services.hint_costs import best_possible_share, charged, counted_share
from courses.services.records import Members, Record, records
from grader.models import Status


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


def best(problem: AssignedProblem, scores: Iterable[Score]) -> Score:
    """Over one member's variants of a problem: the best one counts."""
    scores = list(scores)
    earned = max((score.earned for score in scores if score.earned is not None), default=None)
    return replace(total(scores), possible=problem.points, earned=earned)


def score_of(problem: AssignedProblem, record: Record) -> Score:
    """Of one variant."""
    statuses, marked, follow_through = [row[0] for row in record.submissions], record.marked, _share(problem)
    share = counted_share(charged(marked, record.hints, follow_through), follow_through)
    return Score(
        possible=problem.points,
        earned=None if share is None else points_for(share, problem.points),
        attempts=statuses.count(Status.ATTEMPT),
        waiting=statuses.count(Status.ATTEMPT) - len(marked),
        late=statuses.count(Status.LATE),
    )


def points_of_each(problem: AssignedProblem, record: Record) -> list[Decimal]:
    """Of each marked attempt by itself, less what hints had taken by then."""
    attempts = charged(record.marked, record.hints, _share(problem))
    return [points_for(counted_share([each], _share(problem)) or 0, problem.points) for each in attempts]


def still_worth(work: Work, record: Record) -> Decimal:
    """The most that a variant can come to score."""
    parts, problem = work.variant.variant.parts, work.problem
    return points_for(
        best_possible_share(parts, record.marked, record.hints, _share(problem)), problem.points
    )


def _share(problem: AssignedProblem) -> float:
    return problem.assignment.follow_through / 100


class Scores:
    """The scores of some members on some problems, worked out as their records stream past."""

    def __init__(self, members: Members, problems: Sequence[AssignedProblem]) -> None:
        by_id = {problem.pk: problem for problem in problems}
        self._scores = {
            (member_id, pk): best(by_id[pk], (score_of(by_id[pk], record) for record in variants.values()))
            for member_id, pk, variants in records(members, problems)
        }

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        return self._scores.get((member.pk, problem.pk)) or Score(problem.points)

    def over(self, member: Membership, problems: Iterable[AssignedProblem]) -> Score:
        return total([self.of(member, problem) for problem in problems])
