"""What a posted text gives, as pieces of the studio's page by their ids. Nothing here is stored."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from courses.models import Membership
from courses.permissions import for_instructors, get_draft
from courses.services import previews
from courses.spreads import spreads_of
from courses.views.pages import whole_number
from problems.checking import Report

_FAULTY_SHOWN = 5


@for_instructors
@require_POST
def figure_and_answers(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    shown = previews.figure_and_answers(*_asked(request, member, draft_id), member.course)
    pieces = {}
    if shown.figure:
        pieces["statement"] = _piece(member, "studio/statement.html", variant=shown.variant)
        pieces["figure"] = _piece(member, "studio/figure.html", figure=shown.figure)
    if shown.key is not None:
        pieces["key"] = _piece(member, "problem/key.html", key=shown.key)
    about = {"title": shown.problem.title, "varies": shown.problem.varies} if shown.problem else {}
    return _reply(shown, pieces, **about)


@for_instructors
@require_POST
def diagrams(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    shown = previews.diagrams_and_warnings(*_asked(request, member, draft_id), member.course)
    if shown.diagrams is None:
        return _reply(shown, {})
    return _reply(shown, {"plots": _piece(member, "problem/diagrams.html", diagrams=shown.diagrams)})


@for_instructors
@require_POST
def check(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    source, _ = _asked(request, member, draft_id)
    report = previews.full_check(source)
    spreads = spreads_of(previews.variant_of(source, 0), report.spreads) if report.spreads else []
    faulty = [seed for seed in report.faulty_seeds if seed][:_FAULTY_SHOWN]  # variant 0 is the example
    page = _piece(member, "studio/report.html", report=report, spreads=spreads, faulty=faulty)
    return _reply(report, {"report": page})


def _asked(request: HttpRequest, member: Membership, draft_id: int) -> tuple[str, int]:
    get_draft(member, draft_id)
    return request.POST.get("source", ""), whole_number(request.POST.get("variant", "0"))


def _piece(member: Membership, template: str, **context: Any) -> str:
    return render_to_string(template, {"course": member.course, **context})


def _reply(found: previews.Preview | Report, pieces: dict[str, str], **more: Any) -> HttpResponse:
    findings = [
        {"tone": tone, "line": each.line, "cause": each.cause}
        for tone, group in (("error", found.faults), ("warning", found.warnings))
        for each in group
    ]
    return JsonResponse({"pieces": pieces, "findings": findings, **more})
