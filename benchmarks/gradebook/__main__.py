"""`python -m benchmarks.gradebook --students 500`."""

import os
import tempfile

import click
import django
from django.core.management import call_command


@click.command()
@click.option("--students", default=500, show_default=True)
@click.option("--folder", help="A data folder to keep the course in. One that has it already is reused.")
@click.option("--runs", default=3, show_default=True)
@click.option("--only", default="", help="Time only what has this in its name.")
@click.option("--database", default="", help="The URL of an empty database, in place of SQLite.")
def main(students: int, folder: str | None, runs: int, only: str, database: str) -> None:
    """Build a course of simulated students, and time its gradebook, statistics and exports."""
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.update(
            FREEBODY_DATA=folder or scratch, DATABASE_URL=database, DJANGO_SETTINGS_MODULE="freebody.settings"
        )
        django.setup()
        call_command("migrate", verbosity=0)
        _run(students, runs, only)


def _run(students: int, runs: int, only: str) -> None:
    from benchmarks.gradebook import course, timing  # models need the settings first
    from courses.models import Course
    from grader.models import Submission

    built = Course.objects.first() or course.build(students)
    click.echo(f"{built.students().count()} students, {Submission.objects.count()} submissions")
    click.echo(timing.HEADINGS)
    for name, trial in timing.trials(built):
        if only in name:
            click.echo(timing.measured(name, trial, runs))


if __name__ == "__main__":
    main()
