"""`freebody recover`."""

from importlib import import_module

import click
from django.conf import settings

from freebody.cli import UnusableInput
from freebody.cli.serving import HOST, prepared


@click.command()
@click.argument("username", required=False)
@click.option(
    "--port",
    type=click.IntRange(1, 65535),
    default=8000,
    show_default=True,
    help="Where the site is served, if SITE_URL is not set.",
)
def recover(username: str | None, port: int) -> None:
    """Unlock an account, and print a link that sets its password.

    Run it on the server, with the same environment variables as the site. With no USERNAME, it lists the
    instructors.
    """
    click.echo(prepared(lambda: _way_in(username, port) if username else _instructors()))


def _way_in(username: str, port: int) -> str:
    resets, links = (import_module(f"courses.services.access.{name}") for name in ("resets", "links"))
    link = resets.make_on_the_server(username)
    if link is None:
        raise UnusableInput(f"No active account is named {username}. {_instructors()}")
    address = links.address(link, f"http://{HOST}:{port}")
    return f"This link sets the password of {link.user.username}. It works once, for a day:\n\n  {address}"


def _instructors() -> str:
    everyone = import_module("courses.services.access.staff").instructors_of_the_site()
    if not everyone:
        return f"There is no instructor in {settings.DATA_FOLDER}. Check FREEBODY_DATA and DATABASE_URL."
    return "\n".join(["The instructors are:", *(f"  {user.username}  {user.name}" for user in everyone)])
