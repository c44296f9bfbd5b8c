"""`freebody draw`."""

from pathlib import Path

import click

from freebody.cli import UnusableInput
from freebody.cli.options import file_argument, seed_option, variant_in
from problems.errors import located
from problems.figures import Figure, draw_structure
from problems.figures.diagrams import offered_diagrams
from problems.variant import Variant

_STRUCTURE = "structure"


@click.command()
@file_argument
@seed_option
@click.option(
    "--show",
    "name",
    default=_STRUCTURE,
    metavar="NAME",
    help="A figure of the solution, such as M, deflection or influence-1. Without it, the structure.",
)
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FIGURE.svg",
    help="Where to write.",
)
def draw(file: Path, seed: int | None, name: str, output: Path) -> None:
    """Draw a problem's figure, or one of its solution, as SVG."""
    with variant_in(file, seed, "drawing the figure") as variant:
        figure = _figure(variant, name)
    try:
        if output.exists() and output.samefile(file):
            raise UnusableInput(f"{output} is the problem file itself. Choose another name for the figure.")
        output.write_text(figure.svg + "\n", encoding="utf-8")
    except OSError as error:
        raise UnusableInput(f"{output} cannot be written: {error.strerror}.") from None


def _figure(variant: Variant, name: str) -> Figure:
    if name.lower() == _STRUCTURE:
        return draw_structure(variant)
    offers = list(offered_diagrams(variant))
    for offer in offers:
        if offer.name.lower() == name.lower():
            with located(None, variant.problem.name, about=offer.name):
                return offer.draw()
    names = ", ".join([_STRUCTURE, *(offer.name for offer in offers)])
    raise UnusableInput(f'This problem has no figure called "{name}". It has: {names}.')
