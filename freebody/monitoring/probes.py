"""The routes for load balancers and monitors.

They are answered ahead of all other middleware, since a probe comes over plain HTTP, to a bare address.
"""

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.crypto import constant_time_compare

from freebody.monitoring import state
from freebody.proxies import Handler


def answered(get_response: Handler) -> Handler:
    probes = {"/healthz": _alive, "/readyz": _ready, "/queuez": _queue}

    def middleware(request: HttpRequest) -> HttpResponse:
        if not (probe := probes.get(request.path_info.removesuffix("/"))):
            return get_response(request)
        response = probe(request)
        response["Cache-Control"] = "no-store"
        response["Content-Length"] = len(response.content)
        return response

    return middleware


def _alive(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"status": "ok"})


def _ready(request: HttpRequest) -> HttpResponse:
    """Without the broker, submissions are still taken, and are marked when it is back."""
    database, broker = state.database(), state.broker()
    status = "unready" if database != "ok" else "degraded" if broker == "away" else "ok"
    return JsonResponse(
        {"status": status, "database": database, "broker": broker}, status=503 if status == "unready" else 200
    )


def _queue(request: HttpRequest) -> HttpResponse:
    token, sent = settings.MONITOR_TOKEN, request.headers.get("Authorization", "")
    if not (token and constant_time_compare(sent, f"Bearer {token}")):
        refusal = {"error": "Set MONITOR_TOKEN on the site, and send it as a bearer token."}
        return JsonResponse(refusal, status=401, headers={"WWW-Authenticate": "Bearer"})
    try:
        return JsonResponse(state.queue()._asdict())
    except Error:
        return JsonResponse({"error": "The database cannot be read."}, status=503)
