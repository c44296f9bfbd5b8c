"""`freebody demo`: the site with a demo course, on this machine alone."""

import errno
import os
import socket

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


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 picks a free one."
)
def demo(port: int) -> None:
    """Serve the site on localhost, with a demo course.

    The data is kept between runs, in the folder that FREEBODY_DATA names if it is set.
    """
    with _listen(port) as listener:
        logins = _prepare()
        application = import_string(settings.WSGI_APPLICATION)
        server = create_server(application, sockets=[listener], threads=8)
        _announce(listener.getsockname()[1], logins)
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


def _prepare() -> list[tuple[str, str, str]]:
    """Bring the database up to date and make the demo course. Gives each role, username and password."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "freebody.settings"
    try:
        django.setup()
        call_command("migrate", verbosity=0, interactive=False)
        logins = import_string("courses.demo.ensure_demo")()  # it uses models, which load only now
    except (DataFolderError, ImproperlyConfigured) as error:
        raise UnusableInput(str(error)) from error
    except DatabaseError as error:
        raise UnusableInput(
            f"Cannot use the database {settings.DATABASES['default']['NAME']}: {error}"
        ) from error
    connections.close_all()
    return logins


def _announce(port: int, logins: list[tuple[str, str, str]]) -> None:
    rows = [("Role", "Username", "Password"), *logins]
    width = max(len(cell) for row in rows for cell in row) + 3
    table = "\n".join("  " + "".join(cell.ljust(width) for cell in row).rstrip() for row in rows)
    click.echo(
        f"Freebody is running at http://{HOST}:{port}/\n\n{table}\n\n"
        f"The data is in {settings.DATA_FOLDER}\nPress Ctrl-C to stop."
    )
