"""`freebody restore`."""

from typing import IO

import click
from django.conf import settings

from freebody.backups import restoring
from freebody.backups.errors import BackupError
from freebody.backups.summary import summary
from freebody.cli import UnusableInput
from freebody.cli.serving import site_opened


@click.command()
@click.argument("file", type=click.File("rb"))
def restore(file: IO[bytes]) -> None:
    """Fill an empty database from a backup.

    FREEBODY_DATA or DATABASE_URL says which database. A FILE of - is standard input.
    """
    try:
        with site_opened():
            counts = restoring.restore(file)
    except BackupError as error:
        raise UnusableInput(f"Nothing was restored. {error}") from error
    except OSError as error:
        raise UnusableInput(f"Cannot read {file.name}: {error.strerror}.") from error
    click.echo(
        f"Restored {summary(counts)} to {settings.DATABASES['default']['NAME']}.\n"
        "Invitations and reset links that are still open need the old site's secret key."
    )
