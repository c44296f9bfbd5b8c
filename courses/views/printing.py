"""Sheets and answer keys to print. For instructors alone."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string

from courses.lines import answer_key
from courses.models import Assignment, Course, Membership
from courses.paper.blanks import blanks
from courses.paper.key import numbers, right_drawings
from courses.permissions import for_instructors, get_assignment, get_student
from courses.services import printing
from courses.views.pages import course_page, whole_number
from problems.figures import draw_structure
from problems.limits import SOLVING, time_limit
from problems.variant import Variant

Contents = Callable[[Variant, Course], dict[str, Any]]


@for_instructors
def choose(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    assignment = get_assignment(member, assignment_id)
    batches = printing.batches(assignment)
    return course_page(request, member, "paper/choose.html", assignment=assignment, batches=batches)


@for_instructors
def sheets(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    return _pages(request, member, get_assignment(member, assignment_id), "sheet", _of_a_sheet)


@for_instructors
def key(request: HttpRequest, member: Membership, assignment_id: int) -> HttpResponse:
    return _pages(request, member, get_assignment(member, assignment_id), "key", _of_a_key)


def _of_a_sheet(variant: Variant, course: Course) -> dict[str, Any]:
    symbols = dict.fromkeys(name for part in variant.parts for name in part.symbols)
    return {
        "figure": draw_structure(variant),
        "blanks": blanks(variant, course.conventions),
        "symbols": [variant.parameter_text(name, bare=True) for name in symbols],
    }


def _of_a_key(variant: Variant, course: Course) -> dict[str, Any]:
    return {
        "numbers": numbers(variant),
        "lines": answer_key(variant, course),
        "drawings": right_drawings(variant, course.conventions),
    }


def _pages(
    request: HttpRequest, member: Membership, assignment: Assignment, kind: str, contents: Contents
) -> HttpResponse:
    """One piece of a batch. The page's script fetches the others, and without it a link leads on."""
    batch, start = _batch(request, member, assignment), None
    if "from" in request.GET:
        start = printing.Place(*(whole_number(request.GET.get(name, "0")) for name in ("from", "problem")))
    piece = printing.piece(assignment, batch, start, partial(_item, assignment, kind, contents))
    return course_page(
        request, member, "paper/pages.html", assignment=assignment, kind=kind, batch=batch, piece=piece
    )


def _item(assignment: Assignment, kind: str, contents: Contents, item: printing.Item) -> str:
    context = {"course": assignment.course, "assignment": assignment, "item": item}
    if item.work:
        variant = item.work.variant.variant
        with time_limit(SOLVING, "drawing it for print"):
            context |= {"variant": variant, **contents(variant, assignment.course)}
    return render_to_string(f"paper/{kind}.html", context)


def _batch(request: HttpRequest, member: Membership, assignment: Assignment) -> list[Membership]:
    if "student" in request.GET:
        return [get_student(member, whole_number(request.GET["student"]))]
    batches, number = printing.batches(assignment) or [[]], whole_number(request.GET.get("batch", "1"))
    if not 1 <= number <= len(batches):
        raise Http404
    return batches[number - 1]
