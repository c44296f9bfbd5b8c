"""What the views share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.http import content_disposition_header

from courses.models import AssignedProblem, Membership, Work
from courses.services import variants
from courses.services.errors import Refused


def course_page(
    request: HttpRequest, member: Membership, template: str, status: int = 200, **context: Any
) -> HttpResponse:
    return render(request, template, {"member": member, "course": member.course, **context}, status=status)


def posted(request: HttpRequest) -> QueryDict | None:
    """What a form is bound to: nothing until it is sent."""
    return request.POST if request.method == "POST" else None


def is_live(request: HttpRequest) -> bool:
    """Whether a page's script asks, for only the parts that change."""
    return "X-Live" in request.headers


def whole_number(text: str) -> int:
    if text.isdecimal() and len(text) < 19:
        return int(text)
    raise Http404


def chosen_work(request: HttpRequest, member: Membership, problem: AssignedProblem) -> Work:
    """That member's variant whose number is in the address, or else their present one."""
    if "variant" not in request.GET:
        return variants.work_for(member, problem)
    if work := variants.find(member, problem, number=whole_number(request.GET["variant"])):
        return work
    raise Http404


@contextmanager
def reporting(request: HttpRequest, success: str = "") -> Iterator[None]:
    """Tell the user, on the next page, that the block succeeded or why it was refused."""
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))
    else:
        if success:
            messages.success(request, success)


def download(content: bytes, content_type: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name) or "attachment"
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
