"""The page on which a draft is edited, and its saving."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from courses.differences import differences
from courses.models import Draft, Membership
from courses.permissions import for_instructors, get_draft
from courses.services import drafts
from courses.services.errors import Refused
from courses.views.pages import course_page, whole_number


@for_instructors
def edit(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    draft = get_draft(member, draft_id)
    number = whole_number(request.GET.get("variant", "0"))
    return course_page(request, member, "studio/draft.html", draft=draft, number=number)


@for_instructors
@require_POST
def save(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    """After a conflict, `keep` says whose text becomes the draft. The other is kept aside."""
    draft, keep = get_draft(member, draft_id), request.POST.get("keep")
    source, revision = request.POST.get("source"), request.POST.get("revision", "")
    if source is None or not revision.isdecimal():
        return JsonResponse({"refusal": "The text or its revision is missing."}, status=400)
    try:
        if keep == "theirs":
            drafts.keep_aside(draft, member, source)
            return JsonResponse({"revision": draft.revision, "source": draft.source})
        draft = drafts.save(draft, member, source, whole_number(revision), overrule=keep == "mine")
    except drafts.Conflict as conflict:
        return _conflict(member, conflict.draft, source)
    except Refused as refusal:
        return JsonResponse({"refusal": str(refusal)}, status=400)
    return JsonResponse({"revision": draft.revision})


def _conflict(member: Membership, draft: Draft, mine: str) -> HttpResponse:
    context = {"member": member, "draft": draft, "stretches": differences(draft.source, mine)}
    html = render_to_string("studio/conflict.html", context)
    return JsonResponse({"revision": draft.revision, "source": draft.source, "conflict": html}, status=409)
