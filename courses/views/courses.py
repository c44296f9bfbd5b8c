"""The home page, a course's page, its settings and its join code."""

from typing import Any

from django.conf import settings as site
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from courses.forms.accounts import JoinForm
from courses.forms.courses import CourseForm, CourseSettingsForm
from courses.models import Membership
from courses.permissions import for_instructors, for_members, signed_in, visible_assignments
from courses.services import enrolment
from courses.services.progress import progress
from courses.views.pages import course_page, posted


@never_cache
@login_required
def home(request: HttpRequest) -> HttpResponse:
    memberships = (
        signed_in(request).memberships.filter(dropped_at=None).select_related("course").order_by("-joined_at")
    )
    courses = [(member, progress(member, visible_assignments(member))) for member in memberships]
    return render(request, "courses/home.html", {"courses": courses, "form": JoinForm()})


@login_required
def create(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if not user.may_create_courses:
        raise PermissionDenied("Only instructors create courses.")
    form = CourseForm(posted(request), initial={"time_zone": timezone.get_default_timezone_name()})
    if form.is_valid():
        return redirect(enrolment.create_course(user, **form.cleaned_data))
    return render(request, "courses/create.html", {"form": form})


@for_members
def overview(request: HttpRequest, member: Membership) -> HttpResponse:
    assignments = progress(member, visible_assignments(member))
    return course_page(
        request, member, "courses/course.html", assignments=assignments, **joining(request, member)
    )


@for_instructors
def settings(request: HttpRequest, member: Membership) -> HttpResponse:
    form = CourseSettingsForm(posted(request), instance=member.course)
    if form.is_valid():
        form.save(commit=False).save(update_fields=list(form.fields))
        messages.success(request, "The settings are saved.")
        return redirect(member.course)
    member.course.refresh_from_db()  # the form has written what was typed on it
    return course_page(request, member, "courses/settings.html", form=form)


@for_instructors
@require_POST
def change_join_code(request: HttpRequest, member: Membership) -> HttpResponse:
    match request.POST.get("action"):
        case "replace":
            enrolment.replace_join_code(member.course)
            messages.success(request, "The course has a new code. The old code and link no longer work.")
        case "open" | "close" as action:
            enrolment.set_joining(member.course, is_open=action == "open")
        case _:
            raise BadRequest
    return redirect("students", member.course_id)


def joining(request: HttpRequest, member: Membership) -> dict[str, Any]:
    if not member.teaches:
        return {}
    path = reverse("join-link", args=[member.course.shown_join_code])
    return {"join_link": site.SITE_URL + path if site.SITE_URL else request.build_absolute_uri(path)}
