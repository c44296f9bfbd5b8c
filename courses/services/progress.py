"""How far one member has got with a course's assignments."""

from dataclasses import dataclass

from django.db.models import Prefetch, QuerySet

from courses.models import AssignedProblem, Assignment, Feedback, Membership
from courses.services.attempts import attempts_left
from courses.services.class_scores import Scores
from courses.services.scores import Score
from courses.services.terms import Terms


@dataclass(frozen=True)
class ProblemProgress:
    problem: AssignedProblem
    score: Score

    @property
    def attempts_left(self) -> int | None:
        assignment = self.problem.assignment
        return None if assignment.rules.fresh_variants else attempts_left(assignment, self.score.attempts)

    @property
    def expected(self) -> bool:
        """False for an untried problem with no points."""
        return bool(self.score.possible or self.score.attempts)


@dataclass(frozen=True)
class Progress:
    assignment: Assignment
    terms: Terms
    problems: list[ProblemProgress]  # those that the member is given
    score: Score

    @property
    def attempted(self) -> int:
        return sum(each.score.attempts > 0 for each in self.problems)

    @property
    def expected(self) -> int:
        return sum(each.expected for each in self.problems)


def progress(member: Membership, assignments: QuerySet[Assignment], in_full: bool = False) -> list[Progress]:
    """What is open comes first, the soonest due at the top; then what has closed, the latest first.

    Scores are as the member may see them, unless `in_full`.
    """
    with_versions = AssignedProblem.objects.select_related("version", "pool")
    by_date = list(assignments.prefetch_related(Prefetch("problems", with_versions)))
    scores = Scores([member], [problem for each in by_date for problem in each.problems.all()])

    def of(assignment: Assignment) -> Progress:
        terms, problems = scores.timetable.of(member.pk, assignment), list(assignment.problems.all())
        shown = in_full or terms.feedback != Feedback.NONE

        def seen(score: Score) -> Score:
            return score if shown else score.hidden()

        given = [ProblemProgress(p, seen(scores.of(member, p))) for p in scores.given(member, problems)]
        return Progress(assignment, terms, given, seen(scores.over(member, problems)))

    found = sorted(map(of, by_date), key=lambda each: each.terms.due_at)
    closed = [each for each in reversed(found) if each.assignment.published and each.terms.closed]
    return [*(each for each in found if each not in closed), *closed]
