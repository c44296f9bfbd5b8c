"""What the log leaves out."""

import logging

from django.core.exceptions import DisallowedHost, PermissionDenied


def without_refusal_traceback(record: logging.LogRecord) -> bool:
    """A request that was rightly turned away gets its one line, and does not look like a crash."""
    if record.exc_info and isinstance(record.exc_info[1], PermissionDenied | DisallowedHost):
        record.exc_info = None
    return True
