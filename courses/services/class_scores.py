"""The scores of many members at once, with their pools and overrides."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

from courses.models import AssignedProblem, Membership, Pool, SavedAnswers
from courses.services import pools
from courses.services.records import briefs, hints_of
from courses.services.scorer import Scored, Scorer
from courses.services.scores import Score, overrides_of, total
from courses.services.terms import Members, Timetable

_NOT_GIVEN = Score(Decimal(0), given=False)


class Scores:
    """The scores of some members on some problems, worked out as their submissions stream past.

    `problems` are all those of their assignments, with their `pool` and their assignment's `course` at hand.
    """

    def __init__(self, members: Members, problems: Sequence[AssignedProblem]) -> None:
        by_id = {problem.pk: problem for problem in problems}
        self.timetable = Timetable({problem.assignment for problem in problems}, members)
        self._pools = {pool.pk: (pool, among) for pool, among in pools.by_pool(problems).items()}
        self._pool_of = {problem.id: problem.pool_id for problem in problems if problem.pool_id}
        blank = {problem.id: Scored(Score(problem.points)) for problem in problems}
        self._scored: dict[int, dict[int, Scored]] = defaultdict(blank.copy)  # by member and problem
        self._drawn: dict[tuple[int, int], dict[int, bool]] = {}
        self._score(members, by_id, blank)
        self._count_uncollected(members, by_id)
        self._overrides = overrides_of(members, problems)
        for (member_id, pk), hand in self._overrides.items():
            self._replace(member_id, pk, self._scored[member_id][pk].score.overridden_by(hand))

    def of(self, member: Membership, problem: AssignedProblem) -> Score:
        return self.scored(member, problem).score

    def scored(self, member: Membership, problem: AssignedProblem) -> Scored:
        scored = self._scored[member.id][problem.id]
        if problem.id not in self._pool_of:
            return scored
        counts = self._drawn_from(member, self._pool_of[problem.id]).get(problem.id)
        if counts is None:
            return Scored(_NOT_GIVEN)
        return scored if counts else scored._replace(score=scored.score._replace(spare=True))

    def over(self, member: Membership, problems: Sequence[AssignedProblem]) -> Score:
        """One problem, or whole assignments."""
        if len(problems) == 1:
            return self.of(member, problems[0])
        theirs, pool_of = self._scored[member.id], self._pool_of
        return total(
            [
                theirs[problem.id].score
                for problem in problems
                if problem.id not in pool_of or self._drawn_from(member, pool_of[problem.id]).get(problem.id)
            ]
        )

    def given(self, member: Membership, problems: Sequence[AssignedProblem]) -> list[AssignedProblem]:
        def holds(problem: AssignedProblem) -> bool:
            return bool(theirs[problem.id].score.attempts) or (member.id, problem.id) in self._overrides

        theirs = self._scored[member.id]
        return list(problems) if member.teaches else pools.picked(member.id, problems, holds)

    def _drawn_from(self, member: Membership, pool_id: int) -> dict[int, bool]:
        """For each problem that they were given, whether it counts."""
        if (member.id, pool_id) not in self._drawn:
            self._drawn[member.id, pool_id] = self._ranked(member, *self._pools[pool_id])
        return self._drawn[member.id, pool_id]

    def _ranked(self, member: Membership, pool: Pool, among: list[AssignedProblem]) -> dict[int, bool]:
        """Of a pool no more count than its number, the best first."""
        theirs = self._scored[member.id]
        given = sorted(self.given(member, among), key=lambda problem: -(theirs[problem.id].score.earned or 0))
        return {problem.id: place < pool.picks for place, problem in enumerate(given)}

    def _score(
        self, members: Members, problems: dict[int, AssignedProblem], blank: dict[int, Scored]
    ) -> None:
        scorers = {pk: Scorer(problem) for pk, problem in problems.items()}
        assignments = {each.assignment_id: each.assignment for each in problems.values()}
        penalties = cache(lambda member_id, pk: self.timetable.of(member_id, assignments[pk]).penalties)
        hints = hints_of(members, list(problems.values()))
        for rows in briefs(members, list(problems.values())):
            work_id, _, _, _, _, member_id, pk, _ = rows[0]
            scorer, theirs = scorers[pk], self._scored[member_id]
            scored = scorer.scored(rows, hints.get(work_id), penalties(member_id, scorer.assignment_id))
            theirs[pk] = scored if theirs[pk] is blank[pk] else scorer.better(theirs[pk], scored)

    def _count_uncollected(self, members: Members, problems: dict[int, AssignedProblem]) -> None:
        in_exams = [pk for pk, problem in problems.items() if problem.assignment.rules.sitting]
        saved = SavedAnswers.objects.filter(work__member__in=members, work__problem__in=in_exams)
        for member_id, pk in saved.values_list("work__member", "work__problem"):
            closed = self.timetable.of(member_id, problems[pk].assignment).closed
            score = self._scored[member_id][pk].score
            self._replace(member_id, pk, score._replace(waiting=score.waiting + closed, under_way=not closed))

    def _replace(self, member_id: int, problem_id: int, score: Score) -> None:
        theirs = self._scored[member_id]
        theirs[problem_id] = theirs[problem_id]._replace(score=score)
