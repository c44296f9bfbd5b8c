"""`freebody draw`."""

from pathlib import Path

import click

from freebody.cli import UnusableInput
from freebody.cli.options import file_argument, seed_option
from problems.figures import draw_structure
from problems.problem import load_problem


@click.command()
@file_argument
@seed_option
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FIGURE.svg",
    help="Where to write.",
)
def draw(file: Path, seed: int | None, output: Path) -> None:
    """Draw a problem's figure as SVG."""
    figure = draw_structure(load_problem(file).variant(seed))
    try:
        if output.exists() and output.samefile(file):
            raise UnusableInput(f"{output} is the problem file itself. Choose another name for the figure.")
        output.write_text(figure.svg + "\n", encoding="utf-8")
    except OSError as error:
        raise UnusableInput(f"{output} cannot be written: {error.strerror}.") from None
