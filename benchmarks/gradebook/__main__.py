"""`python -m benchmarks.gradebook`."""

import os
import tempfile

import click

from benchmarks.gradebook.pages import PAGES
from benchmarks.gradebook.processes import in_new_process
from benchmarks.machine import machine


@click.command()
@click.option("--students", multiple=True, type=click.IntRange(1), default=[500, 5000], show_default=True)
@click.option("--folder", help="A data folder to keep the course in. One that has it already is reused.")
@click.option("--runs", default=3, type=click.IntRange(1), show_default=True)
@click.option("--only", default="", help="Time only what has this in its name.")
@click.option("--database", default="", help="The URL of an empty database, in place of SQLite.")
def main(students: list[int], folder: str | None, runs: int, only: str, database: str) -> None:
    """Build a course of simulated students, and time its gradebook, statistics and exports."""
    if (folder or database) and len(students) > 1:
        raise click.UsageError("A folder or a database holds one course, so give --students once.")
    os.environ.update(DATABASE_URL=database, DJANGO_SETTINGS_MODULE="freebody.settings")
    click.echo(machine())
    for size in students:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["FREEBODY_DATA"] = folder or scratch
            click.echo(in_new_process("course.ensure", size))
            click.echo(f"{'':26}{'wall s':>8}{'CPU s':>8}{'queries':>9}{'MB':>6}{'pace':>6}")
            for name in PAGES:
                if only in name:
                    wall, cpu, queries, megabytes, pace = in_new_process("timing.measure", name, runs)
                    click.echo(f"{name:26}{wall:8.2f}{cpu:8.2f}{queries:9}{megabytes:6.0f}{pace:6.0f}")


if __name__ == "__main__":
    main()
