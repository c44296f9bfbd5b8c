"""What the forms panel asks. It sends the text that is on the page, and nothing here is stored."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.views.decorators.http import require_POST

from courses.models import Membership
from courses.permissions import for_instructors, get_draft
from courses.views.pages import whole_number
from problems.editing import edits, expected
from problems.editing.outline import descriptions, outline
from problems.editing.ranges import make_range
from problems.errors import ProblemError
from problems.limits import time_limit

_SECONDS = 10


@for_instructors
@require_POST
def forms(request: HttpRequest, member: Membership, draft_id: int) -> HttpResponse:
    get_draft(member, draft_id)
    try:
        with time_limit(_SECONDS, "changing the problem"):
            reply = _reply(request.POST)
    except ProblemError as error:
        reply = {"refusal": error.cause, "line": error.line}
    return JsonResponse(reply)


def _reply(asked: QueryDict) -> dict[str, Any]:
    match asked.get("action"):
        case "describe":
            return descriptions()
        case "compare":
            return {"stale": expected.stale(asked.get("source", ""))}
    source = _edited(asked)
    return {"source": source, "outline": outline(source)}


def _edited(asked: QueryDict) -> str:
    source, section, field, value = (asked.get(name, "") for name in ("source", "section", "field", "value"))
    index = whole_number(asked.get("index", "0"))
    match asked.get("action"):
        case "read":
            return source
        case "add":
            return edits.add(source, section)
        case "change":
            return edits.change(source, section, index, {field: value}, asked.get("kind", ""))
        case "kind":
            return edits.change_kind(source, section, index, value)
        case "remove":
            return edits.remove(source, section, index)
        case "vary":
            return make_range(source, section, index, field)[0]
        case "forget":
            return expected.forget(source)
    raise ProblemError("The forms have no such action.")
