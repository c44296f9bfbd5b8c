"""A draft as a student would meet it, and its worked solution."""

from collections.abc import Callable
from functools import wraps

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from courses.lines import read_fields
from courses.models import Draft, Membership
from courses.permissions import View, for_instructors, get_draft
from courses.services.previews import usable_variant
from courses.trial import identity_of, trial_sheet
from courses.views.answering import plot_of, readings_of
from courses.views.pages import course_page, is_live, whole_number
from courses.views.solutions import solution_page
from problems.errors import ProblemError
from problems.figures import draw_structure
from problems.variant import Variant


def _with_variant(view: Callable[[HttpRequest, Membership, Draft, Variant], HttpResponse]) -> View:
    """A draft that has an error leads back to the studio, which shows it."""

    @wraps(view)
    def solved(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
        draft = get_draft(member, draft_id)
        try:
            variant = usable_variant(draft.source, _number(request), member.course)
            return view(request, member, draft, variant)
        except ProblemError:
            if request.method == "POST":
                return _changed(request, member)
            messages.error(request, "The problem cannot be tried or solved until its error is mended.")
            return redirect(_in_the_studio(request, draft))

    return solved


@for_instructors
@_with_variant
def trial(request: HttpRequest, member: Membership, draft: Draft, variant: Variant) -> HttpResponse:
    number, answers, refusal = _number(request), None, ""
    if request.method == "POST":
        if request.POST.get("work") != identity_of(draft, number):
            return _changed(request, member)
        answers = read_fields(variant, request.POST)
        if not any(text.strip() for text in answers.values()):
            answers, refusal = None, "Every field is empty."
    sheet = trial_sheet(member, draft, variant, number, answers)
    context = {"sheet": sheet, "assignment": sheet.work.problem.assignment, "refusal": refusal}
    if is_live(request):
        return course_page(request, member, "problem/form.html", 200, **context)
    context |= {"draft": draft, "number": number, "variant": variant, "figure": draw_structure(variant)}
    return course_page(request, member, "studio/trial.html", 200, **context)


@for_instructors
@require_POST
@_with_variant
def reading(request: HttpRequest, member: Membership, draft: Draft, variant: Variant) -> HttpResponse:
    return readings_of(request, member, variant)


@for_instructors
@require_POST
@_with_variant
def plotting(request: HttpRequest, member: Membership, draft: Draft, variant: Variant) -> HttpResponse:
    return plot_of(request, member, variant)


@for_instructors
@_with_variant
def solution(request: HttpRequest, member: Membership, draft: Draft, variant: Variant) -> HttpResponse:
    return solution_page(request, member, variant, _in_the_studio(request, draft), tab="studio")


def _number(request: HttpRequest) -> int:
    return whole_number(request.GET.get("variant", "0"))


def _in_the_studio(request: HttpRequest, draft: Draft) -> str:
    return f"{reverse('draft', args=[draft.course_id, draft.pk])}?variant={_number(request)}"


def _changed(request: HttpRequest, member: Membership) -> HttpResponse:
    """Answers to a text that the draft no longer has are not marked."""
    return course_page(request, member, "studio/trial_changed.html", 409)
