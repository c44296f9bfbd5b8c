"""Browsing, previewing and picking problems. For instructors alone."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_POST

from courses.lines import answer_key
from courses.models import Assignment, Membership
from courses.permissions import for_instructors, get_assignment
from courses.services import assignments, library
from courses.services.exports.cells import file_name
from courses.services.terms import Terms
from courses.views.pages import course_page, download, reporting, whole_number
from courses.views.solutions import solution_page
from problems import limits
from problems.errors import ProblemError
from problems.figures import draw_diagrams, draw_structure

_FIGURE_SECONDS = 24 * 60 * 60


@for_instructors
def browse(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    """With an assignment, each problem has a button that adds it."""
    assignment = None if assignment_id is None else get_assignment(member, assignment_id)
    if assignment and request.method == "POST":
        shelf, _, name = request.POST.get("problem", "").partition("/")
        with reporting(request):
            assignments.add_problem(assignment, _entry(member, shelf, name).problem)
            return redirect(f"{request.get_full_path()}#{shelf}-{name}")
        return redirect(request.get_full_path())
    query, topic = request.GET.get("q", "")[:200], request.GET.get("topic", "")
    found = [entry for entry in library.entries(member.course) if entry.matches(query)]
    return course_page(
        request,
        member,
        "library/browse.html",
        query=query,
        topic=topic,
        count=len(found),
        shelves=library.shelves(found),
        entries=[entry for entry in found if topic in ("", entry.shelf)],
        assignment=assignment,
        added=set(assignment.problems.values_list("version__source", flat=True)) if assignment else set(),
    )


@for_instructors
def preview(request: HttpRequest, member: Membership, shelf: str, name: str) -> HttpResponse:
    """Variant 0 is the example; the others are drawn from their number as the seed."""
    entry = _entry(member, shelf, name)
    if request.method == "POST":
        assignment = get_assignment(member, whole_number(request.POST.get("assignment", "")))
        with reporting(request, f"“{entry.problem.title}” is on the assignment."):
            assignments.add_problem(assignment, entry.problem)
        return redirect("build", member.course_id, assignment.pk)
    number = whole_number(request.GET.get("variant", "0"))
    try:
        with limits.time_limit(limits.SOLVING, "drawing the answers and diagrams"):
            variant = member.course.pose(entry.problem.variant(number or None))
            shown: dict[str, Any] = {
                "variant": variant,
                "key": answer_key(variant, member.course),
                "figure": draw_structure(variant),
                "diagrams": draw_diagrams(variant, member.course.conventions),
            }
    except ProblemError as error:
        shown = {"fault": error}
    choices = accepting_problems(member)
    return course_page(
        request, member, "library/preview.html", entry=entry, number=number, assignments=choices, **shown
    )


@for_instructors
def solution(request: HttpRequest, member: Membership, shelf: str, name: str) -> HttpResponse:
    entry, number = _entry(member, shelf, name), whole_number(request.GET.get("variant", "0"))
    back = f"{reverse('preview', args=[member.course_id, shelf, name])}?variant={number}"
    try:
        variant = member.course.pose(entry.problem.variant(number or None))
        return solution_page(request, member, variant, back, tab="library")
    except ProblemError:
        return redirect(back)  # which shows the fault


@for_instructors
def figure(request: HttpRequest, member: Membership, shelf: str, name: str) -> HttpResponse:
    svg = (
        library.example_figure(_entry(member, shelf, name).problem)
        .with_decimal_mark(member.course.decimal_mark)
        .svg
    )
    response = HttpResponse(svg, content_type="image/svg+xml; charset=utf-8")
    patch_cache_control(response, private=True, max_age=_FIGURE_SECONDS)
    return response


@for_instructors
def source(request: HttpRequest, member: Membership, shelf: str, name: str) -> HttpResponse:
    problem = _entry(member, shelf, name).problem
    return download(problem.source.encode(), "application/yaml", file_name(problem.title, ".yaml"))


@for_instructors
@require_POST
def remove(request: HttpRequest, member: Membership, name: str) -> HttpResponse:
    entry = _entry(member, library.UPLOADS, name)
    library.remove_upload(member.course, entry)
    messages.success(request, f"“{entry.problem.title}” is removed. Assignments that have it keep it.")
    return redirect(reverse("library", args=[member.course_id]))


def _entry(member: Membership, shelf: str, name: str) -> library.Entry:
    if entry := library.find(member.course, shelf, name):
        return entry
    raise Http404


def accepting_problems(member: Membership) -> list[Assignment]:
    newest_first = member.course.assignments.order_by("-pk")
    return [each for each in newest_first if not (each.published and Terms(each).closed)]
