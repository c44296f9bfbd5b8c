"""What a server can tell of a request: when it came, and whether its thread can be spared to wait."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar
from datetime import datetime, timedelta

from django.utils import timezone

seconds_queued: ContextVar[float] = ContextVar("seconds_queued", default=0)  # set by a server that knows
# Its context is True if the thread may wait, while another takes its place.
standing_aside: ContextVar[Callable[[], AbstractContextManager[bool]]] = ContextVar(
    "standing_aside", default=lambda: nullcontext(False)
)


def arrived() -> datetime:
    """In a rush, well before a thread was free.

    Call it once the whole body is read, so that sending slowly gains no time.
    """
    return timezone.now() - timedelta(seconds=seconds_queued.get())
