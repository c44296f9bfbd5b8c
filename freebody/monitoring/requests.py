"""Each request gets an id, which its reply and its lines in the log carry, and a line of its own."""

import logging
import re
import secrets
import time

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from freebody.logs import request_id
from freebody.proxies import Handler

logger = logging.getLogger("freebody.requests")


def logged(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        request.id = name = _id_for(request)  # type: ignore[attr-defined]
        before, began = request_id.set(name), time.perf_counter()
        try:
            response = get_response(request)
            response["X-Request-ID"] = name
            if logger.isEnabledFor(logging.INFO):
                _log(request, response, time.perf_counter() - began)
            return response
        finally:
            request_id.reset(before)

    return middleware


def _id_for(request: HttpRequest) -> str:
    given = request.META.get("HTTP_X_REQUEST_ID", "") if settings.TRUSTED_PROXIES else ""
    return given if re.fullmatch(r"[A-Za-z0-9-]{8,64}", given) else secrets.token_hex(8)


def _log(request: HttpRequest, response: HttpResponse, seconds: float) -> None:
    user = getattr(request, "_cached_user", None)  # `request.user` would fetch one that no view wanted
    fields = {
        "method": request.method,
        "path": request.path,
        "status": response.status_code,
        "ms": round(seconds * 1000, 1),
        "user": user and user.pk,
    }
    logger.info("%s %s %d", request.method, request.path, response.status_code, extra={"fields": fields})
