"""Serving the site on this machine alone, as `serve` and `demo` do."""

import errno
import os
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click
import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connections
from django.utils.module_loading import import_string
from waitress.server import create_server

from freebody.cli import UnusableInput
from freebody.folders import DataFolderError

HOST = "127.0.0.1"

port_option = click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 picks a free one."
)


def run_site(port: int, welcome: Callable[[str], str]) -> None:
    """Until Ctrl-C. Once the database is ready, `welcome` gets the address and says how to get in."""
    with _listen(port) as listener:
        address = f"http://{HOST}:{listener.getsockname()[1]}"
        way_in = prepared(lambda: welcome(settings.SITE_URL or address))
        application = import_string(settings.WSGI_APPLICATION)
        server = create_server(
            application,
            sockets=[listener],
            threads=8,
            connection_limit=1000,  # each browser holds several open, and the default is 100
            asyncore_use_poll=True,
            clear_untrusted_proxy_headers=not settings.TRUSTED_PROXIES,
        )
        click.echo(
            f"Freebody is running at {address}/\n\n{way_in}\n\n"
            f"The data is in {settings.DATA_FOLDER}\nPress Ctrl-C to stop."
        )
        server.run()  # returns on Ctrl-C
    click.echo("\nStopped. The data is kept.")


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        cause = "another program is using it" if error.errno == errno.EADDRINUSE else error.strerror
        raise UnusableInput(
            f"Cannot serve on port {port}: {cause}. Choose another with --port N (or make demo PORT=N)."
        ) from error


def first_instructor(address: str) -> str:
    """How to make one. Empty once there is one."""
    path = import_string("courses.services.first_instructor.set_up_path")()
    return (
        path and f"There is no instructor yet. Open this link to make the first account:\n\n  {address}{path}"
    )


def prepared(then: Callable[[], str], migrate: bool = True) -> str:
    """Set Django up, and bring the database up to date. Models can be imported only after that."""
    with site_opened():
        if migrate:
            call_command("migrate", verbosity=0, interactive=False)
        return then()


@contextmanager
def site_opened() -> Iterator[None]:
    """Django is set up, and a setting or a database that cannot be used gives a message."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "freebody.settings"
    try:
        django.setup()
        yield
    except (DataFolderError, ImproperlyConfigured) as error:
        raise UnusableInput(str(error)) from error
    except DatabaseError as error:
        raise UnusableInput(
            f"Cannot use the database {settings.DATABASES['default']['NAME']}: {error}"
        ) from error
    connections.close_all()
