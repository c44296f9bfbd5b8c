"""Arguments and options that several commands share."""

from pathlib import Path

import click

from problems.seeds import SEEDS

file_argument = click.argument("file", type=click.Path(path_type=Path))
seed_option = click.option(
    "--seed",
    type=click.IntRange(SEEDS.start, SEEDS.stop - 1),
    metavar="N",
    help="The variant to use. Without it, the example variant.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
