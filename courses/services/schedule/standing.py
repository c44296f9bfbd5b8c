"""How an assignment stands for each student of the class."""

from datetime import datetime
from typing import NamedTuple

from analysis.caching import cached_property
from courses.models import Assignment, Membership
from courses.services.selection import MAX_SEARCH, Selection
from courses.services.terms import Terms, Timetable


class Seat(NamedTuple):
    student: Membership
    terms: Terms

    @property
    def ends_at(self) -> datetime:
        """Until when they keep the class's answers back."""
        return self.terms.holds_until


class Hall(NamedTuple):
    """An exam's students, by how far they are."""

    under_way: list[Seat]
    finished: list[Seat]
    not_started: list[Seat]

    @classmethod
    def of(cls, seats: list[Seat]) -> "Hall":
        return cls(
            [seat for seat in seats if seat.terms.under_way],
            [seat for seat in seats if seat.terms.sitting and seat.terms.closed],
            [seat for seat in seats if not seat.terms.sitting],
        )


class Standing:
    """Read at once, so a later change leaves it as it was."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        students = assignment.course.students()
        self.timetable = Timetable([assignment], students)
        self.terms = self.timetable.of(None, assignment)
        self.seats = [
            Seat(student, self.timetable.of(student.pk, assignment))
            for student in sorted(students, key=lambda student: student.sort_key)
        ]

    @cached_property
    def extended(self) -> list[Seat]:
        """Those whose time runs now, and beyond the class's."""
        after = max(self.terms.now, self.terms.window_ends_at)
        return [seat for seat in self.seats if seat.ends_at > after]

    @property
    def extended_until(self) -> datetime | None:
        return max((seat.ends_at for seat in self.extended), default=None)

    @cached_property
    def hall(self) -> Hall:
        return Hall.of(self.seats)

    def search(self, query: str) -> list[Seat]:
        found = set(Selection(query[:MAX_SEARCH]).members(self.assignment.course))
        return [seat for seat in self.seats if seat.student in found]
