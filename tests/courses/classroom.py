"""A small class for the site's tests, with problems whose answers have closed forms."""

import re
import secrets
from dataclasses import dataclass
from datetime import timedelta
from html import unescape

from django.test import Client
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags

from courses.models import AssignedProblem, Assignment, Course, Membership, Role, User
from courses.services import assignments, enrolment, pools, variants
from courses.services.class_scores import Scores
from problems.problem import read_problem

PASSWORD = "a long enough phrase"

BEAM = """\
format: 1
title: Beam with one load
text: Find the reactions and the moment under the load.
parameters:
  L: {choices: [7, 11, 13]}
  a: {from: 1, to: 3, step: 0.5}
  P: {from: 101, to: 199, step: 1}
structure:
  type: beam
  nodes: {A: 0, C: a, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P}
ask:
  - Ry(A)
  - Ry(B)
  - M(A-B, C)
"""

CLASSIFY = """\
format: 1
title: Propped cantilever
structure:
  type: beam
  nodes: {A: 0, B: 8}
  supports: {A: fixed, B: roller}
  loads:
    - {along: A-B, distributed: 10}
ask:
  - classification
  - Ry(B)
"""  # indeterminate, and 3qL/8 = 30

FIXED = """\
format: 1
title: The same for everyone
text: The load is 1.5 m from A.
structure:
  type: beam
  nodes: {A: 0, C: 1.5, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: 30}]
ask: [Ry(A), Ry(B)]
"""  # 22.5 and 7.5


def beam_answers(parameters):
    span, a, load = (parameters[name] for name in "LaP")
    return [load * (span - a) / span, load * a / span, load * a * (span - a) / span]


def make_user(username, **fields):
    return User.objects.create_user(username, password=PASSWORD, **fields)


def make_assignment(course, sources=(BEAM,), **fields):
    defaults = {"title": "Sheet 1", "due_at": timezone.now() + timedelta(days=1), "published": True}
    assignment = course.assignments.create(**defaults | fields)
    for source in sources:
        assignments.add_problem(assignment, read_problem(source, "problem.yaml"))
    return assignment


def client_for(member):
    client = Client()
    client.force_login(member.user)
    return client


def text_of(response):
    return re.sub(r"\s+", " ", unescape(strip_tags(response.content.decode())))


@dataclass
class Classroom:
    course: Course
    teacher: Membership
    student: Membership
    classmate: Membership
    assignment: Assignment
    problem: AssignedProblem

    @classmethod
    def make(cls, suffix=""):
        instructor = make_user(f"teacher{suffix}", is_instructor=True)
        course = enrolment.create_course(instructor, f"Statics{suffix}", "Europe/London")
        student, classmate = (
            enrolment.join(course, make_user(f"student{n}{suffix}", first_name="Student", last_name=str(n)))
            for n in (1, 2)
        )
        assignment = make_assignment(course)
        teacher = course.memberships.get(user=instructor)
        return cls(course, teacher, student, classmate, assignment, assignment.problems.get())

    def assistant(self):
        user = make_user(f"assistant-{self.course.pk}")
        return self.course.memberships.create(user=user, role=Role.ASSISTANT)

    def url(self, name, *args):
        return reverse(name, args=[self.course.pk, *args])

    def work(self, member=None):
        return variants.work_for(member or self.student, self.problem)

    def right(self, member=None):
        return [f"{value:.4g}" for value in beam_answers(self.work(member).variant.parameters)]

    def fields(self, texts, member=None, token=None):
        answers = {f"answer-{number}": text for number, text in enumerate(texts, start=1)}
        work = self.work(member)
        return {**answers, "work": work.pk, "seen": work.variant_id, "token": token or secrets.token_hex()}

    def submit(self, texts, member=None, token=None):
        client = client_for(member or self.student)
        return client.post(self.problem.get_absolute_url(), self.fields(texts, member, token), follow=True)

    def page(self, member=None):
        return client_for(member or self.student).get(self.problem.get_absolute_url())

    def change(self, **fields):
        Assignment.objects.filter(pk=self.assignment.pk).update(**fields)
        self.assignment.refresh_from_db()

    def extend(self, whom, **terms):
        """For a member or a section."""
        whose = {"member" if isinstance(whom, Membership) else "section": whom}
        return self.assignment.extensions.create(by=self.teacher.user, **whose, **terms)

    def score(self, member=None):
        """What the gradebook has for the assignment."""
        member, problems = member or self.student, pools.problems_of(self.assignment)
        return Scores([member], problems).over(member, problems)

    def pass_due_date(self):
        self.change(due_at=timezone.now() - timedelta(seconds=1))
