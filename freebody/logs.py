"""The log's two formats, plain and JSON, and what they leave out."""

import json
import logging
import os
import re
import traceback
from contextvars import ContextVar
from copy import copy
from datetime import UTC, datetime
from typing import Any

from celery import current_task
from django.core.exceptions import DisallowedHost, ImproperlyConfigured, PermissionDenied
from django.db import OperationalError
from kombu.exceptions import OperationalError as BrokerError

request_id: ContextVar[str] = ContextVar("request_id", default="")

_SECRET_IN_A_PATH = re.compile(r"((?:/|%2F)(?:link|setup|join)(?:/|%2F))[^/\s?'\"]+", re.IGNORECASE)
# Any other error's message might quote what somebody typed.
_ABOUT_THE_MACHINE = (OSError, OperationalError, BrokerError, ImproperlyConfigured, ImportError)


def as_json() -> bool:
    chosen = os.environ.get("LOG_FORMAT", "").strip().lower() or "plain"
    if chosen not in ("plain", "json"):
        raise ImproperlyConfigured("LOG_FORMAT must be plain or json.")
    return chosen == "json"


def configuration() -> dict[str, Any]:
    """For `logging.config.dictConfig`. With debug off, Django's own would print no errors."""
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"chosen": {"()": JsonFormatter if as_json() else PlainFormatter}},
        "handlers": {
            "console": {
                "class": "logging.StreamHandler",
                "formatter": "chosen",
                "filters": [without_refusal_traceback],
            }
        },
        "root": {"handlers": ["console"], "level": "WARNING"},
        "loggers": {
            "django": {"handlers": [], "level": "WARNING"},
            "freebody.requests": {"level": "INFO" if as_json() else "WARNING"},
            "gunicorn.access": {"level": "WARNING"},
            "gunicorn.error": {"level": "INFO", "propagate": True},
            "waitress.queue": {"level": "ERROR"},  # warns whenever a request waits for a thread
        },
    }


def without_refusal_traceback(record: logging.LogRecord) -> bool:
    """A request that was rightly turned away gets its one line, and does not look like a crash."""
    if record.exc_info and isinstance(record.exc_info[1], PermissionDenied | DisallowedHost):
        record.exc_info = None
    return True


class PlainFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name}: {message}", style="{")

    def format(self, record: logging.LogRecord) -> str:
        return _without_secrets(super().format(record))


class JsonFormatter(logging.Formatter):
    """One object on one line. A record adds to it with `extra={"fields": {...}}`."""

    def format(self, record: logging.LogRecord) -> str:
        error = record.exc_info[1] if record.exc_info else None
        if error and isinstance(record.args, dict) and "exc" in record.args:  # Celery's report of a failure
            record = copy(record)
            record.args = {**record.args, "exc": type(error).__name__}  # type: ignore[dict-item]
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage(),
            "process": record.process,
            # Django reports a response after the middleware has finished with it.
            "request_id": request_id.get()
            or getattr(getattr(record, "request", None), "id", None)
            or (current_task.request.get("request_id") if current_task else None),
            "task": f"{current_task.name}{list(current_task.request.args or ())}" if current_task else None,
            "error": error and _trace(error),
            **getattr(record, "fields", {}),
        }
        return json.dumps(
            {
                key: _without_secrets(value) if isinstance(value, str) else value
                for key, value in line.items()
                if value is not None
            }
        )


def _without_secrets(text: str) -> str:
    return _SECRET_IN_A_PATH.sub(r"\1*", text)


def _trace(error: BaseException | None) -> str:
    """The error and those that led to it, the first of them first."""
    chain: list[BaseException] = []
    while error and error not in chain:
        chain.insert(0, error)
        error = error.__cause__ or error.__context__
    return "\n".join(
        "".join(traceback.format_tb(each.__traceback__))
        + type(each).__name__
        + (f": {each}" if isinstance(each, _ABOUT_THE_MACHINE) else "")
        for each in chain
    )
