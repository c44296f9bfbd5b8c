"""Each student's grade on each assignment, as a column of a learning management system takes it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from itertools import compress
from typing import NamedTuple

from courses.models import Assignment, Membership
from courses.services.exports.lms.system import System
from courses.services.gradebook import Gradebook
from courses.services.scores import Score, show_points


class Item(NamedTuple):
    """An assignment."""

    id: int
    title: str
    possible: Decimal


class Grade(NamedTuple):
    score: Score
    missed: bool  # not attempted, closed for this student, and to be sent as zero

    def text(self, system: System, out_of: Decimal, decimal_mark: str = ".") -> str:
        """The student's share of their own possible points, of `out_of`. Empty if there is none to send."""
        score = self.score
        if score.excused:
            return system.excused
        if score.earned is None:
            return "0" if self.missed else ""
        points = score.earned * out_of / score.possible if score.possible else score.earned
        return show_points(points.quantize(Decimal("0.01"), ROUND_HALF_UP)).replace(".", decimal_mark)


class Student(NamedTuple):
    member: Membership
    grades: list[Grade]


@dataclass(frozen=True)
class Grades:
    items: list[Item]
    students: list[Student]

    @classmethod
    def of(cls, book: Gradebook, assignment: Assignment | None = None, zeros: bool = False) -> "Grades":
        """The book of one `assignment` gives one item, its total."""
        if assignment:
            items = [Item(assignment.pk, assignment.title, book.possible)]
            owners = [assignment if book.columns else None]
        else:
            items = [Item(column.id, column.title, column.possible) for column in book.columns]
            owners = [column.problems[0].assignment if column.problems else None for column in book.columns]

        def grade(member: Membership, owner: Assignment | None, score: Score) -> Grade:
            if not (zeros and owner) or score.earned is not None or score.waiting or score.excused:
                return Grade(score, False)
            return Grade(score, book.scores.timetable.of(member.pk, owner).closed)

        students = []
        for row in book.rows:
            scores = [row.total] if assignment else [score for _, score in row.cells]
            grades = [grade(row.student, *pair) for pair in zip(owners, scores, strict=True)]
            students.append(Student(row.student, grades))
        return cls(items, students)

    def only(self, items: Collection[Item]) -> "Grades":
        wanted = [item in items for item in self.items]
        students = [Student(member, list(compress(grades, wanted))) for member, grades in self.students]
        return Grades(list(compress(self.items, wanted)), students)

    @property
    def submissions_waiting(self) -> int:
        return sum(score.waiting for *_, score in self._cells())

    @property
    def waiting(self) -> list[tuple[Membership, Item]]:
        return [(member, item) for member, item, score in self._cells() if score.waiting]

    @property
    def under_way(self) -> list[tuple[Membership, Item]]:
        return [(member, item) for member, item, score in self._cells() if score.under_way]

    @property
    def excused(self) -> list[tuple[Membership, Item]]:
        return [(member, item) for member, item, score in self._cells() if score.excused]

    @property
    def scaled(self) -> list[tuple[Membership, Item]]:
        """Those excused from a part of an assignment."""
        return [(member, item) for member, item, score in self._cells() if 0 < score.possible < item.possible]

    def _cells(self) -> Sequence[tuple[Membership, Item, Score]]:
        return [
            (member, item, grade.score)
            for member, grades in self.students
            for item, grade in zip(self.items, grades, strict=True)
        ]
