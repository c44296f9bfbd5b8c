"""`freebody backup`."""

from pathlib import Path

import click

from freebody.backups.errors import BackupError
from freebody.backups.files import written_whole
from freebody.backups.saving import save
from freebody.backups.summary import summary
from freebody.cli import UnusableInput
from freebody.cli.serving import site_opened


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True))
@click.option(
    "--course", type=int, metavar="ID", help="Only this course. Its address has the id: /courses/ID/."
)
@click.option("--force", is_flag=True, help="Replace FILE if it is an earlier backup.")
def backup(file: str, course: int | None, force: bool) -> None:
    """Save the site's whole history, or one course's, to FILE.

    Run it with the same environment variables as the site, which can stay running. A FILE of - is standard
    output.
    """
    piped = file == "-"
    try:
        with site_opened(), click.open_file(file, "wb") if piped else written_whole(Path(file), force) as out:
            counts = save(out, course)
            out.flush()
    except BackupError as error:
        raise UnusableInput(str(error)) from error
    except OSError as error:
        raise UnusableInput(f"Cannot write {file}: {error.strerror}.") from error
    click.echo(f"Saved {summary(counts)}.", err=piped)
