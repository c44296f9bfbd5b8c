"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from courses.models import AssignedProblem, Override, Work
from courses.services.deductions import Charged, Counted, best_possible_share, charged, counted, counted_share
from courses.services.records import Record
from courses.services.terms import Members
from grader.models import Status


class ByHand(NamedTuple):
    """The latest override. With neither points nor an excuse, it was withdrawn."""

    points: Decimal | None = None
    excused: bool = False


class Score(NamedTuple):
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
    under_way: bool = False  # answers are saved in an exam that has not ended
    spare: bool = False  # better ones fill its pool's number, as can happen after a merge
    given: bool = True  # False for a problem of a pool that the student did not get

    def hidden(self) -> "Score":
        withheld = self.attempts > 0 and not self.excused
        return self._replace(
            earned=None, withheld=withheld, kept=False, overridden=False, penalised=False, spare=False
        )

    def overridden_by(self, hand: ByHand | None) -> "Score":
        if hand is None or hand == ByHand():
            return self
        settled = self._replace(earned=hand.points, kept=False, penalised=False)
        if hand.excused:
            return settled._replace(possible=Decimal(0), waiting=0, excused=True)
        return settled._replace(overridden=True)

    @property
    def full(self) -> bool:
        return self.earned == self.possible


def points_for(share: float, possible: Decimal) -> Decimal:
    """To hundredths. Totals add these, so a row adds up as it is printed."""
    return (Decimal(f"{share:.12f}") * possible).quantize(Decimal("0.01"), ROUND_HALF_UP)


def show_points(points: Decimal) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def total(scores: Sequence[Score]) -> Score:
    possible, earned = Decimal(0), None
    attempts = waiting = late = 0
    withheld = overridden = penalised = excused = under_way = False
    for score in scores:  # in one pass, since a gradebook does this for every cell
        possible += score.possible
        if score.earned is not None:
            earned = score.earned + (earned or 0)
        attempts += score.attempts
        waiting += score.waiting
        late += score.late
        withheld |= score.withheld
        overridden |= score.overridden
        penalised |= score.penalised
        excused |= score.excused
        under_way |= score.under_way
    return Score(
        possible=possible,
        earned=earned,
        attempts=attempts,
        waiting=waiting,
        late=late,
        withheld=withheld,
        overridden=overridden,
        penalised=penalised,
        excused=excused and not possible,
        under_way=under_way,
    )


def best(problem: AssignedProblem, scores: Iterable[Score]) -> Score:
    """Over one member's variants of a problem: the best one counts."""
    scores = list(scores)
    earned = max((score.earned for score in scores if score.earned is not None), default=None)
    kept = earned is not None and all(score.kept for score in scores if score.earned == earned)
    return total(scores)._replace(possible=problem.points, earned=earned, kept=kept)


def counted_in(problem: AssignedProblem, record: Record) -> Counted | None:
    assignment = problem.assignment
    attempts = _charged(problem, record)[-1 if assignment.rules.sitting else 0 :]
    return counted(attempts, _share(problem), assignment.last_counts)


def share_of(problem: AssignedProblem, record: Record) -> float | None:
    """Of one variant, from 0 to 1. None until something is marked."""
    return _or_kept(counted_in(problem, record), record.kept)


def score_of(problem: AssignedProblem, record: Record) -> Score:
    """Of one variant."""
    return score_from(counted_in(problem, record), problem, record)


def score_from(attempt: Counted | None, problem: AssignedProblem, record: Record) -> Score:
    """`score_of`, for a caller who has found what is `counted_in` the record."""
    statuses, kept = [row[0] for row in record.submissions], record.kept
    earned, attempts = _points(problem, _or_kept(attempt, kept)), statuses.count(Status.ATTEMPT)
    on_time = _points(problem, share_of(problem, record._replace(penalties=()))) if _late(record) else earned
    return Score(
        possible=problem.points,
        earned=earned,
        kept=kept is not None and _points(problem, _or_kept(attempt, None)) not in (earned, None),
        penalised=on_time != earned,
        attempts=attempts,
        waiting=attempts - len(record.marked),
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


def _or_kept(attempt: Counted | None, kept: float | None) -> float | None:
    share = attempt.share if attempt else None
    return share if kept is None else max(share or 0, kept)


def _points(problem: AssignedProblem, share: float | None) -> Decimal | None:
    return None if share is None else points_for(share, problem.points)


def _share(problem: AssignedProblem) -> float:
    return problem.assignment.follow_through / 100
