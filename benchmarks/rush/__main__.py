"""Runs the trials, and prints their figures. It fails if any work is lost, doubled or wrongly marked."""

import resource
import signal
import sys
import time
from contextlib import suppress
from statistics import median

import click

from benchmarks.machine import machine, pace
from benchmarks.rush.meter import GENERATOR, Meter
from benchmarks.rush.report import NOTES, Row, table
from benchmarks.rush.trials import Trials
from benchmarks.stack.service import ServiceError
from benchmarks.stack.site import department, laptop

TRIALS = {
    department: ["exam", "submissions", "faults", "restarts", "ending", "regrade", "peak"],
    laptop: ["sqlite"],
}
MEGABYTES = 200


@click.command(help=__doc__)
@click.option(
    "--only",
    multiple=True,
    type=click.Choice([name for names in TRIALS.values() for name in names]),
    help="One trial. It may be repeated.",
)
@click.option(
    "--scale",
    default=1.0,
    type=click.FloatRange(0.01, 10),
    help="Multiplies the students and the seconds, and so keeps the rates.",
)
@click.option(
    "--typing",
    default=0,
    type=click.IntRange(0, 20),
    help="How many read-backs and autosaves come before each submission.",
)
@click.option("--logs", is_flag=True, help="Print the end of each server's log.")
def main(only: tuple[str, ...], scale: float, typing: int, logs: bool) -> None:
    for ending in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)
    with suppress(ValueError, OSError):  # an overloaded site has a connection open for each student
        resource.setrlimit(resource.RLIMIT_NOFILE, (8192, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    rows, peaks = [], {}
    try:
        for start, names in TRIALS.items():
            if chosen := [name for name in names if name in (only or names)]:
                click.echo("Starting the site ...", err=True)
                with start() as site, Meter(site) as meter:
                    rows += _run(Trials(site, scale, typing), meter, chosen)
                    for service in site.services if logs else ():
                        click.echo(f"--- {service.name}\n{service.log.read_text()[-5000:]}", err=True)
                peaks |= meter.peaks
    except ServiceError as error:
        raise click.ClickException(str(error)) from error
    del peaks[GENERATOR]
    sizes = ", ".join(f"{name} {size:.0f} MB" for name, size in peaks.items())
    rows.append(
        Row("The largest process of each kind", "under 200 MB", sizes, max(peaks.values()) < MEGABYTES)
    )
    click.echo(f"\n{machine()}\n\n{table(rows)}\n\n{NOTES.format(typing=typing)}")
    sys.exit(any(row.faults for row in rows))


def _run(trials: Trials, meter: Meter, names: list[str]) -> list[Row]:
    rows = []
    trials.warm_up()
    for name in names:
        start, before = time.monotonic(), meter.seconds()
        meter.paces.clear()
        rows.append(getattr(trials, name)())
        rows[-1].pace = median(meter.paces or [pace()])
        used = ", ".join(f"{kind} {seconds:.1f}" for kind, seconds in (meter.seconds() - before).items())
        click.echo(f"{rows[-1]}\n  {time.monotonic() - start:.0f} s in all. CPU seconds: {used}", err=True)
    return rows


if __name__ == "__main__":
    main()
