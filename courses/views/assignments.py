"""An assignment as a student sees it, and as its instructor builds it."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from courses.forms.assignments import AssignmentForm, PointsForm
from courses.models import AssignedProblem, Assignment, Membership
from courses.permissions import for_instructors, for_members, get_assignment, visible_assignments
from courses.services import assignments, exams
from courses.services.errors import Refused
from courses.services.progress import progress
from courses.services.regrading import versions
from courses.services.terms import Terms
from courses.views.pages import course_page, posted, reporting


@for_members
def overview(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    exams.collect(member, assignment)
    [mine] = progress(member, visible_assignments(member).filter(pk=assignment.pk))
    outdated = versions.outdated(assignment) if member.teaches else []
    context = {"assignment": assignment, "progress": mine, "terms": mine.terms, "outdated": outdated}
    context["papers"] = exams.papers(member, assignment) if mine.terms.under_way else []
    return course_page(request, member, "assignments/assignment.html", 200, **context)


@for_instructors
def settings(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    assignment = (
        Assignment(course=member.course) if assignment_id is None else get_assignment(member, assignment_id)
    )
    form = AssignmentForm(posted(request), assignment)
    if form.is_valid():
        if assignment_id is not None:
            messages.success(request, "The details are saved.")
        return _to_builder(form.save())
    return course_page(request, member, "assignments/settings.html", form=form, assignment_id=assignment_id)


@for_instructors
def build(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    """Every button of the list of problems saves the points too, so that none that were typed are lost."""
    assignment = get_assignment(member, assignment_id)
    problems = list(assignment.problems.select_related("version"))
    form = PointsForm(posted(request), problems)
    if form.is_valid():
        with reporting(request):
            assignments.set_points(assignment, form.points())
            return _act(request, assignment, problems)
        return _to_builder(assignment)
    return course_page(
        request,
        member,
        "assignments/build.html",
        assignment=assignment,
        terms=Terms(assignment),
        form=form,
        outdated=versions.outdated(assignment),
        possible=sum(problem.points for problem in problems),
        has_submissions=assignments.has_submissions(assignment),
    )


def _act(request: HttpRequest, assignment: Assignment, problems: list[AssignedProblem]) -> HttpResponse:
    action, _, problem_id = request.POST.get("action", "save").partition(":")
    problem = next((each for each in problems if str(each.pk) == problem_id), None)
    match action:
        case "save":
            messages.success(request, "The points are saved.")
        case "add":
            return redirect("pick", assignment.course_id, assignment.pk)
        case "publish":
            assignments.publish(assignment)
            messages.success(request, "Published. Students can see it now.")
        case "unpublish":
            assignments.unpublish(assignment)
            messages.success(request, "It is a draft again. Students cannot see it.")
        case "up" | "down" if problem:
            assignments.move_problem(problem, -1 if action == "up" else 1)
            return _to_builder(assignment, f"#{action}-{problem.pk}")
        case "remove" if problem:
            assignments.remove_problem(problem)
            messages.success(request, f"“{problem}” is removed.")
        case "up" | "down" | "remove":
            raise Refused("That problem is no longer on the assignment.")
        case _:
            raise BadRequest
    return _to_builder(assignment)


@for_instructors
def release(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    if request.method != "POST":
        return course_page(request, member, "assignments/release.html", assignment=assignment)
    with reporting(request, "The assignment is closed, and students can see their answers."):
        assignments.release(assignment)
    return _to_builder(assignment)


@for_instructors
def delete(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    if request.method != "POST":
        answered = assignments.has_submissions(assignment)
        return course_page(
            request, member, "assignments/delete.html", assignment=assignment, has_submissions=answered
        )
    with reporting(request, f"“{assignment}” is deleted."):
        assignments.delete(assignment)
        return redirect(member.course)
    return _to_builder(assignment)


def _to_builder(assignment: Assignment, fragment: str = "") -> HttpResponse:
    return redirect(reverse("build", args=[assignment.course_id, assignment.pk]) + fragment)
