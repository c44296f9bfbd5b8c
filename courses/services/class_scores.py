"""The scores of many members at once. They are those of `scores.py`, found with less work."""

from collections.abc import Callable, Hashable, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from itertools import groupby
from operator import itemgetter, mul
from typing import Any

from courses.models import AssignedProblem, Membership, Pool, SavedAnswers
from courses.services import pools
from courses.services.deductions import Penalties, penalty_at
from courses.services.records import Outline, outlines
from courses.services.scores import Score, best, overrides_of, points_for, score_of, total
from courses.services.terms import Members, Timetable
from grader.models import Status
from grader.scores import parts_in, score_alone

Watch = Callable[[AssignedProblem, Outline, Penalties], None]

_ATTEMPT = Status.ATTEMPT.value


class _Scorer:
    """Gives what `score_of` does, for one problem. What many of a class share is worked out once."""

    def __init__(self, problem: AssignedProblem) -> None:
        self.problem, self.assignment_id = problem, problem.assignment_id
        self._last, follow_through = problem.assignment.last_counts, problem.assignment.follow_through / 100
        self._alone: Callable[..., Any] = cache(lambda digest: score_alone(digest, follow_through))
        self._parts = cache(parts_in)
        self._on_time: dict[Hashable, Score] = {}

    def score(self, outline: Outline, penalties: Penalties) -> Score:
        _, _, statuses, _, digests, hints, kept = outline
        late = penalties and outline.arrival(-1) > penalties[0][0]
        if hints or late or kept is not None:
            plain = not hints and kept is None and self._from_shares(outline, penalties)
            return plain or score_of(self.problem, outline.record(penalties, self._parts))
        if score := self._on_time.get(history := statuses + digests):
            return score
        if (score := self._from_shares(outline, ())) and len(digests) > 1:
            return score  # quick, and too varied to be worth its memory
        self._on_time[history] = score = score or score_of(self.problem, outline.record((), self._parts))
        return score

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
        return _plain_score(self.problem.points, share, on_time, statuses, len(shares))


@lru_cache(maxsize=4096)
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
        self._pooled = {problem.id for problem in problems if problem.pool_id}
        self._scores: dict[tuple[int, int], Score] = {}
        self._score(members, by_id, watch)
        self._overrides = overrides_of(members, problems)
        self._count_uncollected(members, by_id)

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        if problem.id not in self._pooled or not problem.pool:
            return self._of(member, problem)
        given = self.given(member, self._pools[problem.pool])
        if problem not in given:
            return Score(Decimal(0), given=False)
        score = self._of(member, problem)
        return score if problem in self._counting(member, problem.pool, given) else score._replace(spare=True)

    def over(self, member: Membership, problems: Sequence[AssignedProblem]) -> Score:
        """One problem, or whole assignments."""
        if len(problems) == 1:
            return self.of(member, problems[0])
        scores = [self._of(member, problem) for problem in problems if problem.id not in self._pooled]
        if len(scores) == len(problems):
            return total(scores)
        pooled = [problem for problem in problems if problem.id in self._pooled]
        for pool, among in pools.by_pool(self.given(member, pooled)).items():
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
                scorer, whose = scorers[outline.problem_id], outline[:2]
                own = penalties[scorer.assignment_id]
                score, earlier = scorer.score(outline, own), self._scores.get(whose)
                self._scores[whose] = best(scorer.problem, [earlier, score]) if earlier else score
                if watch:
                    watch(scorer.problem, outline, own)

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
            self._scores[member_id, pk] = score._replace(waiting=score.waiting + closed, under_way=not closed)
