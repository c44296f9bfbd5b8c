"""`freebody solve`."""

import json
from pathlib import Path

import click

from freebody.cli.options import file_argument, json_option, problem_in, seed_option, variant_in, warn
from problems.answers import answer_text, json_lines, json_record
from problems.conditions import broken_conditions
from problems.errors import ProblemError
from problems.seeds import SEEDS
from problems.variant import Variant

MAX_COUNT = 1_000_000


@click.command()
@file_argument
@seed_option
@click.option(
    "--count",
    type=click.IntRange(1, MAX_COUNT),
    metavar="K",
    help="Solve K seeds, from N (or 0) up, and print one line of JSON for each.",
)
@json_option
def solve(file: Path, seed: int | None, count: int | None, as_json: bool) -> None:
    """Print the answers of a problem."""
    if count:
        seeds = range(seed or 0, (seed or 0) + count)
        if seeds.stop > SEEDS.stop:
            raise click.BadParameter(f"the last seed is {SEEDS.stop - 1}.", param_hint="--count")
        for lines in json_lines(problem_in(file), seeds):
            click.echo("\n".join(lines))
        return
    with variant_in(file, seed, "solving the problem") as variant:
        lines = _table(variant)  # made in either case, since it shows up a question that cannot be asked
        output = json.dumps(json_record(variant)) if as_json else "\n".join(lines)
        doubts = _doubts(variant) if seed is None else []
    warn(doubts)
    click.echo(output)


def _doubts(example: Variant) -> list[ProblemError]:
    """The example is solved whatever the conditions say."""
    try:
        return list(broken_conditions(example))
    except ProblemError as error:
        return [error]


def _table(variant: Variant) -> list[str]:
    lines = [variant.problem.title]
    if variant.values:
        lines.append(", ".join(f"{name} = {variant.parameter_text(name)}" for name in variant.values))
    width = max(len(part.key) for part in variant.parts)
    answers = [(part.key, answer_text(variant, part)) for part in variant.parts]
    indent = "\n" + " " * (width + 2)
    return [*lines, "", *(f"{key:<{width}}  {indent.join(text.splitlines())}" for key, text in answers)]
