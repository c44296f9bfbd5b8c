"""Arguments and options that several commands share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from problems import limits
from problems.errors import ProblemError
from problems.problem import Problem, load_problem
from problems.seeds import SEEDS
from problems.variant import Variant

file_argument = click.argument("file", type=click.Path(path_type=Path))
seed_option = click.option(
    "--seed",
    type=click.IntRange(SEEDS.start, SEEDS.stop - 1),
    metavar="N",
    help="The variant to use. Without it, the example variant.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def warn(warnings: Iterable[ProblemError]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def problem_in(file: Path) -> Problem:
    problem = load_problem(file)
    warn(problem.warnings)
    return problem


@contextmanager
def variant_in(file: Path, seed: int | None, doing: str) -> Iterator[Variant]:
    """What is done with the variant is held to the time limit."""
    problem = problem_in(file)
    with limits.time_limit(limits.SOLVING, doing, problem.name):
        yield problem.variant(seed)
