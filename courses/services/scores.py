"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from courses.models import AssignedProblem, Membership, Override, SavedAnswers, Work
from courses.services import pools
from courses.services.deductions import Charged, best_possible_share, charged, counted_share
from courses.services.records import Record, records
from courses.services.terms import Members, Timetable
from grader.models import Status


class ByHand(NamedTuple):
    """The latest override. With neither points nor an excuse, it was withdrawn."""

    points: Decimal | None = None
    excused: bool = False


@dataclass(frozen=True)
class Score:
    possible: Decimal
    earned: Decimal | None = None  # None until something is marked: not attempted is not zero
    attempts: int = 0
    waiting: int = 0  # attempts that have no mark yet, and an ended exam's answers that are not yet in
    late: int = 0  # submissions that came after the close, and are not counted
    withheld: bool = False  # there are attempts, whose marks the reader may not see yet
    kept: bool = False  # it stands from before a regrade, whose marks give less
    overridden: bool = False  # it, or a score within it, was set by hand
    penalised: bool = False  # it would be higher but for a late penalty
    excused: bool = False  # wholly. What is excused is neither earned nor possible.
    given: bool = True  # False for a problem of a pool that the student did not get

    def hidden(self) -> "Score":
        withheld = self.attempts > 0 and not self.excused
        return replace(self, earned=None, withheld=withheld, kept=False, overridden=False, penalised=False)

    def overridden_by(self, hand: ByHand | None) -> "Score":
        if hand is None or hand == ByHand():
            return self
        settled = replace(self, earned=hand.points, kept=False, penalised=False)
        if hand.excused:
            return replace(settled, possible=Decimal(0), waiting=0, excused=True)
        return replace(settled, overridden=True)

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
    possible = sum((score.possible for score in scores), Decimal(0))
    return Score(
        possible=possible,
        earned=sum(earned, Decimal(0)) if earned else None,
        attempts=sum(score.attempts for score in scores),
        waiting=sum(score.waiting for score in scores),
        late=sum(score.late for score in scores),
        withheld=any(score.withheld for score in scores),
        overridden=any(score.overridden for score in scores),
        penalised=any(score.penalised for score in scores),
        excused=not possible and any(score.excused for score in scores),
    )


def best(problem: AssignedProblem, scores: Iterable[Score]) -> Score:
    """Over one member's variants of a problem: the best one counts."""
    scores = list(scores)
    earned = max((score.earned for score in scores if score.earned is not None), default=None)
    kept = earned is not None and all(score.kept for score in scores if score.earned == earned)
    return replace(total(scores), possible=problem.points, earned=earned, kept=kept)


def share_of(problem: AssignedProblem, record: Record) -> float | None:
    """Of one variant, from 0 to 1. None until something is marked."""
    assignment = problem.assignment
    attempts = _charged(problem, record)[-1 if assignment.rules.sitting else 0 :]
    share = counted_share(attempts, _share(problem), assignment.last_counts)
    return share if record.kept is None else max(share or 0, record.kept)


def score_of(problem: AssignedProblem, record: Record) -> Score:
    """Of one variant."""
    statuses, marked = [row[0] for row in record.submissions], record.marked
    earned = _points(problem, record)
    return Score(
        possible=problem.points,
        earned=earned,
        kept=record.kept is not None and _points(problem, record._replace(kept=None)) not in (earned, None),
        penalised=_late(record) and _points(problem, record._replace(penalties=())) != earned,
        attempts=statuses.count(Status.ATTEMPT),
        waiting=statuses.count(Status.ATTEMPT) - len(marked),
        late=statuses.count(Status.LATE),
    )


def points_of_each(problem: AssignedProblem, record: Record) -> list[Decimal]:
    """Of each marked attempt by itself, less what hints and lateness take."""
    attempts = _charged(problem, record)
    return [points_for(counted_share([each], _share(problem)) or 0, problem.points) for each in attempts]


def still_worth(work: Work, record: Record) -> Decimal:
    """The most that a variant can come to score."""
    parts, problem = work.variant.variant.parts, work.problem
    possible = best_possible_share(parts, record.marked, record.hints, _share(problem))
    return points_for(max(possible, record.kept or 0), problem.points)


