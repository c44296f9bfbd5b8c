"""Who may open what. Every view under a course goes through one of the decorators here.

A view receives the caller's membership in place of the course's id, and finds everything else
through it, so no id from another course can match. To an outsider a course does not exist (404);
a member is told that a page is not for their role (403).
"""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.cache import add_never_cache_headers

from courses.models import AssignedProblem, Assignment, Draft, Membership, User
from courses.services import pools
from courses.services.terms import terms_for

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
        if member.dropped_at:
            raise PermissionDenied("You are no longer in this course. Your work is kept: ask its instructor.")
        with timezone.override(member.course.zone):
            response = view(request, member, **arguments)
        if "Cache-Control" not in response:
            add_never_cache_headers(response)
        return response

    return guarded


def for_staff(view: View) -> View:
    return _for(view, lambda member: member.teaches, "the course's instructors and assistants")


def for_instructors(view: View) -> View:
    return _for(view, lambda member: member.manages, "the course's instructors")


def _for(view: View, admits: Callable[[Membership], bool], whom: str) -> View:
    @for_members
    @wraps(view)
    def guarded(request: HttpRequest, member: Membership, **arguments: Any) -> HttpResponse:
        if not admits(member):
            raise PermissionDenied(f"This page is for {whom}.")
        return view(request, member, **arguments)

    return guarded


def visible_assignments(member: Membership) -> QuerySet[Assignment]:
    assignments = member.course.assignments.all()
    return assignments if member.teaches else assignments.filter(published=True)


def get_assignment(member: Membership, assignment_id: int) -> Assignment:
    return get_object_or_404(visible_assignments(member), pk=assignment_id)


def get_problem(member: Membership, problem_id: int) -> AssignedProblem:
    problems = AssignedProblem.objects.filter(assignment__in=visible_assignments(member))
    problem = get_object_or_404(problems.select_related("assignment__course", "version"), pk=problem_id)
    if member.teaches:
        return problem
    if not pools.is_given(member, problem):
        raise Http404
    assignment = problem.assignment
    if not terms_for(member, assignment).shows_problems:
        raise PermissionDenied(f"“{assignment}” has not started for you.")
    return problem


def get_draft(member: Membership, draft_id: int) -> Draft:
    return get_object_or_404(member.course.drafts.select_related("saved_by"), pk=draft_id)


def get_student(member: Membership, student_id: int) -> Membership:
    return get_object_or_404(member.course.all_students(), pk=student_id)
