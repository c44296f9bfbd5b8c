"""The problems and the mistakes that most need a lecture."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from courses.models import AssignedProblem, Course
from courses.services import mistakes
from courses.services.distributions import Distribution
from courses.services.gradebook import Gradebook
from courses.services.mistakes import MistakeTally, PartTally, ProblemReport

MOST = 5


@dataclass(frozen=True)
class Topic:
    report: ProblemReport
    distribution: Distribution

    @property
    def lost(self) -> Decimal:
        return _lost(self.distribution)

    @property
    def hardest_part(self) -> PartTally | None:
        """That which most students got wrong at the first attempt."""
        missed = [tally for tally in self.report.parts if tally.first["wrong"]]
        return max(missed, key=lambda tally: tally.first["wrong"], default=None)

    @property
    def mistakes(self) -> list[MistakeTally]:
        return [each for each in self.report.mistakes if each.recognised][:3]


class Habit(NamedTuple):
    """A mistake over several problems."""

    title: str
    students: int
    problems: list[AssignedProblem]


def topics(course: Course, book: Gradebook) -> list[Topic]:
    """The problems on which the largest share of the points was lost."""
    spreads = {
        problem: Distribution.of([book.scores.of(row.student, problem) for row in book.rows])
        for column in book.columns
        for problem in column.problems
    }
    lost = {problem: _lost(spread) for problem, spread in spreads.items()}
    worst = sorted((problem for problem in lost if lost[problem]), key=lambda problem: -lost[problem])[:MOST]
    reports = mistakes.of_problems(worst, book.selection.members(course))
    return [Topic(report, spreads[report.problem]) for report in reports]


def habits(reports: Sequence[ProblemReport]) -> list[Habit]:
    """The mistakes that most students made. A student counts once, in however many problems."""
    students: dict[str, set[int]] = defaultdict(set)
    problems = defaultdict(list)
    for report in reports:
        for mistake in report.mistakes:
            if mistake.recognised:
                students[mistake.title].update(student.pk for student in mistake.students)
                problems[mistake.title].append(report.problem)
    found = [Habit(title, len(made), problems[title]) for title, made in students.items()]
    return sorted(found, key=lambda habit: (-habit.students, habit.title))[:MOST]


def _lost(spread: Distribution) -> Decimal:
    """In per cent. Those with no score lose nothing, so a problem that few have tried yet does not lead."""
    given = len(spread.percents) + spread.not_attempted + spread.waiting
    return sum((100 - percent for percent in spread.percents), Decimal(0)) / (given or 1)
