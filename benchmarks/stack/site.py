"""A whole site in a temporary folder, started by the commands that the manual gives."""

import os
import secrets
import shutil
import signal
import socket
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from http.client import HTTPConnection, HTTPException
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import django
from django.apps import apps
from django.core.management import call_command
from django.db import connections
from django.utils.module_loading import import_string
from kombu.exceptions import OperationalError
from redis import RedisError

from benchmarks.stack.postgres import Postgres, postgres
from benchmarks.stack.service import HOST, Service, ServiceError, free_port

_CHECKOUT = Path(__file__).parents[2]
# Nothing is inherited that could lead to a real site's data, or to another machine.
_INHERITED = ("PATH", "HOME", "LANG", "LD_LIBRARY_PATH", "WEB_CONCURRENCY", "WEB_THREADS")


class Site:
    web: Service
    database: Postgres
    redis: Service

    def __init__(self, running: ExitStack) -> None:
        self._running = running
        self.folder = Path(running.enter_context(tempfile.TemporaryDirectory(prefix="freebody-site-")))
        self.port = free_port()
        self.url = f"http://{HOST}:{self.port}"
        self.services: list[Service] = []
        self.workers: list[Service] = []
        self.environment = {name: os.environ[name] for name in _INHERITED if name in os.environ} | {
            "DJANGO_SETTINGS_MODULE": "freebody.settings",
            "FREEBODY_DATA": str(self.folder / "data"),
            "PYTHONPATH": str(_CHECKOUT),
            "TMPDIR": str(self.folder),
            "BIND": f"{HOST}:{self.port}",
        }

    def call(self, job: str, *arguments: object) -> Any:
        """Run the function that `job` names, in a process with the site's settings and database."""
        return self._backstage.apply(_call, [job, *arguments])

    def migrate(self) -> None:
        backstage = get_context("spawn").Pool(1, _take_on, [self.environment])
        self._backstage = self._running.enter_context(backstage)
        self.call("benchmarks.stack.site._migrate")

    def launch(self, name: str, ready: Callable[[], bool], *command: object) -> Service:
        log = self.folder / f"{len(self.services)}.log"
        service = Service(name, command, log, ready, env=self.environment, cwd=self.folder)
        self.services.append(service)
        self._running.callback(service.kill)
        service.launch()
        return service

    def serves(self) -> bool:
        connection = HTTPConnection(HOST, self.port, timeout=5)
        try:
            connection.request("GET", "/login/")
            return connection.getresponse().status == 200
        except (OSError, HTTPException):
            return False
        finally:
            connection.close()


@contextmanager
def department(workers: int = 2) -> Iterator[Site]:
    """PostgreSQL, Redis with nothing on disk, gunicorn, beat, and workers of one process each."""
    if not (redis := shutil.which("redis-server")):
        raise ServiceError("redis-server was not found: install Redis.")
    with ExitStack() as running:
        site, port = Site(running), free_port()
        site.database = running.enter_context(postgres())
        site.services.append(site.database)
        site.environment |= {"DATABASE_URL": site.database.url, "BROKER_URL": f"redis://{HOST}:{port}/0"}
        site.redis = site.launch(
            "Redis", lambda: _listens(port), redis, "--bind", HOST, "--port", port, "--save", ""
        )
        site.redis.wait_until_ready()
        site.migrate()
        gunicorn = sys.executable, "-m", "gunicorn", "-c", "python:freebody.gunicorn", "freebody.wsgi"
        celery = sys.executable, "-m", "celery", "-A", "freebody"
        site.web = site.launch("web", site.serves, *gunicorn)
        site.launch("beat", lambda: True, *celery, "beat")
        for _ in range(workers):
            name = f"{secrets.token_hex(4)}@rush"
            command = *celery, "worker", "--concurrency", 1, "--hostname", name
            site.workers.append(
                site.launch(
                    "worker", lambda name=name: site.call("benchmarks.stack.site._answers", name), *command
                )
            )
        for service in site.services:
            service.wait_until_ready()
        yield site


@contextmanager
def laptop() -> Iterator[Site]:
    """`freebody serve` with no settings: SQLite, and marking in the web server."""
    with ExitStack() as running:
        site = Site(running)
        site.migrate()
        freebody = sys.executable, "-c", "from freebody.cli import main; main()"
        site.web = site.launch("freebody serve", site.serves, *freebody, "serve", "--port", site.port)
        site.web.wait_until_ready()
        yield site


def _listens(port: int) -> bool:
    with socket.socket() as probe:
        return not probe.connect_ex((HOST, port))


def _take_on(environment: dict[str, str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ.clear()
    os.environ.update(environment, OPENBLAS_NUM_THREADS="1")


def _call(job: str, *arguments: object) -> Any:
    if not apps.ready:
        django.setup()
    try:
        return import_string(job)(*arguments)
    finally:
        connections.close_all()


def _migrate() -> None:
    call_command("migrate", verbosity=0)


def _answers(worker: str) -> bool:
    with suppress(OperationalError, RedisError):  # a connection from before Redis restarted
        return bool(import_string("freebody.celery.app").control.ping([worker], timeout=1))
    return False
