"""A course at the end of its term: twelve assignments of eight library problems, and everyone's work."""

import random
from datetime import timedelta
from decimal import Decimal

from django.core.management import call_command
from django.db import transaction
from django.utils import timezone

from benchmarks.gradebook.work import do_assignment
from courses.models import Assignment, Course, Extension, Membership, Mode, Override, Role, User
from courses.services import enrolment
from grader.models import Submission
from problems.catalogue import catalogue
from problems.problem import Problem
from problems.store import publish

PROBLEMS = 8
SECTION_SIZE = 50
_HOMEWORK = {"mode": Mode.HOMEWORK, "late_days": 3}
_SETTINGS = [
    {"mode": Mode.PRACTICE},
    *[_HOMEWORK] * 4,
    {"mode": Mode.EXAM, "minutes": 90},
    {"mode": Mode.PRACTICE},
    *[_HOMEWORK | {"follow_through": 75}] * 3,
    *[_HOMEWORK | {"counting": "last", "penalty_daily": False}] * 2,
]
_POOLED = (4, 6)  # the weeks whose last three problems are a pool of two


def ensure(size: int) -> str:
    """Build the course unless the database has it, and describe it."""
    call_command("migrate", verbosity=0)
    course = Course.objects.first() or build(size)
    return f"{course.students().count()} students, {Submission.objects.count()} submissions"


@transaction.atomic
def build(size: int) -> Course:
    dice = random.Random(0)
    instructor = User.objects.create_user("instructor", password="instructor", is_instructor=True)
    course = enrolment.create_course(instructor, f"{size} simulated students", "Europe/London")
    problems = dice.sample(list(catalogue().values()), PROBLEMS * len(_SETTINGS))
    for week in range(1, len(_SETTINGS) + 1):
        _assign(course, week, problems[(week - 1) * PROBLEMS : week * PROBLEMS])
    add_students(course, size, dice)
    return course


def add_students(course: Course, size: int, dice: random.Random) -> None:
    """With their work on each assignment, and their share of extensions and overrides."""
    instructor, students = course.memberships.get(role=Role.INSTRUCTOR).user, _enrol(course, size)
    for assignment in course.assignments.all():
        _extend(assignment, dice.sample(students, size // 25), instructor)
        do_assignment(assignment, students, dice)
        _override(assignment, dice.sample(students, size // 25), instructor, dice)


def _enrol(course: Course, size: int) -> list[Membership]:
    first = course.students().count()
    users = User.objects.bulk_create(
        User(username=f"s{n}", first_name="Simulated", last_name=f"{n:04}", password="!")
        for n in range(first, first + size)
    )
    students = Membership.objects.bulk_create(
        Membership(
            course=course,
            user=user,
            role=Role.STUDENT,
            email=f"{user.username}@example.edu",
            student_number=f"{user.pk:08}",
            lms_username=user.username,
            lms_id=str(user.pk),
        )
        for user in users
    )
    for number, start in enumerate(range(0, size, SECTION_SIZE), course.sections.count() + 1):
        section = course.sections.create(name=f"Section {number:03}")
        section.members.set(students[start : start + SECTION_SIZE])
    return students


def _assign(course: Course, week: int, problems: list[Problem]) -> None:
    due_at = timezone.now() - timedelta(weeks=len(_SETTINGS) + 2 - week)
    assignment = course.assignments.create(
        title=f"Week {week}", due_at=due_at, published=True, **_SETTINGS[week - 1]
    )
    pool = assignment.pools.create(picks=2) if week in _POOLED else None
    for position, problem in enumerate(problems, 1):
        pooled = position > PROBLEMS - 3
        assignment.problems.create(version=publish(problem), position=position, pool=pool if pooled else None)


def _extend(assignment: Assignment, students: list[Membership], by: User) -> None:
    later = assignment.due_at + timedelta(days=2)
    terms = {"extra_minutes": 30} if assignment.rules.sitting else {"due_at": later}
    section = assignment.course.sections.first()
    Extension.objects.get_or_create(assignment=assignment, section=section, by=by, **terms)
    Extension.objects.bulk_create(
        Extension(assignment=assignment, member=each, by=by, **terms) for each in students
    )


def _override(assignment: Assignment, students: list[Membership], by: User, dice: random.Random) -> None:
    problems = list(assignment.problems.filter(pool=None))
    Override.objects.bulk_create(
        Override(
            problem=dice.choice(problems),
            member=student,
            points=Decimal(dice.randint(0, 10)) if index % 2 else None,
            excused=not index % 2,
            out_of=Decimal(10),
            reason="Simulated",
            by=by,
        )
        for index, student in enumerate(students)
    )
