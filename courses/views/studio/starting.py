"""The list of a course's drafts, and the ways to start one."""

from django.contrib import messages
from django.db.models import Prefetch
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from courses.models import Draft, Membership, Upload
from courses.permissions import for_instructors
from courses.services import drafts, library
from courses.services.errors import Refused
from courses.views.pages import course_page
from problems.editing.blanks import BLANKS
from problems.errors import ProblemError
from problems.files.decoding import decode


@for_instructors
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    newest_first = Upload.objects.select_related("version").order_by("-number")
    listed = member.course.drafts.select_related("saved_by").order_by("-saved_at")
    return course_page(
        request,
        member,
        "studio/overview.html",
        drafts=listed.prefetch_related(Prefetch("uploads", newest_first, to_attr="versions")),
        blanks=list(BLANKS),
    )


@for_instructors
@require_POST
def start(request: HttpRequest, member: Membership) -> HttpResponse:
    try:
        return redirect("draft", member.course_id, _started(request, member).pk)
    except (Refused, ProblemError) as refusal:
        messages.error(request, str(refusal))
        return redirect("studio", member.course_id)


def _started(request: HttpRequest, member: Membership) -> Draft:
    if blank := BLANKS.get(request.POST.get("blank", "")):
        return drafts.start(member, blank)
    if file := request.FILES.get("file"):
        if (file.size or 0) > drafts.MAX_LENGTH:
            raise Refused(drafts.TOO_LONG)
        return drafts.start(member, decode(file.read()))
    if "problem" not in request.POST:
        raise Refused("Choose a problem file that is not empty.")
    shelf, _, name = request.POST.get("problem", "").partition("/")
    if not (entry := library.find(member.course, shelf, name)):
        raise Http404
    if "copy" in request.POST:
        return drafts.start(member, entry.problem.source)
    return drafts.draft_for(member, entry)
