"""A simulated class: its sections, its work, and what an instructor would have done about it."""

import random
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from courses.demo.answers import RIGHT, Answering
from courses.models import AssignedProblem, Assignment, Course, Membership, Role, User
from courses.services import overrides, pools, queries, variants
from courses.services.people.rows import placeholder
from courses.services.terms import terms_for

_STUDENTS = 36
_SECTIONS = "Monday", "Wednesday", "Friday"
_MISTAKES = {"missed-load": 5, "sign": 3, "sin-cos": 4}  # with how common each is
_SKIPPED = 0.06
# The first two logins' mistakes, in each attempt at each problem of the warm-up. The third has done nothing.
_WARM_UP = (
    (["missed-load", RIGHT], [RIGHT], ["sign"]),
    ([RIGHT], ["missed-load"], ["missed-load", "sign"]),
)


def simulate(
    instructor: User, logins: list[Membership], warm_up: Assignment, homework: Assignment, exam: Assignment
) -> None:
    students = _enrol(warm_up.course, logins)
    extended, excused, overridden, *late = students[2::6]
    later = homework.due_at + timedelta(days=4)
    homework.extensions.create(member=extended, due_at=later, reason="Simulated: field trip", by=instructor)
    exam.extensions.create(member=extended, extra_minutes=30, reason="Simulated: extra time", by=instructor)

    work = _Class([logins[0], *students])
    for member, plan in zip(logins, _WARM_UP, strict=False):
        for problem, mistakes in zip(pools.problems_of(warm_up), plan, strict=True):
            work.submit(member, problem, mistakes, warm_up.due_at - timedelta(days=1))
    for member in students:
        work.do_homework(member, warm_up)
    for member in (logins[0], *students):
        work.do_homework(member, homework, late=member in late)
        if member != excused:
            work.sit(member, exam)

    overrides.excuse(exam, excused, "Simulated: absent with a doctor's note", instructor)
    overrides.override(homework.problems.all()[0], overridden, Decimal(9), "Simulated: on paper", instructor)
    _query(logins, warm_up.problems.all()[2], instructor)


def _enrol(course: Course, logins: list[Membership]) -> list[Membership]:
    """As from a class list, so nobody can sign in as them."""
    students = []
    for number in range(1, _STUDENTS + 1):
        (user := placeholder()).save()
        student = course.memberships.create(
            user=user,
            role=Role.STUDENT,
            first_name="Simulated",
            last_name=f"Student {number:02}",
            email=f"simulated{number:02}@example.invalid",
            student_number=f"{number:06}",
            lms_username=f"simulated{number:02}",
            listed_at=course.created_at,
        )
        students.append(student)
    for index, name in enumerate(_SECTIONS):
        course.sections.create(name=name).members.set([*logins, *students][index :: len(_SECTIONS)])
    return students


def _query(logins: list[Membership], problem: AssignedProblem, instructor: User) -> None:
    """One that has its answer, and one that waits."""
    first, second = (variants.work_for(member, problem) for member in logins[:2])
    asked = queries.ask(first, None, "Simulated: I have the right size for the reaction. Why is it wrong?")
    queries.answer(asked, "Simulated: its sign is reversed. Check which way is positive.", instructor)
    queries.ask(second, None, "Simulated: could you look at my reactions again?")


class _Class:
    def __init__(self, students: list[Membership]) -> None:
        self._dice = random.Random(0)
        self._slips = {student: self._dice.uniform(0.1, 0.9) for student in students}
        self._answering: dict[AssignedProblem, Answering] = {}

    def do_homework(self, member: Membership, assignment: Assignment, late: bool = False) -> None:
        dice, due_at = self._dice, terms_for(member, assignment).due_at
        start = due_at + timedelta(hours=dice.uniform(2, 60) * (1 if late else -1))
        for problem in pools.given_to(member, assignment):
            if dice.random() > _SKIPPED:
                mistakes = [self._mistake(member)]
                while mistakes[-1] != RIGHT and len(mistakes) < 3 and dice.random() < 0.5:
                    mistakes.append(self._mistake(member))
                self.submit(member, problem, list(dict.fromkeys(mistakes)), start)

    def sit(self, member: Membership, exam: Assignment) -> None:
        start = exam.due_at - timedelta(hours=self._dice.uniform(8, 14))
        end = start + timedelta(minutes=self._dice.uniform(0.7, 1) * (terms_for(member, exam).minutes or 0))
        exam.sittings.create(member=member, started_at=start, handed_in_at=end)
        for problem in pools.given_to(member, exam):
            self.submit(member, problem, [self._mistake(member)], end)

    def submit(
        self, member: Membership, problem: AssignedProblem, mistakes: Sequence[str], start: datetime
    ) -> None:
        """An attempt with each of the mistakes."""
        if problem not in self._answering:
            self._answering[problem] = Answering(problem)
        attempts = [(start + timedelta(minutes=15 * n), mistake) for n, mistake in enumerate(mistakes)]
        self._answering[problem].submit(member, attempts)

    def _mistake(self, member: Membership) -> str:
        if self._dice.random() > self._slips[member]:
            return RIGHT
        return self._dice.choices(list(_MISTAKES), list(_MISTAKES.values()))[0]