def overrides_of(members: Members, problems: Sequence[AssignedProblem]) -> dict[tuple[int, int], ByHand]:
    """By a member's id and a problem's. Points set by hand scale with the problem's points."""
    worth = {problem.pk: problem.points for problem in problems}
    rows = Override.objects.filter(member__in=members, problem__in=problems).order_by("pk")
    latest = {
        row[:2]: row[2:] for row in rows.values_list("member", "problem", "points", "out_of", "excused")
    }
    return {
        whose: ByHand(
            None if points is None else points_for(float(points / out_of) if out_of else 0, worth[whose[1]]),
            excused,
        )
        for whose, (points, out_of, excused) in latest.items()
    }


def _charged(problem: AssignedProblem, record: Record) -> list[Charged]:
    return charged(record.marked, record.hints, _share(problem), record.penalties)


def _late(record: Record) -> bool:
    return (
        bool(record.penalties and record.submissions) and record.submissions[-1][1] > record.penalties[0][0]
    )


def _points(problem: AssignedProblem, record: Record) -> Decimal | None:
    share = share_of(problem, record)
    return None if share is None else points_for(share, problem.points)


def _share(problem: AssignedProblem) -> float:
    return problem.assignment.follow_through / 100


class Scores:
    """The scores of some members on some problems, worked out as their records stream past.

    `problems` are all those of their assignments, with their `pool` and their assignment's `course` at hand.
    """

    def __init__(self, members: Members, problems: Sequence[AssignedProblem]) -> None:
        by_id = {problem.pk: problem for problem in problems}
        self.timetable = Timetable({problem.assignment for problem in problems}, members)
        self._pools = pools.by_pool(problems)
        self._scores: dict[tuple[int, int], Score] = {}
        for member_id, pk, variants in records(members, problems):
            problem = by_id[pk]
            penalties = self.timetable.of(member_id, problem.assignment).penalties
            each = (score_of(problem, record._replace(penalties=penalties)) for record in variants.values())
            self._scores[member_id, pk] = best(problem, each)
        self._overrides = overrides_of(members, problems)
        self._count_uncollected(members, by_id)

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        if problem.pool and problem not in self.given(member, self._pools[problem.pool]):
            return Score(Decimal(0), given=False)
        return self._of(member, problem)

    def over(self, member: Membership, problems: Sequence[AssignedProblem]) -> Score:
        """One problem, or whole assignments. Of a pool no more count than its number, the best first."""
        if len(problems) == 1:
            return self.of(member, problems[0])
        given = self.given(member, problems)
        scores = [self._of(member, problem) for problem in given if not problem.pool_id]
        for pool, among in pools.by_pool(given).items():
            theirs = [self._of(member, problem) for problem in among]
            scores += sorted(theirs, key=lambda score: -(score.earned or 0))[: pool.picks]
        return total(scores)

    def given(self, member: Membership, problems: Sequence[AssignedProblem]) -> list[AssignedProblem]:
        def holds(problem: AssignedProblem) -> bool:
            score = self._scores.get((member.pk, problem.pk))
            return bool(score and score.attempts) or (member.pk, problem.pk) in self._overrides

        return list(problems) if member.teaches else pools.picked(member.pk, problems, holds)

    def _of(self, member: Membership, problem: AssignedProblem) -> Score:
        whose = member.pk, problem.pk
        return (self._scores.get(whose) or Score(problem.points)).overridden_by(self._overrides.get(whose))

    def _count_uncollected(self, members: Members, problems: dict[int, AssignedProblem]) -> None:
        in_exams = [pk for pk, problem in problems.items() if problem.assignment.rules.sitting]
        saved = SavedAnswers.objects.filter(work__member__in=members, work__problem__in=in_exams)
        for member_id, pk in saved.values_list("work__member", "work__problem"):
            if self.timetable.of(member_id, problems[pk].assignment).closed:
                score = self._scores.get((member_id, pk)) or Score(problems[pk].points)
                self._scores[member_id, pk] = replace(score, waiting=score.waiting + 1)
