"""The problem page: a member's own variant, its fields and its marks.

It works as a plain form. The page's script posts the same form with the header `X-Live`, and gets
only the parts of the page that change. If it adds `brief`, it gets no page while a mark is awaited:
a submission whose mark does not come in a moment is answered by 202, unless it locks a field, and a poll
by 204. Both say when to ask again.
"""

import secrets
from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime
from functools import cache, partial
from itertools import pairwise
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from courses.arrival import arrived
from courses.lines import field_name, read_fields, settles_a_part
from courses.models import Feedback, Membership, Work
from courses.permissions import for_members, for_staff, get_problem, problem_and_terms
from courses.services import attempts, exams, pools, saving, variants, waiting
from courses.services.errors import Refused
from courses.services.regrading import open_pages
from courses.services.regrading.matching import Uncarried
from courses.services.terms import terms_for
from courses.sheet import Sheet, sheet_for
from courses.views.pages import chosen_work, course_page, is_live, reporting, whole_number
from courses.views.saving import (
    forget_unsent,
    keeping_unsent_answers,
    recover_unsent,
    save_fields,
    saved_fields,
    typed_entries,
)
from courses.widgets.diagram.numbers import numbers
from grader.marking import read_back
from grader.models import Status
from problems.figures import draw_diagrams
from problems.variant import Variant


