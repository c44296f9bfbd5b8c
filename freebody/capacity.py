"""How many processes and threads serve pages."""

import os

_IN_ALL = 64  # threads; each keeps a connection, of the 100 that PostgreSQL allows by default
_NEVER_WAITING = 2


def count(name: str, default: int) -> int:
    """From the environment."""
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal() or not int(text):
        raise SystemExit(f"{name} must be a whole number above 0, such as {default}.")
    return int(text)


def processes() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return count("WEB_CONCURRENCY", min(max(cores, 2), 8))


def threads() -> int:
    """Of each process."""
    return count("WEB_THREADS", min(max(_IN_ALL // processes(), 4), 16))


def waiting_threads() -> int:
    """How many of them may wait for a mark at once. The others are kept for work."""
    return max(threads() - _NEVER_WAITING, 0)
