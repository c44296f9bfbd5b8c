"""The JSON Schema of problem files. It is public, since an editor fetches it without signing in."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from problems.schema.for_editors import json_schema


@require_safe
@cache_control(public=True, max_age=60 * 60)
def problem_schema(request: HttpRequest) -> HttpResponse:
    headers = {"Access-Control-Allow-Origin": "*"}  # for editors that run in a browser
    return HttpResponse(json_schema(), content_type="application/schema+json", headers=headers)
