"""Saving what is typed on the problem page, and keeping what is posted after a login has expired."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.views.decorators.http import require_POST

from courses.arrival import arrived
from courses.lines import FIELD_PREFIX, field_name
from courses.models import Membership, Work
from courses.permissions import View, for_members, get_problem
from courses.services import attempts, saving, variants
from courses.services.errors import Refused
from courses.services.regrading import open_pages
from courses.services.terms import terms_for
from courses.views.pages import whole_number
from problems.schema.asks import MAX_PARTS
from problems.variant import Variant

_UNSENT = "unsent-answers"
_TYPED_AT = "typed-"  # before a field's name


@for_members
@require_POST
def save(request: HttpRequest, member: Membership, problem_id: int) -> HttpResponse:
    """Takes the fields that have changed, which may be none, and gives all that are saved."""
    fields, arrival = request.POST, arrived()
    problem = get_problem(member, problem_id)
    work = variants.find(member, problem, pk=whole_number(fields.get("work", "")))
    try:
        if not work:
            raise Refused(variants.OTHER_NUMBERS)
        save_fields(work, fields, arrival)
    except Refused as refusal:
        return JsonResponse({"refusal": str(refusal)}, status=409)
    late = not terms_for(member, problem.assignment).accepts(arrival)
    return JsonResponse({**saved_fields(work, saving.entries(work)), "late": late})


def save_fields(work: Work, fields: Mapping[str, Any], arrival: datetime) -> None:
    seen = open_pages.seen_variant(work, fields.get("seen", ""))
    if not seen or fields.get("work", str(work.pk)) != str(work.pk):
        raise Refused(variants.OTHER_NUMBERS)
    if typed := typed_entries(seen.variant, fields, arrival):
        saving.save(work, seen, typed, arrival)


def typed_entries(variant: Variant, fields: Mapping[str, Any], arrival: datetime) -> saving.Entries:
    """A page with no script cannot say when a text was typed: its blanks are as old as the page."""
    now, typed = saving.stamp(arrival), {}
    for part in variant.parts:
        name = field_name(variant, part.key)
        if name in fields:
            unstated = now if fields[name].strip() else _stamp(fields, "opened", now)
            typed[part.key] = saving.Entry(fields[name], _stamp(fields, _TYPED_AT + name, unstated))
    return typed


def saved_fields(work: Work, entries: saving.Entries) -> dict[str, Any]:
    """As the page's script takes them."""
    variant = work.variant.variant
    fields = {field_name(variant, key): entry._asdict() for key, entry in entries.items()}
    return {"seen": str(work.variant_id), "fields": fields}


def keeping_unsent_answers(view: View) -> View:
    """Answers posted after a login has expired wait in the session until their owner has signed in."""

    @wraps(view)
    def keeping(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method == "POST" and not request.user.is_authenticated:
            names = [name for name in request.POST if name.startswith(FIELD_PREFIX)][:MAX_PARTS]
            stamps = [_TYPED_AT + name for name in names]
            kept = {
                name: request.POST.get(name, "")[: attempts.MAX_STORED_LENGTH]
                for name in ["work", "seen", "opened", *names, *stamps]
            }
            request.session[_UNSENT] = kept | {"arrival": arrived().timestamp()}
        return view(request, **arguments)

    return keeping


def recover_unsent(request: HttpRequest, work: Work) -> dict[str, Any] | None:
    """The form that waits in the session, if it is this work's. It is saved as of when it was posted."""
    if request.session.get(_UNSENT, {}).get("work") != str(work.pk):
        return None
    fields = request.session.pop(_UNSENT)
    posted = datetime.fromtimestamp(fields["arrival"], UTC) if "arrival" in fields else timezone.now()
    with suppress(Refused):
        save_fields(work, fields, posted)
    return fields


def forget_unsent(request: HttpRequest) -> None:
    request.session.pop(_UNSENT, None)


def _stamp(fields: Mapping[str, Any], name: str, default: int) -> int:
    text = fields.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 19 else default
