"""The class's scores as a table, in a number of queries that does not grow with the class."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from statistics import mean
from typing import Any

from courses.models import AssignedProblem, Assignment, Course, Membership
from courses.services import pools
from courses.services.class_scores import Scores
from courses.services.scores import Score, points_for, total
from courses.services.selection import Selection

__all__ = ["Column", "Gradebook", "Row", "Selection", "of_assignment", "of_course"]


@dataclass(frozen=True)
class Column:
    id: int  # of the assignment, or of the assigned problem
    title: str
    problems: list[AssignedProblem]

    @cached_property
    def possible(self) -> Decimal:
        return _possible(self.problems)


@dataclass(frozen=True)
class Row:
    student: Membership
    cells: list[tuple[Column, Score]]
    total: Score


@dataclass(frozen=True)
class Gradebook:
    title: str
    columns: list[Column]
    rows: list[Row]
    selection: Selection
    scores: Scores

    @cached_property
    def possible(self) -> Decimal:
        return _possible([problem for column in self.columns for problem in column.problems])

    @property
    def waiting(self) -> int:
        return sum(row.total.waiting for row in self.rows)

    @property
    def late(self) -> int:
        return sum(row.total.late for row in self.rows)

    @property
    def means(self) -> list[Decimal | None]:
        """Of those who have a score, for each column and then for the total."""
        table = [[*(score for _, score in row.cells), row.total] for row in self.rows]
        earned = [[s.earned for s in column if s.earned is not None] for column in zip(*table, strict=True)]
        return [points_for(1, mean(column)) if column else None for column in earned]


def of_course(course: Course, selection: Selection | None = None) -> Gradebook:
    """A column for each published assignment."""
    assignments = course.assignments.filter(published=True).prefetch_related("problems__pool")
    columns = [Column(each.pk, each.title, list(each.problems.all())) for each in assignments]
    return _fill(course.title, course, columns, selection or Selection())


def of_assignment(assignment: Assignment, selection: Selection | None = None) -> Gradebook:
    """A column for each problem."""
    problems = enumerate(pools.problems_of(assignment), start=1)
    columns = [Column(problem.pk, f"{number}. {problem}", [problem]) for number, problem in problems]
    return _fill(assignment.title, assignment.course, columns, selection or Selection())


def _possible(problems: list[AssignedProblem]) -> Decimal:
    return sum((problem.points for problem in pools.typical(problems)), Decimal(0))


def _fill(title: str, course: Course, columns: list[Column], selection: Selection) -> Gradebook:
    members = selection.members(course)
    problems = [problem for column in columns for problem in column.problems]
    scores = Scores(members, problems)
    one_assignment = len({problem.assignment_id for problem in problems}) == 1
    rows = []
    for student in sorted(members, key=lambda student: student.sort_key):
        cells = [(column, scores.over(student, column.problems)) for column in columns]
        # After a merge a student can hold more of a pool than counts, so their problems do not simply add.
        whole = [scores.over(student, problems)] if one_assignment else [score for _, score in cells]
        rows.append(Row(student, cells, total(whole)))
    return Gradebook(title, columns, _in_order(rows, columns, selection), selection, scores)


def _in_order(rows: list[Row], columns: list[Column], selection: Selection) -> list[Row]:
    """`rows` are by name, and ties stay so. Those with nothing to sort by come last in either direction."""
    by, ids = selection.sorted_by, [str(column.id) for column in columns]

    def key(row: Row) -> Any:
        if by == "id":
            return (
                row.student.student_number.casefold().rjust(20, "0") if row.student.student_number else None
            )
        return (row.total if by == "total" else row.cells[ids.index(by)][1]).earned

    if by not in ("id", "total", *ids):
        return rows[::-1] if selection.sort == "-name" else rows
    ranked = sorted((row for row in rows if key(row) is not None), key=key, reverse=selection.descending)
    return ranked + [row for row in rows if key(row) is None]
