"""The demo course: an instructor, three students, open and released homework, and practice."""

from datetime import timedelta
from functools import cache

from django.contrib.auth.hashers import check_password, make_password
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.models import Assignment, Course, Membership, Mode, Role, User
from courses.services import assignments, attempts, enrolment, variants
from grader.answers import answer_type
from grader.diagnosis.solving import load_predictions
from problems.catalogue import catalogue
from problems.parts import Form
from problems.variant import Variant

_ACCOUNTS = [
    (Role.INSTRUCTOR, "instructor", "Demo", "Instructor"),
    *((Role.STUDENT, f"student{number}", "Student", str(number)) for number in (1, 2, 3)),
]
_WARM_UP = (
    "beam-diagrams/beam-uniform-load-on-left-overhang-only",
    "trusses/canopy-on-a-wall",
    "frame-diagrams/portal-wind-on-column-and-midspan-force",
)
_STATICS = (
    "beam-diagrams/overhanging-beam-stepped-uniform-load",
    "reactions/beam-slanted-support-vertical-and-inclined-loads",
    "frame-diagrams/pin-roller-portal-opposed-side-forces-uniform-girder",
    "trusses/warren-bridge-four-panels",
)
_FURTHER = (
    "influence-lines/right-overhang-span-section-and-both-sides-of-support",
    "deflections/half-span-overhang-tip-load",
    "determinacy/frame-fixed-column-two-rollers-two-hinges",
    "beam-diagrams/simple-beam-uniform-load-on-right-two-thirds",
    "arches/three-hinged-parabola-single-force",
    "moment-distribution/three-span-beam",
)
_PRACTICE = (
    "reactions/beam-slanted-support-vertical-and-inclined-loads",
    "trusses/canopy-on-a-wall",
    "moment-distribution/three-span-beam",
)
# For each student and problem, the mistake that is made in each of their attempts.
_SIMULATED: list[list[list[str]]] = [
    [["missed-load", ""], [""], ["sign"]],
    [[""], ["missed-load"], ["missed-load", "sign"]],
    [[], [], []],
]


def ensure_demo() -> list[tuple[str, str, str]]:
    """Make the demo course unless it is there. Gives each account's role, username and password."""
    with transaction.atomic():
        hashed = cache(make_password)
        instructor, *students = users = [
            User.objects.filter(username__iexact=username).first()
            or User.objects.create(
                username=username,
                first_name=first_name,
                last_name=last_name,
                is_instructor=role == Role.INSTRUCTOR,
                password=hashed(_password(role)),
            )
            for role, username, first_name, last_name in _ACCOUNTS
        ]
        if not instructor.memberships.exists():
            _build_course(instructor, students)
    unchanged = cache(check_password)
    return [
        (
            role.value,
            user.username,
            _password(role) if unchanged(_password(role), user.password) else "(changed)",
        )
        for (role, *_), user in zip(_ACCOUNTS, users, strict=True)
    ]


def _password(role: Role) -> str:
    """The same at every start, and different on every installation."""
    return "demo-" + salted_hmac("courses.demo", role.value, algorithm="sha256").hexdigest()[:8]


def _build_course(instructor: User, students: list[User]) -> None:
    zone = timezone.get_default_timezone_name()
    course = enrolment.create_course(instructor, "Structural Analysis (demo)", zone)
    members = [enrolment.join(course, student) for student in students]
    past = _assign(course, "Warm-up (with simulated work)", _WARM_UP, days=1)
    _simulate_work(past, members)
    assignments.release(past)
    _assign(course, "Beams, trusses and frames", _STATICS, days=28)
    _assign(course, "Further topics", _FURTHER, days=42)
    _assign(course, "Practice, with hints", _PRACTICE, days=90, mode=Mode.PRACTICE)


def _assign(
    course: Course, title: str, slugs: tuple[str, ...], days: int, mode: str = Mode.HOMEWORK
) -> Assignment:
    day = timezone.localtime(timezone=course.zone) + timedelta(days=days)
    due_at = day.replace(hour=23, minute=59, second=0, microsecond=0)
    assignment = course.assignments.create(title=title, due_at=due_at, mode=mode)
    for slug in slugs:
        assignments.add_problem(assignment, catalogue()[slug])
    assignments.publish(assignment)
    return assignment


def _simulate_work(assignment: Assignment, members: list[Membership]) -> None:
    for member, plan in zip(members, _SIMULATED, strict=True):
        for problem, mistakes in zip(assignment.problems.all(), plan, strict=True):
            work = variants.work_for(member, problem)
            for slug in mistakes:
                attempts.submit(work, _answers(work.variant.variant, slug), "", timezone.now())


def _answers(variant: Variant, slug: str) -> dict[str, str]:
    """To four figures, with that mistake if the variant allows it, and otherwise with a wrong sign.

    Whoever makes a mistake also gets the last diagram wrong.
    """
    mistaken = next(
        (
            each
            for each in load_predictions(variant)[::-1]
            if each.cause.slug == slug and each.where == "anywhere"
        ),
        None,
    )
    answers = {part.key: answer_type(part).right(variant, part) for part in variant.parts}
    for index, part in enumerate(part for part in variant.parts if part.form is Form.NUMBER):
        value = variant.answer(part) * (-1 if slug and index == 1 else 1)
        value = mistaken.value(part.quantity) if mistaken else value
        answers[part.key] = f"{value / variant.units.per(part.unit):.4g}"
    diagrams = [part for part in variant.parts if part.given_as == "diagram"]
    if slug and diagrams:
        answers[diagrams[-1].key] = answer_type(diagrams[-1]).wrong(variant, diagrams[-1])
    return answers
