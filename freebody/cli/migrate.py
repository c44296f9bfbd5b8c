"""`freebody migrate`."""

import click
from django.conf import settings

from freebody.cli.serving import HOST, first_instructor, prepared


@click.command()
def migrate() -> None:
    """Make the database's tables, or bring them up to date.

    Run it before starting gunicorn, with the same environment variables. Until there is an instructor, it
    prints a link that makes the first one.
    """
    way_in = prepared(lambda: first_instructor(settings.SITE_URL or f"http://{HOST}:8000"))
    click.echo(f"The database is up to date. {way_in}".strip())
