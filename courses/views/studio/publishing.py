"""Publishing a draft, and its history: the versions, where they are assigned, and texts that gave way."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from courses.differences import differences
from courses.models import Draft, Membership
from courses.permissions import for_instructors, get_draft
from courses.services import drafts, library
from courses.views.library import accepting_problems
from courses.views.pages import course_page, reporting, whole_number
from problems.errors import ProblemError


@for_instructors
@require_POST
def publish(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    draft = get_draft(member, draft_id)
    back = reverse("draft", args=[member.course_id, draft.pk])
    with reporting(request):
        try:
            upload, new, warnings = drafts.publish(draft, member, _revision(request))
        except library.FaultyProblem:
            messages.error(request, "Nothing was published: the problem does not pass its check.")
            return redirect(f"{back}#check")
        said = "Version {} is published." if new else "Nothing has changed since version {}."
        messages.success(request, said.format(upload.number))
        for warning in warnings:
            messages.warning(request, str(ProblemError(warning.cause, warning.line)))
        return redirect("draft-versions", member.course_id, draft.pk)
    return redirect(back)


@for_instructors
def versions(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    draft = get_draft(member, draft_id)
    uploads = list(draft.uploads.select_related("version", "uploaded_by").order_by("-number"))
    earlier = [*(upload.version for upload in uploads[1:]), draft.started_from]
    kept = draft.kept_texts.select_related("written_by").order_by("-pk")
    uses = drafts.uses(draft) if uploads else []
    has_it = {problem.assignment_id for problem, number in uses if number}
    return course_page(
        request,
        member,
        "studio/versions.html",
        draft=draft,
        newest=uploads[0] if uploads else None,
        versions=[
            (upload, differences(before.source, upload.version.source) if before else [])
            for upload, before in zip(uploads, earlier, strict=False)
        ],
        kept=[(text, differences(draft.source, text.source)) for text in kept],
        uses=uses,
        assignments=[each for each in accepting_problems(member) if each.pk not in has_it],
    )


@for_instructors
@require_POST
def restore(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    draft = get_draft(member, draft_id)
    with reporting(request, "That text is the draft again. The one it replaced is kept under Versions."):
        drafts.save(draft, member, _chosen_text(request, draft), _revision(request), overrule=True)
    return redirect("draft", member.course_id, draft.pk)


@for_instructors
@require_POST
def delete(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    draft = get_draft(member, draft_id)
    with reporting(request, f"“{draft}” is deleted."):
        drafts.delete(draft, _revision(request))
    return redirect("studio", member.course_id)


def _chosen_text(request: HttpRequest, draft: Draft) -> str:
    if number := request.POST.get("version"):
        return get_object_or_404(draft.uploads, number=whole_number(number)).version.source
    if pk := request.POST.get("kept"):
        return get_object_or_404(draft.kept_texts, pk=whole_number(pk)).source
    raise Http404


def _revision(request: HttpRequest) -> int:
    return whole_number(request.POST.get("revision", ""))
