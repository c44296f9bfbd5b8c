"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from courses.models import AssignedProblem, Membership, Override, Work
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
    kept: bool = False  # it stands from before a regrade, whose marks give less
    overridden: bool = False  # it, or a score within it, was set by hand

    def hidden(self) -> "Score":
        return replace(self, earned=None, withheld=self.attempts > 0, kept=False, overridden=False)

    def overridden_by(self, points: Decimal | None) -> "Score":
        return self if points is None else replace(self, earned=points, kept=False, overridden=True)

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
        overridden=any(score.overridden for score in scores),
    )


def best(problem: AssignedProblem, scores: Iterable[Score]) -> Score:
    """Over one member's variants of a problem: the best one counts."""
    scores = list(scores)
    earned = max((score.earned for score in scores if score.earned is not None), default=None)
    kept = earned is not None and all(score.kept for score in scores if score.earned == earned)
    return replace(total(scores), possible=problem.points, earned=earned, kept=kept)


def share_of(problem: AssignedProblem, record: Record) -> float | None:
    """Of one variant, from 0 to 1. None until something is marked."""
    share = counted_share(charged(record.marked, record.hints, _share(problem)), _share(problem))
    return share if record.kept is None else max(share or 0, record.kept)


def score_of(problem: AssignedProblem, record: Record) -> Score:
    """Of one variant."""
    statuses, marked = [row[0] for row in record.submissions], record.marked
    earned = _points(problem, record)
    return Score(
        possible=problem.points,
        earned=earned,
        kept=record.kept is not None and _points(problem, record._replace(kept=None)) not in (earned, None),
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
    possible = best_possible_share(parts, record.marked, record.hints, _share(problem))
    return points_for(max(possible, record.kept or 0), problem.points)


def overrides_of(members: Members, problems: Sequence[AssignedProblem]) -> dict[tuple[int, int], Decimal]:
    """The points set by hand, by a member's id and a problem's. They scale with the problem's points."""
    worth = {problem.pk: problem.points for problem in problems}
    rows = Override.objects.filter(member__in=members, problem__in=problems).order_by("pk")
    latest = {row[:2]: row[2:] for row in rows.values_list("member", "problem", "points", "out_of")}
    return {
        whose: points_for(float(points / out_of) if out_of else 0, worth[whose[1]])
        for whose, (points, out_of) in latest.items()
        if points is not None
    }


def _points(problem: AssignedProblem, record: Record) -> Decimal | None:
    share = share_of(problem, record)
    return None if share is None else points_for(share, problem.points)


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
        self._overrides = overrides_of(members, problems)

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        whose = member.pk, problem.pk
        return (self._scores.get(whose) or Score(problem.points)).overridden_by(self._overrides.get(whose))

    def over(self, member: Membership, problems: Iterable[AssignedProblem]) -> Score:
        return total([self.of(member, problem) for problem in problems])
