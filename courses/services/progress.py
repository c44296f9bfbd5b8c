"""How far one member has got with a course's assignments."""

from dataclasses import dataclass

from django.db.models import QuerySet

from courses.models import AssignedProblem, Assignment, Feedback, Membership
from courses.services.attempts import attempts_left
from courses.services.scores import Score, Scores, total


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
    problems: list[ProblemProgress]

    @property
    def score(self) -> Score:
        return total([each.score for each in self.problems])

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
    by_date = list(assignments.prefetch_related("problems__version"))
    scores = Scores([member], [problem for each in by_date for problem in each.problems.all()])
    closed = [each for each in reversed(by_date) if each.published and each.released]

    def seen(problem: AssignedProblem) -> Score:
        score = scores.of(member, problem)
        return score if in_full or problem.assignment.feedback_now != Feedback.NONE else score.hidden()

    return [
        Progress(each, [ProblemProgress(p, seen(p)) for p in each.problems.all()])
        for each in [*(each for each in by_date if each not in closed), *closed]
    ]
