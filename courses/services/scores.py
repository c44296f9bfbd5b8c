"""Points. Every page and every export takes its numbers from here, so they cannot disagree."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import cache, partial
from itertools import groupby
from operator import itemgetter, mul
from typing import Any, NamedTuple

from courses.models import AssignedProblem, Membership, Override, Pool, SavedAnswers, Work
from courses.services import pools
from courses.services.deductions import (
    Charged,
    Penalties,
    best_possible_share,
    charged,
    counted_share,
    penalty_at,
)
from courses.services.records import Outline, Record, outlines
from courses.services.terms import Members, Timetable
from grader.models import Status
from grader.scores import score_alone

Watch = Callable[[AssignedProblem, Outline, Penalties], None]

_ATTEMPT = Status.ATTEMPT.value


class ByHand(NamedTuple):
    """The latest override. With neither points nor an excuse, it was withdrawn."""

    points: Decimal | None = None
    excused: bool = False


@dataclass(frozen=True, slots=True)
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
    under_way: bool = False  # answers are saved in an exam that has not ended
    spare: bool = False  # better ones fill its pool's number, as can happen after a merge
    given: bool = True  # False for a problem of a pool that the student did not get

    def hidden(self) -> "Score":
        withheld = self.attempts > 0 and not self.excused
        return replace(
            self, earned=None, withheld=withheld, kept=False, overridden=False, penalised=False, spare=False
        )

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


class _Scorer:
    """Gives what `score_of` does, for one problem. What many of a class share is worked out once."""

    def __init__(self, problem: AssignedProblem) -> None:
        self._problem, self._last = problem, problem.assignment.last_counts
        self._alone: Callable[..., Any] = cache(partial(score_alone, follow_through=_share(problem)))
        self._plain = cache(partial(_plain_score, problem.points))
        self._timeless: dict[Hashable, Score] = {}

    def score(self, outline: Outline, penalties: Penalties) -> Score:
        _, _, statuses, _, digests, hints, kept = outline
        late = penalties and outline.arrival(-1) > penalties[0][0]
        if not hints and kept is None and (score := self._from_shares(outline, penalties if late else ())):
            return score
        if hints or late:
            return score_of(self._problem, outline.record(penalties))
        if (history := (statuses, digests, kept)) not in self._timeless:
            self._timeless[history] = score_of(self._problem, outline.record(()))
        return self._timeless[history]

    def _from_shares(self, outline: Outline, penalties: Penalties) -> Score | None:
        """None unless there are marks, and each can be scored by itself."""
        statuses, digests = outline.statuses, outline.digests
        marked: Sequence[int] = range(len(digests))
        if None in digests or statuses.count(_ATTEMPT) < len(statuses):
            marked = [i for i in marked if digests[i] is not None and statuses[i] == _ATTEMPT]
            digests = tuple(digests[i] for i in marked)
        shares = list(map(self._alone, digests))
        if not shares or None in shares:
            return None
        share = on_time = shares[-1] if self._last else max(shares)
        if penalties:
            left = [1 - penalty_at(outline.arrival(i), penalties) for i in marked]
            share = on_time * left[-1] if self._last else max(map(mul, shares, left))
        return self._plain(share, on_time, statuses, len(shares))


def _plain_score(
    possible: Decimal, share: float, on_time: float, statuses: Sequence[str], marks: int
) -> Score:
    earned, attempts = points_for(share, possible), statuses.count(_ATTEMPT)
    penalised = share != on_time and earned != points_for(on_time, possible)
    return Score(
        possible, earned, attempts, attempts - marks, statuses.count(Status.LATE), penalised=penalised
    )


class Scores:
    """The scores of some members on some problems, worked out as their records stream past.

    `problems` are all those of their assignments, with their `pool` and their assignment's `course` at hand.
    `watch` is shown each variant's outline, which saves whoever needs more of it from reading them all again.
    """

    def __init__(
        self, members: Members, problems: Sequence[AssignedProblem], watch: Watch | None = None
    ) -> None:
        by_id = {problem.pk: problem for problem in problems}
        self.timetable = Timetable({problem.assignment for problem in problems}, members)
        self._pools = pools.by_pool(problems)
        self._scores: dict[tuple[int, int], Score] = {}
        self._score(members, by_id, watch)
        self._overrides = overrides_of(members, problems)
        self._count_uncollected(members, by_id)

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        if not problem.pool:
            return self._of(member, problem)
        given = self.given(member, self._pools[problem.pool])
        if problem not in given:
            return Score(Decimal(0), given=False)
        score = self._of(member, problem)
        return score if problem in self._counting(member, problem.pool, given) else replace(score, spare=True)

    def over(self, member: Membership, problems: Sequence[AssignedProblem]) -> Score:
        """One problem, or whole assignments."""
        if len(problems) == 1:
            return self.of(member, problems[0])
        scores = [self._of(member, problem) for problem in problems if not problem.pool_id]
        pooled = [problem for problem in problems if problem.pool_id]
        for pool, among in pools.by_pool(pooled and self.given(member, pooled)).items():
            scores += [self._of(member, problem) for problem in self._counting(member, pool, among)]
        return total(scores)

    def given(self, member: Membership, problems: Sequence[AssignedProblem]) -> list[AssignedProblem]:
        def holds(problem: AssignedProblem) -> bool:
            score = self._scores.get((member.pk, problem.pk))
            return bool(score and score.attempts) or (member.pk, problem.pk) in self._overrides

        return list(problems) if member.teaches else pools.picked(member.pk, problems, holds)

    def _counting(
        self, member: Membership, pool: Pool, given: list[AssignedProblem]
    ) -> list[AssignedProblem]:
        """Of a pool no more count than its number, the best first."""
        if len(given) <= pool.picks:
            return given
        return sorted(given, key=lambda problem: -(self._of(member, problem).earned or 0))[: pool.picks]

    def _score(self, members: Members, problems: dict[int, AssignedProblem], watch: Watch | None) -> None:
        scorers = {pk: _Scorer(problem) for pk, problem in problems.items()}
        assignments = {problem.assignment_id: problem.assignment for problem in problems.values()}
        for member_id, theirs in groupby(outlines(members, list(problems.values())), itemgetter(0)):
            penalties = {pk: self.timetable.of(member_id, each).penalties for pk, each in assignments.items()}
            for outline in theirs:
                problem, whose = problems[outline.problem_id], outline[:2]
                score = scorers[problem.id].score(outline, penalties[problem.assignment_id])
                earlier = self._scores.get(whose)
                self._scores[whose] = best(problem, [earlier, score]) if earlier else score
                if watch:
                    watch(problem, outline, penalties[problem.assignment_id])

    def _of(self, member: Membership, problem: AssignedProblem) -> Score:
        whose = member.id, problem.id
        score = self._scores.get(whose) or Score(problem.points)
        return score.overridden_by(self._overrides[whose]) if whose in self._overrides else score

    def _count_uncollected(self, members: Members, problems: dict[int, AssignedProblem]) -> None:
        in_exams = [pk for pk, problem in problems.items() if problem.assignment.rules.sitting]
        saved = SavedAnswers.objects.filter(work__member__in=members, work__problem__in=in_exams)
        for member_id, pk in saved.values_list("work__member", "work__problem"):
            closed = self.timetable.of(member_id, problems[pk].assignment).closed
            score = self._scores.get((member_id, pk)) or Score(problems[pk].points)
            self._scores[member_id, pk] = replace(score, waiting=score.waiting + closed, under_way=not closed)
