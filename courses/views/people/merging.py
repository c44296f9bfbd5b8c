"""Making two students one, and undoing a wrong match."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from courses.models import Membership
from courses.permissions import for_instructors, get_student
from courses.services.errors import Refused
from courses.services.people import listing, merge_previews, merging
from courses.views.pages import course_page, reporting, whole_number

MOST_OFFERED = 20


@for_instructors
def merge(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    """The student in the path is kept, unless only the other has a login."""
    kept = get_student(member, student_id)
    if "other" not in request.GET:
        return _choose(request, member, kept)
    other = member.course.all_students().filter(pk=whole_number(request.GET["other"])).first()
    if other and other.has_account and not kept.has_account:
        kept, other = other, kept
    with reporting(request):
        if other is None:
            raise Refused(merging.GONE)
        if request.method == "POST":
            kept = merging.merge(kept, other)
            messages.success(request, f"The two are now one student, {kept.name}.")
            return redirect("students", member.course_id)
        return course_page(
            request,
            member,
            "people/merge.html",
            kept=kept,
            other=other,
            apart=listing.listed_apart(kept, other),
            preview=merge_previews.preview(kept, other),
        )
    return redirect("students", member.course_id)


@for_instructors
@require_POST
def unmatch(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    student = get_student(member, student_id)
    with reporting(request):
        row = merging.unmatch(student)
        messages.success(request, f"{row.name} and the account {student.username} are now two students.")
    return redirect("students", member.course_id)


def _choose(request: HttpRequest, member: Membership, student: Membership) -> HttpResponse:
    search = request.GET.get("q", "")[:200]
    others = listing.found(member.course.all_students().exclude(pk=student.pk), search)
    return course_page(
        request,
        member,
        "people/choose.html",
        student=student,
        search=search,
        others=listing.likest_first(others, student)[:MOST_OFFERED],
        more=len(others[MOST_OFFERED:]),
    )
