"""Who may open what. Every view under a course goes through one of the two decorators here.

A view receives the caller's membership in place of the course's id, and finds everything else
through it, so no id from another course can match. To an outsider a course does not exist (404);
a student is told that an instructor's page is not for them (403).
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.cache import add_never_cache_headers

from courses.models import AssignedProblem, Assignment, Draft, Membership, User

View = Callable[..., HttpResponse]


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def for_members(view: View) -> View:
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, course_id: int, **arguments: Any) -> HttpResponse:
        memberships = signed_in(request).memberships.select_related("course", "user")
        member = get_object_or_404(memberships, course_id=course_id)
        with timezone.override(member.course.zone):
            response = view(request, member, **arguments)
        if "Cache-Control" not in response:
            add_never_cache_headers(response)
        return response

    return guarded


def for_instructors(view: View) -> View:
    @for_members
    @wraps(view)
    def guarded(request: HttpRequest, member: Membership, **arguments: Any) -> HttpResponse:
        if not member.teaches:
            raise PermissionDenied("This page is for the course's instructors.")
        return view(request, member, **arguments)

    return guarded


def visible_assignments(member: Membership) -> QuerySet[Assignment]:
    assignments = member.course.assignments.all()
    return assignments if member.teaches else assignments.filter(published=True)


def get_assignment(member: Membership, assignment_id: int) -> Assignment:
    return get_object_or_404(visible_assignments(member), pk=assignment_id)


def get_problem(member: Membership, problem_id: int) -> AssignedProblem:
    problems = AssignedProblem.objects.filter(assignment__in=visible_assignments(member))
    return get_object_or_404(problems.select_related("assignment__course", "version"), pk=problem_id)


def get_draft(member: Membership, draft_id: int) -> Draft:
    return get_object_or_404(member.course.drafts.select_related("saved_by"), pk=draft_id)


def get_student(member: Membership, student_id: int) -> Membership:
    return get_object_or_404(member.course.students(), pk=student_id)
