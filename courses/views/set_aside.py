"""Trying again what was set aside. The course's page lists it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from courses.models import Membership
from courses.permissions import for_staff
from courses.services import set_aside


@for_staff
@require_POST
def try_again(request: HttpRequest, member: Membership) -> HttpResponse:
    set_aside.try_again(member.course)
    messages.success(
        request, "It is being tried again. Whatever still fails will be back here in a few minutes."
    )
    return redirect(member.course)
