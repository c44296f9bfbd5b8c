"""`freebody solve`."""

import json
from pathlib import Path

import click

from freebody.cli.options import file_argument, json_option, seed_option
from problems.answers import answer_text, json_record, solve_many
from problems.problem import load_problem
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
    problem = load_problem(file)
    if count:
        seeds = range(seed or 0, (seed or 0) + count)
        if seeds.stop > SEEDS.stop:
            raise click.BadParameter(f"the last seed is {SEEDS.stop - 1}.", param_hint="--count")
        for records in solve_many(problem, seeds):
            click.echo("\n".join(map(json.dumps, records)))
        return
    variant = problem.variant(seed)
    lines = _table(variant)  # made in either case, since it shows up a question that cannot be asked
    click.echo(json.dumps(json_record(variant)) if as_json else "\n".join(lines))


def _table(variant: Variant) -> list[str]:
    lines = [variant.problem.title]
    if variant.values:
        lines.append(", ".join(f"{name} = {variant.parameter_text(name)}" for name in variant.values))
    width = max(len(part.key) for part in variant.parts)
    answers = [(part.key, answer_text(variant, part)) for part in variant.parts]
    indent = "\n" + " " * (width + 2)
    return [*lines, "", *(f"{key:<{width}}  {indent.join(text.splitlines())}" for key, text in answers)]