@keeping_unsent_answers
@for_members
def problem(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    if request.method == "POST":
        return _post(request, member, problem_id)
    if _is_brief(request) and waiting.awaits_mark(member, whole_number(request.GET.get("seen", ""))):
        return HttpResponse(status=204, headers=_when_to_poll())
    assigned, terms = problem_and_terms(member, problem_id)
    work = chosen_work(request, member, assigned)
    unsent = None if is_live(request) else recover_unsent(request, work)
    if terms.closed:
        exams.collect(member, assigned.assignment)
    if unsent and not work.problem.assignment.rules.sitting:
        notice = "Here is what you typed before you had to sign in. It has not been submitted."
        return _show(request, member, sheet_for(work, _as_it_is_now(work, unsent)), refusal=notice)
    return _show(request, member, sheet_for(work, terms=terms))


def _is_brief(request: HttpRequest) -> bool:
    return is_live(request) and "brief" in (request.POST or request.GET)


def _when_to_poll() -> dict[str, str]:
    return {"Retry-After": str(round(waiting.poll_after()))}


def _post(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    fields = request.POST
    received_at = arrived()
    work = variants.work_for(member, get_problem(member, problem_id))
    if work.problem.assignment.rules.sitting:
        return _save(request, member, work, fields, received_at)
    return _submit(request, member, work, fields, received_at)


def _save(
    request: HttpRequest, member: Membership, work: Work, fields: QueryDict, received_at: datetime
) -> HttpResponse:
    """An exam's form, sent with no script."""
    try:
        save_fields(work, fields, received_at)
    except Refused as refusal:
        sheet = sheet_for(work, _as_it_is_now(work, fields))
        return _show(request, member, sheet, status=409, refusal=str(refusal))
    if terms_for(member, work.problem.assignment).accepts(received_at):
        messages.success(request, "Your answers are saved.")
    return redirect(work.problem)


def _submit(
    request: HttpRequest, member: Membership, work: Work, fields: QueryDict, received_at: datetime
) -> HttpResponse:
    seen = open_pages.seen_variant(work, fields.get("seen", ""))
    try:
        if not seen or fields.get("work", str(work.pk)) != str(work.pk):
            raise Refused(attempts.OTHER_NUMBERS)
        answers = read_fields(seen.variant, fields)
        # The texts are saved too, or an older saved one would stand over the submitted one.
        typed = typed_entries(seen.variant, fields, received_at)
        save = partial(saving.save_under_lock, work, seen, typed, received_at)
        receipt = attempts.submit(work, answers, fields.get("token", ""), received_at, seen, save)
    except Refused as refusal:
        sheet = sheet_for(work, _as_it_is_now(work, fields))
        response = _show(request, member, sheet, status=409, refusal=str(refusal))
        with suppress(Refused):
            save_fields(work, fields, received_at)
        return response
    forget_unsent(request)
    if _mark_is_next(work, receipt, received_at) and _is_brief(request) and seen == work.variant:
        left = attempts.attempts_left(work.problem.assignment, receipt.used)
        if left != 0 and not settles_a_part(work.variant.variant, answers):  # or the page must lock fields
            return JsonResponse({"stored": True, "attempts_left": left}, status=202, headers=_when_to_poll())
    uncounted = receipt.submission.status in (Status.LATE, Status.OVER_LIMIT)
    if is_live(request) or receipt.repeated or uncounted:
        sheet = sheet_for(work, showing=receipt.submission.pk)
        return _show(request, member, sheet, repeated=receipt.repeated)
    return redirect(work.problem.get_absolute_url() + "#answers")


def _mark_is_next(work: Work, receipt: attempts.Receipt, arrival: datetime) -> bool:
    """Wait a moment for a new attempt's mark. True if it would be shown, and has not come."""
    shows_marks = work.problem.assignment.early_feedback != Feedback.NONE
    plain = receipt.submission.is_attempt and not receipt.repeated
    return shows_marks and plain and not waiting.marked_soon(receipt.submission, arrival)


@for_members
@require_POST
def reading(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """How each field's text is read. Nothing is stored, and no key is worked out."""
    variant = _on_the_page(request, member, problem_id)
    return readings_of(request, member, variant)


def readings_of(request: HttpRequest, member: Membership, variant: Variant) -> HttpResponse:
    echoes = read_back(variant, read_fields(variant, request.POST), member.course.decimal_mark)
    return JsonResponse({field_name(variant, key): echo._asdict() for key, echo in echoes.items()})


@for_members
@require_POST
def plotting(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """Where the values and places typed into a diagram are drawn. No key is worked out."""
    variant = _on_the_page(request, member, problem_id)
    return plot_of(request, member, variant)


def plot_of(request: HttpRequest, member: Membership, variant: Variant) -> HttpResponse:
    diagrams = {field_name(variant, part.key): part for part in variant.parts if part.given_as == "diagram"}
    part = diagrams.get(request.POST.get("field", ""))
    if not part:
        return JsonResponse({"error": "The field is not one of this problem's diagrams."}, status=400)
    values, places = request.POST.getlist("values"), request.POST.getlist("places")
    return JsonResponse(numbers(values, places, variant, part, member.course.decimal_mark))


@for_members
@require_POST
def carry(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """Text typed before a regrade and not submitted, by the fields that it now belongs in."""
    work = chosen_work(request, member, get_problem(member, problem_id))
    typed = _as_it_is_now(work, request.POST)
    return JsonResponse({field_name(work.variant.variant, key): text for key, text in typed.items()})


@for_staff
@require_POST
def restart(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    assigned = get_problem(member, problem_id)
    variants.restart_trial(member, assigned)
    messages.success(request, "You have new numbers and all your attempts.")
    return redirect(assigned)


@for_members
@require_POST
def fresh(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """A form for a variant that has been left already, as after a double click, changes nothing."""
    work = variants.work_for(member, get_problem(member, problem_id))
    if request.POST.get("work") == str(work.pk):
        with reporting(request):
            variants.take_fresh(work)
    return redirect(work.problem)


def _on_the_page(request: HttpRequest, member: Membership, problem_id: int) -> Variant:
    """The variant whose fields the page has, though a regrade may have replaced it."""
    work = chosen_work(request, member, get_problem(member, problem_id))
    return (open_pages.seen_variant(work, request.GET.get("seen", "")) or work.variant).variant


def _as_it_is_now(work: Work, fields: Mapping[str, Any]) -> dict[str, str]:
    """A form's texts under the work's present parts. None is given to a part that it may not belong to."""
    if seen := open_pages.seen_variant(work, fields.get("seen", "")):
        with suppress(Uncarried):
            return open_pages.carried_answers(work, seen, read_fields(seen.variant, fields))
    regraded = work.problem.regrades.exclude(applied_at=None).exists()
    return {} if regraded else read_fields(work.variant.variant, fields)


def _show(
    request: HttpRequest, member: Membership, sheet: Sheet, status: int = 200, **context: Any
) -> HttpResponse:
    variant = sheet.work.variant.variant
    context |= {
        "sheet": sheet,
        "terms": sheet.terms,
        "assignment": sheet.work.problem.assignment,
        **_neighbours(sheet.work),
        "token": secrets.token_urlsafe(16),
        "diagrams": draw_diagrams(variant, member.course.conventions) if sheet.revealed else (),
    }
    if is_live(request):
        return course_page(request, member, "problem/live.html", status, live=True, **context)
    saved = saved_fields(sheet.work, sheet.saved)
    context |= {"variant": variant, "figure": sheet.work.variant.figure, "saved": saved}
    return course_page(request, member, "problem/problem.html", status, **context)


def _neighbours(work: Work) -> dict[str, Any]:
    """As functions, which a template calls only if it shows them."""
    problems = cache(partial(pools.links_for, work.member, work.problem.assignment))

    def following() -> pools.Link | None:
        later = (after for link, after in pairwise(problems()) if link.problem_id == work.problem_id)
        return next(later, None)

    return {"problems": problems, "next_problem": following}
