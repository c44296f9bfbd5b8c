"""`freebody check`."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click
from rich.console import Console
from rich.progress import track

from freebody.cli import UnusableInput
from problems.checking import VARIANTS, Report, check_problem
from problems.errors import ProblemError
from problems.problem import load_problem

_SUFFIXES = (".yaml", ".yml")


@click.command()
@click.argument(
    "paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path), metavar="PATH..."
)
@click.option(
    "--variants",
    type=click.IntRange(0, 100_000),
    default=VARIANTS,
    show_default=True,
    metavar="K",
    help="How many variants of each problem to try.",
)
def check(paths: tuple[Path, ...], variants: int) -> None:
    """Validate problem files and folders, hold their expected answers, and try many variants."""
    files = list(dict.fromkeys(file for path in paths for file in _files(path)))
    console, failed = Console(stderr=True), 0
    numbered = list(enumerate(files, 1))
    for number, file in track(numbered, "Checking", console=console, transient=True, disable=not _watched()):
        report = _check(file, variants)
        failed += bool(report.faults)
        count = f"[{number}/{len(files)}] " if len(files) > 1 else ""
        print(f"{count}{'FAILED' if report.faults else 'ok'} {file}{_summary(report)}", flush=True)
        for kind, findings in (("fault", report.faults), ("warning", report.warnings)):
            for finding in findings:
                print(f"  {kind}: {finding}", flush=True)
    print(
        f"Checked {len(files)} file{'s' * (len(files) > 1)}: {len(files) - failed} ok, {failed} with faults."
    )
    sys.exit(1 if failed else 0)


def _watched() -> bool:
    """Whether both streams go to a terminal, where a progress bar can stand below the results."""
    return sys.stdout.isatty() and sys.stderr.isatty()


def _files(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    found = sorted(
        file
        for file in path.rglob("*")
        if file.suffix.lower() in _SUFFIXES
        and not any(p.startswith(".") for p in file.relative_to(path).parts)
    )
    if not found:
        raise UnusableInput(f"There is no .yaml file in {path}.")
    yield from found


def _check(file: Path, variants: int) -> Report:
    try:
        return check_problem(load_problem(file), variants)
    except ProblemError as error:
        return Report(faults=[error])


def _summary(report: Report) -> str:
    if not report.tried:
        return ""
    draws = report.tried + report.rejected
    rejected = f"; require rejected {report.rejected} of {draws} draws" if report.rejected else ""
    return f": {report.tried} variants tried, {report.distinct} different{rejected}"
