"""The pages about the whole class, or the part of it that the address selects."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse

from courses.histogram import Histogram
from courses.models import Assignment, Membership
from courses.permissions import for_staff, get_assignment
from courses.services import distributions, gradebook, lectures, mistakes, queries
from courses.services.selection import Selection
from courses.views.pages import course_page

PAGE_SIZE = 100


@for_staff
def table(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    assignment, book = _book(request, member, assignment_id)
    page = Paginator(book.rows, PAGE_SIZE).get_page(request.GET.get("page"))
    return class_page(
        request, member, "gradebook/table.html", book.selection, assignment, book=book, page=page
    )


@for_staff
def statistics(request: HttpRequest, member: Membership, assignment_id: int | None = None) -> HttpResponse:
    assignment, book = _book(request, member, assignment_id)
    return class_page(
        request,
        member,
        "gradebook/statistics.html",
        book.selection,
        assignment,
        book=book,
        total=Histogram(distributions.of_totals(book)),
        columns=[(column, Histogram(each)) for column, each in distributions.of_columns(book)],
        topics=lectures.topics(member.course, book),
    )


@for_staff
def class_mistakes(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment, selection = get_assignment(member, assignment_id), Selection.read(member.course, request.GET)
    reports = mistakes.reports(assignment, selection)
    context: dict[str, Any] = {"reports": reports, "habits": lectures.habits(reports)}
    return class_page(request, member, "gradebook/mistakes.html", selection, assignment, **context)


def class_page(
    request: HttpRequest,
    member: Membership,
    template: str,
    selection: Selection,
    assignment: Assignment | None,
    **context: Any,
) -> HttpResponse:
    """One that extends `gradebook/class.html`."""
    context |= {
        "selection": selection,
        "assignment": assignment,
        "sections": member.course.sections.all(),
        "any_dropped": member.course.all_students().exclude(dropped_at=None).exists(),
        "open_queries": queries.unanswered(member.course).count(),
    }
    return course_page(request, member, template, **context)


def _book(
    request: HttpRequest, member: Membership, assignment_id: int | None
) -> tuple[Assignment | None, gradebook.Gradebook]:
    selection = Selection.read(member.course, request.GET)
    if assignment_id is None:
        return None, gradebook.of_course(member.course, selection)
    assignment = get_assignment(member, assignment_id)
    return assignment, gradebook.of_assignment(assignment, selection)
