"""Courses as they stand when a rush begins, written straight into the database. Each trial has its own."""

import random
from datetime import timedelta
from itertools import cycle

from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.db import connection, transaction
from django.utils import timezone

from benchmarks.rush import stock
from benchmarks.rush.plans import Desk, Exam, Regrading, Sheet
from courses.models import (
    AssignedProblem,
    Assignment,
    Course,
    Membership,
    Mode,
    Role,
    SavedAnswers,
    Sitting,
    Stage,
    User,
    Work,
)
from courses.services import enrolment, stocking
from courses.services.regrading import jobs
from courses.services.saving import stamp
from courses.sessions import BACKEND
from grader import kept_trials
from grader.models import Mark, Submission
from grader.tasks import mark_for
from problems.catalogue import catalogue
from problems.models import StoredVariant
from problems.posing import Posing
from problems.store import publish

_ON_AN_ASSIGNMENT = 8
_EXAM_PROBLEMS = 3
_REGRADED = "beam-diagrams/simple-beam-single-off-centre-force"
_ATTEMPTS = 5  # at it, by each student


@transaction.atomic
def homework(sheets: list[Sheet]) -> list[Desk]:
    """A student for each sheet, who has opened its problem."""
    course, students = _course(len(sheets))
    names, problems = stock.mix(), {}
    for start in range(0, len(names), _ON_AN_ASSIGNMENT):
        problems |= _assign(_assignment(course), names[start : start + _ON_AN_ASSIGNMENT])
    return _desks(problems, list(zip(students, sheets, strict=True)))


def unopened_exam(size: int) -> Exam:
    """Its one problem comes from a pool, so the class opens a fair mix. Beat would have drawn ahead so."""
    course, students = _course(size)
    names = stock.mix()
    with transaction.atomic():
        exam = _assignment(course, mode=Mode.EXAM, minutes=90)
        _assign(exam, names, pool=exam.pools.create(picks=1))
    while stocking.advance():
        pass
    return Exam(exam.pk, exam.get_absolute_url(), [_sign_in(each.user) for each in students], [])


@transaction.atomic
def sat_exam(size: int, sheets: list[Sheet]) -> Exam:
    """Everyone has saved answers to three problems, half of them wrong, and nobody has handed in."""
    course, students = _course(size)
    exam, now = _assignment(course, mode=Mode.EXAM), timezone.now()
    problems = _assign(exam, sorted({sheet.problem for sheet in sheets}))
    Sitting.objects.bulk_create(Sitting(assignment=exam, member=each, started_at=now) for each in students)
    variants = {name: cycle([each for each in sheets if each.problem == name]) for name in problems}
    turns = cycle(problems)
    seats = [(student, next(variants[next(turns)])) for student in students for _ in range(_EXAM_PROBLEMS)]
    desks = _desks(problems, seats)
    SavedAnswers.objects.bulk_create(
        SavedAnswers(
            work_id=desk.work,
            variant_id=desk.variant,
            entries={key: [text, stamp(now)] for key, text in desk.saved.texts.items()},
            saved_at=now,
        )
        for desk in desks
    )
    return Exam(exam.pk, exam.get_absolute_url(), [desk.session for desk in desks[::_EXAM_PROBLEMS]], desks)


def end_exam(exam: Exam) -> None:
    Assignment.objects.filter(pk=exam.id).update(due_at=timezone.now())


@transaction.atomic
def previewed_regrade(size: int) -> Regrading:
    """Every stored mark is out of date, so applying it rewrites all the work."""
    course, students = _course(size)
    problems = _assign(_assignment(course, attempts=None), [_REGRADED])
    sheets = [stock.sheet(_REGRADED, random.Random(number)) for number in range(min(size, 50))]
    desks = _desks(problems, [(each, sheets[index % len(sheets)]) for index, each in enumerate(students)])
    now = timezone.now()
    submissions = Submission.objects.bulk_create(
        Submission(variant_id=desk.variant, answers=answers.texts, received_at=now, token=str(number))
        for desk in desks
        for number, answers in enumerate(([desk.sheet.wrong, desk.sheet.right] * _ATTEMPTS)[:_ATTEMPTS])
    )
    blank = mark_for(Submission(variant_id=desks[0].variant, answers={}))
    Mark.objects.bulk_create(
        (Mark(submission=each, score=0, parts=blank.parts, marked_at=now) for each in submissions), 500
    )
    instructor, problem = course.memberships.get(role=Role.INSTRUCTOR).user, problems[_REGRADED]
    regrade = jobs.preview(problem, problem.version, {}, instructor)
    problem.regrades.update(stage=Stage.PREVIEWED)
    return Regrading(regrade.pk, regrade.get_absolute_url(), _sign_in(instructor), len(submissions))


def analyse() -> None:
    """Give the planner the statistics that it would have of rows that came over weeks."""
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")


def _course(size: int) -> tuple[Course, list[Membership]]:
    number = Course.objects.count()
    instructor = User.objects.create_user(f"instructor{number}", is_instructor=True)
    course = enrolment.create_course(instructor, f"Rush {number}", "UTC")
    users = User.objects.bulk_create(
        User(username=f"s{number}-{n}", first_name="Simulated", last_name=f"{n:04}", password="!")
        for n in range(size)
    )
    return course, Membership.objects.bulk_create(
        Membership(course=course, user=user, role=Role.STUDENT) for user in users
    )


def _assignment(course: Course, **settings: object) -> Assignment:
    due_at = timezone.now() + timedelta(days=1)
    return course.assignments.create(title="Rush", due_at=due_at, published=True, **settings)


def _assign(assignment: Assignment, names: list[str], **settings: object) -> dict[str, AssignedProblem]:
    return {
        name: assignment.problems.create(version=publish(catalogue()[name]), position=position, **settings)
        for position, name in enumerate(names, assignment.problems.count() + 1)
    }


def _desks(problems: dict[str, AssignedProblem], seats: list[tuple[Membership, Sheet]]) -> list[Desk]:
    works = []
    for student, sheet in seats:
        problem = problems[sheet.problem]
        posing = Posing().suited_to(problem.version.problem)
        variant = StoredVariant.of(problem.version, sheet.seed, sheet.parameters, posing)
        kept_trials.prepare_ahead(problem.version, variant.variant)  # as drawing it does
        works.append(Work(problem=problem, member=student, variant=variant))
    StoredVariant.objects.bulk_create(work.variant for work in works)
    Work.objects.bulk_create(works)
    sessions = {student: _sign_in(student.user) for student in dict(seats)}
    return [
        Desk(sessions[student], work.problem.get_absolute_url(), work.pk, work.variant_id, sheet)
        for work, (student, sheet) in zip(works, seats, strict=True)
    ]


def _sign_in(user: User) -> str:
    session = SessionStore()
    session[SESSION_KEY] = str(user.pk)
    session[BACKEND_SESSION_KEY] = BACKEND
    session[HASH_SESSION_KEY] = user.get_session_auth_hash()
    session.create()
    return session.session_key
