"""The page of a whole worked solution."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from courses.lines import answer_key, field_name
from courses.models import Membership
from courses.permissions import for_members, for_staff, get_problem, get_student
from courses.services import variants
from courses.services.errors import Refused
from courses.services.terms import terms_for
from courses.services.working import methods_for, working_for
from courses.views.pages import chosen_work, course_page
from problems.figures import draw_structure
from problems.methods import METHODS
from problems.parts import Part
from problems.variant import Variant
from solutions.rendering.html import step_anchor


@for_members
def own(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    problem = get_problem(member, problem_id)
    if not (member.teaches or terms_for(member, problem.assignment).released):
        raise PermissionDenied("The worked solution is shown when the answers are released.")
    work = chosen_work(request, member, problem)
    if other := variants.held_by(work):
        raise PermissionDenied(f"You have these same numbers in “{other}”. Come back when that closes.")
    back = f"{problem.get_absolute_url()}?variant={work.number}"
    return solution_page(request, member, work.variant.variant, back, work.method)


@for_staff
def of_student(request: HttpRequest, member: Membership, student_id: int, problem_id: int) -> HttpResponse:
    student = get_student(member, student_id)
    work = chosen_work(request, student, get_problem(member, problem_id))
    back = f"{reverse('work', args=[member.course_id, student_id, problem_id])}?variant={work.number}"
    return solution_page(
        request, member, work.variant.variant, back, work.method, student=student, tab="gradebook"
    )


def solution_page(
    request: HttpRequest, member: Membership, variant: Variant, back: str, usual: str = "", **context: Any
) -> HttpResponse:
    """By the address's `method`, or else the `usual` one. With a `part`, it redirects to that part's step."""
    methods: tuple[str, ...] = ()
    try:
        methods = methods_for(variant)
        method = request.GET.get("method", usual if usual in methods else "")[:40]
        working = working_for(variant, method, member.course.conventions)
        if part := asked_part(request, variant):
            query = request.GET.copy()
            del query["part"]
            return redirect(
                f"{request.path}?{query.urlencode()}#{step_anchor(working.step_of(part.key) - 1)}"
            )
        context |= {"steps": working.html(), "solution": working.solution}
    except Refused as refusal:
        context |= {"refusal": str(refusal), "key": answer_key(variant, member.course)}
    context |= {"variant": variant, "figure": draw_structure(variant), "back": back}
    switch = [(name, METHODS[name]) for name in methods]
    return course_page(request, member, "solution/solution.html", methods=switch, **context)


def asked_part(request: HttpRequest, variant: Variant) -> Part | None:
    """That whose field the address names."""
    name = request.GET.get("part")
    return next((part for part in variant.parts if field_name(variant, part.key) == name), None)
