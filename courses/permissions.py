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
from courses.services.terms import Terms, terms_for
from problems.prepared import Prepared

View = Callable[..., HttpResponse]


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def for_members(view: View) -> View:
    @login_required
    @wraps(view)
    def guarded(request: HttpRequest, course_id: int, **arguments: Any) -> HttpResponse:
        user = signed_in(request)
        if not (member := _membership.first(course_id, user.pk)):
            raise Http404
        member.user = user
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
    return _visible(member, _assignment.first(member.course_id, assignment_id))


def get_problem(member: Membership, problem_id: int) -> AssignedProblem:
    return problem_and_terms(member, problem_id)[0]


def problem_and_terms(member: Membership, problem_id: int) -> tuple[AssignedProblem, Terms]:
    if not (problem := _problem.first(member.course_id, problem_id)):
        raise Http404
    assignment = _visible(member, problem.assignment)
    if not (member.teaches or pools.is_given(member, problem)):
        raise Http404
    terms = terms_for(member, assignment)
    if not (member.teaches or terms.shows_problems):
        raise PermissionDenied(f"“{assignment}” has not started for you.")
    return problem, terms


def get_draft(member: Membership, draft_id: int) -> Draft:
    return get_object_or_404(member.course.drafts.select_related("saved_by"), pk=draft_id)


def get_student(member: Membership, student_id: int) -> Membership:
    return get_object_or_404(member.course.all_students(), pk=student_id)


def _visible(member: Membership, assignment: Assignment | None) -> Assignment:
    if not (assignment and (assignment.published or member.teaches)):
        raise Http404
    assignment.course = member.course
    return assignment


@Prepared
def _membership(course: int, user: int) -> QuerySet[Membership]:
    return Membership.objects.filter(course=course, user=user).select_related("course")


@Prepared
def _assignment(course: int, assignment: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course=course, pk=assignment).order_by()


@Prepared
def _problem(course: int, problem: int) -> QuerySet[AssignedProblem]:
    problems = AssignedProblem.objects.filter(assignment__course=course, pk=problem)
    return problems.select_related("assignment", "version").order_by()
