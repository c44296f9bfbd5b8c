"""What the pages of an assignment's instructor share."""

from collections.abc import Callable, Collection

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from courses.models import Assignment
from courses.services.errors import Refused
from courses.services.schedule.effects import Effect, Unconfirmed


def to_page(assignment: Assignment, name: str = "build", fragment: str = "") -> HttpResponse:
    return redirect(reverse(name, args=[assignment.course_id, assignment.pk]) + fragment)


def attempt(request: HttpRequest, change: Callable[[Collection[str]], list[Effect]]) -> list[Effect] | None:
    """Make a change with the effects that were ticked. None if it is made, or else what held it back."""
    try:
        effects = change(request.POST.getlist("confirm"))
    except Unconfirmed as unconfirmed:
        return unconfirmed.effects
    except Refused as refusal:
        messages.error(request, str(refusal))
        return []
    for effect in effects:
        if not effect.asks:
            messages.warning(request, effect.words)
    return None
