"""When a request reached the server. In a rush that is well before a thread is free to look at it."""

from contextvars import ContextVar
from datetime import datetime, timedelta

from django.utils import timezone

seconds_queued: ContextVar[float] = ContextVar("seconds_queued", default=0)  # set by a server that knows


def arrived() -> datetime:
    """Call it once the whole body is read, so that sending slowly gains no time."""
    return timezone.now() - timedelta(seconds=seconds_queued.get())
