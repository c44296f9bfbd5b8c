"""Behind a reverse proxy every request comes from the proxy, which names the visitor in a header."""

from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse

Handler = Callable[[HttpRequest], HttpResponse]


def visitor_address(get_response: Handler) -> Handler:
    """Each proxy appends the address that it saw. Whatever comes before those, the visitor wrote."""
    if not settings.TRUSTED_PROXIES:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        forwarded = request.headers.get("X-Forwarded-For", "").split(",")
        with suppress(IndexError, ValueError):
            address = forwarded[-settings.TRUSTED_PROXIES].strip().partition("%")[0]
            request.META["REMOTE_ADDR"] = str(ip_address(address))
        return get_response(request)

    return middleware
