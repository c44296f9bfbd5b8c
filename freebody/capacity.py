"""How many processes and threads serve pages."""

import os

_IN_ALL = 64  # threads; each keeps a connection, of the 100 that PostgreSQL allows by default


def count(name: str, default: int, least: int = 1) -> int:
    """From the environment."""
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal() or int(text) < least:
        raise SystemExit(f"{name} must be a whole number{' above 0' * least}, such as {default}.")
    return int(text)


def processes() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return count("WEB_CONCURRENCY", min(max(cores, 2), 8))


def waiting_threads(processes: int, working: int) -> int:
    """How many more each process has, to wait for marks."""
    return count("WEB_WAITING_THREADS", min(max(_IN_ALL // processes - working, 0), 12), least=0)
