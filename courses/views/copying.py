"""Copying a course to the next term."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from courses.forms.copying import CopyForm
from courses.models import Membership
from courses.permissions import for_instructors
from courses.services import copying
from courses.services.errors import Refused
from courses.views.pages import course_page, posted


@for_instructors
def copy(request: HttpRequest, member: Membership) -> HttpResponse:
    if not member.user.may_create_courses:
        raise PermissionDenied("Your account cannot create courses.")
    form = CopyForm(posted(request), member.course)
    valid, days = form.is_valid(), form.days()
    moved = [] if days is None else copying.moved(member.course, days)
    if valid and days is not None and "preview" not in request.POST:
        try:
            new = copying.copy_course(member.course, member.user, form.cleaned_data["title"], days)
        except Refused as refusal:
            form.add_error("title", str(refusal))
        else:
            messages.success(request, "This is the copy. Its assignments are drafts until you publish them.")
            for each in moved:
                if each.meets_clock_change:
                    messages.warning(
                        request, f"The clocks change at a time of “{each.assignment}”. Check its dates."
                    )
            return redirect(new)
    return course_page(
        request, member, "courses/copy.html", form=form, moved=moved, other_weekdays=bool(days and days % 7)
    )
