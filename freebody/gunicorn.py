"""Gunicorn's settings: `gunicorn -c python:freebody.gunicorn freebody.wsgi`. See docs/deployment.md."""

import os

from freebody import logs


def _count(name: str, default: int) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal() or not int(text):
        raise SystemExit(f"{name} must be a whole number above 0, such as {default}.")
    return int(text)


_cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

bind = os.environ.get("BIND") or f"127.0.0.1:{_count('PORT', 8000)}"
workers = _count("WEB_CONCURRENCY", min(max(_cores, 2), 8))
worker_class = "freebody.queue_timing.Worker"  # threads, so an export or a slow client holds up no process
threads = _count("WEB_THREADS", 4)
keepalive = 75  # longer than a proxy's usual 60 s, so that the proxy is the one to close
secure_scheme_headers: dict[str, str] = {}  # TRUSTED_PROXIES alone says whom to believe
control_socket_disable = True
logconfig_dict = logs.configuration()
if os.path.isdir("/dev/shm"):
    worker_tmp_dir = "/dev/shm"  # a busy disk must not make a process look dead

# With no broker, loading the site starts the sweeper's thread, which a fork would leave behind.
preload_app = bool(os.environ.get("BROKER_URL"))

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and the processes fill the cores
