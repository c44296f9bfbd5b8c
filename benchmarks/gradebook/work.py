"""A class's work on one assignment, stored by bulk inserts in the order in which it would arrive."""

import random
from collections.abc import Iterator
from datetime import datetime, timedelta
from math import fsum

from benchmarks.gradebook.stock import Stock
from courses.models import AssignedProblem, Assignment, Hint, Membership, Sitting, Work
from courses.services import pools
from grader.models import Mark, Status, Submission
from problems.models import StoredVariant

_STUDENTS_AT_ONCE = 250
# The chances that a problem is left out, a variant has hints or is a second one, and a student is late.
_SKIPPED, _HINTED, _FRESH, _LATE = 0.03, 0.2, 0.1, 0.08
_UNREADABLE = 0.03
_SLIPS = 0.5, 0.25, 0.1  # in each attempt


def do_assignment(assignment: Assignment, students: list[Membership], dice: random.Random) -> None:
    problems = pools.problems_of(assignment)
    stocks = {problem: Stock(problem.version.problem) for problem in problems}
    students = dice.sample(students, len(students))
    for start in range(0, len(students), _STUDENTS_AT_ONCE):
        batch = _Batch(assignment, stocks, dice)
        for student in students[start : start + _STUDENTS_AT_ONCE]:
            batch.add(student, pools.picked(student.pk, problems, lambda _: False))
        batch.store()


class _Batch:
    def __init__(
        self, assignment: Assignment, stocks: dict[AssignedProblem, Stock], dice: random.Random
    ) -> None:
        self._assignment, self._stocks, self._dice = assignment, stocks, dice
        self._rows: list[Sitting | StoredVariant | Work | Hint | Submission | Mark] = []

    def add(self, student: Membership, problems: list[AssignedProblem]) -> None:
        assignment, dice = self._assignment, self._dice
        late = assignment.late_limit and dice.random() < _LATE
        start = assignment.due_at + timedelta(hours=dice.uniform(-1, 70) if late else -dice.uniform(2, 100))
        if assignment.rules.sitting:
            self._rows.append(Sitting(assignment=assignment, member=student, started_at=start))
        for problem in problems:
            if dice.random() > _SKIPPED:
                variants = 1 + (assignment.rules.fresh_variants and dice.random() < _FRESH)
                for number in range(1, variants + 1):
                    self._add_work(Work(problem=problem, member=student, number=number), start)

    def store(self) -> None:
        for model in (Sitting, StoredVariant, Work, Hint, Submission, Mark):
            model.objects.bulk_create(row for row in self._rows if isinstance(row, model))  # type: ignore[misc]

    def _add_work(self, work: Work, start: datetime) -> None:
        rules, dice, stock = self._assignment.rules, self._dice, self._stocks[work.problem]
        work.variant = StoredVariant(version=work.problem.version, seed=0, parameters=stock.parameters)
        self._rows += [work.variant, work]
        if rules.hints and dice.random() < _HINTED:
            taken = start + timedelta(minutes=5)
            self._rows += [
                Hint(work=work, step=step, cost=10, shows=stock.keys[step - 2 : step - 1], uncovered_at=taken)
                for step in range(1, dice.randint(1, 3) + 1)
            ]
        for number in range(1 if rules.sitting else dice.randint(1, 3)):
            self._rows += self._submit(work, number, start + timedelta(minutes=20 * number))

    def _submit(self, work: Work, number: int, arrival: datetime) -> Iterator[Submission | Mark]:
        answers, parts = self._stocks[work.problem].attempt(_SLIPS[number], self._dice)
        token = f"{self._dice.getrandbits(256):064x}"
        submission = Submission(variant=work.variant, answers=answers, received_at=arrival, token=token)
        yield submission
        if self._dice.random() < _UNREADABLE:
            submission.status = Status.UNREADABLE
            return
        earned = fsum(part["weight"] * part["score"] for part in parts.values())
        score = earned / fsum(part["weight"] for part in parts.values())
        yield Mark(submission=submission, score=score, parts=parts, marked_at=arrival)
