"""Gunicorn's settings: `gunicorn -c python:freebody.gunicorn freebody.wsgi`. See docs/deployment.md."""

import os

from freebody import capacity, logs

bind = os.environ.get("BIND") or f"127.0.0.1:{capacity.count('PORT', 8000)}"
workers = capacity.processes()
worker_class = "freebody.queue_timing.Worker"  # threads, so an export or a slow client holds up no process
threads = capacity.count("WEB_THREADS", 4)
capacity.waiting_threads(workers, threads)  # a bad value is refused here, and not in each process
keepalive = 75  # longer than a proxy's usual 60 s, so that the proxy is the one to close
secure_scheme_headers: dict[str, str] = {}  # TRUSTED_PROXIES alone says whom to believe
control_socket_disable = True
logconfig_dict = logs.configuration()
if os.path.isdir("/dev/shm"):
    worker_tmp_dir = "/dev/shm"  # a busy disk must not make a process look dead

# With no broker, loading the site starts the sweeper's thread, which a fork would leave behind.
preload_app = bool(os.environ.get("BROKER_URL"))

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and the processes fill the cores
