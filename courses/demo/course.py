"""The demo's assignments: three that have closed, with simulated work, and four that are open."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from courses.demo import simulation
from courses.models import Assignment, Course, Mode, User
from courses.services import assignments, enrolment
from problems.catalogue import catalogue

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
_QUIZ = ("reactions/strutted-bracket-pin-forces", "trusses/four-panel-square-ended-zero-force-bars")
_REACTIONS = (
    "reactions/fixed-hinge-roller-beam-inclined-load",
    "reactions/three-hinged-portal-crown-hinge-force",
)
_POOL = ("trusses/fink-roof-kip-ft", "trusses/pratt-bridge-six-panels-kip-ft")
_MIDTERM = ("reactions/three-pin-frame-sloping-strut-and-level-beam", "trusses/k-truss-six-panels")


def build_course(instructor: User, students: list[User]) -> None:
    zone = timezone.get_default_timezone_name()
    course = enrolment.create_course(instructor, "Structural Analysis (demo)", zone)
    logins = [enrolment.join(course, student) for student in students]
    warm_up = _assign(course, "Warm-up (simulated)", _WARM_UP, days=-21)
    _assign(course, "Beams, trusses and frames", _STATICS, days=28)
    _assign(course, "Further topics", _FURTHER, days=42)
    _assign(course, "Timed quiz", _QUIZ, days=56, mode=Mode.EXAM, minutes=20)
    _assign(course, "Practice, with hints", _PRACTICE, days=90, mode=Mode.PRACTICE)
    homework = _assign(course, "Reactions (simulated)", _REACTIONS + _POOL, days=-14, late_days=3)
    homework.problems.filter(position__gt=len(_REACTIONS)).update(pool=homework.pools.create(picks=1))
    midterm = _assign(course, "Midterm (simulated)", _MIDTERM, days=-4, mode=Mode.EXAM, minutes=60)
    simulation.simulate(instructor, logins, warm_up, homework, midterm)


def _assign(course: Course, title: str, slugs: tuple[str, ...], days: int, **settings: Any) -> Assignment:
    day = timezone.localtime(timezone=course.zone) + timedelta(days=days)
    due_at = day.replace(hour=23, minute=59, second=0, microsecond=0)
    assignment = course.assignments.create(title=title, due_at=due_at, **settings)
    for slug in slugs:
        assignments.add_problem(assignment, catalogue()[slug])
    assignment.published = True  # `assignments.publish` refuses one that has closed
    assignment.save(update_fields=["published"])
    return assignment
