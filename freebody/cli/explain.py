"""`freebody explain`."""

from itertools import count
from pathlib import Path
from urllib.parse import quote

import click

import solutions
from freebody.cli import UnusableInput
from freebody.cli.options import file_argument, seed_option, variant_in
from problems.figures import draw_structure
from problems.methods import METHODS
from solutions.rendering.markdown import Saver, as_markdown, escaped
from solutions.steps import Picture


@click.command()
@file_argument
@seed_option
@click.option(
    "--method",
    type=click.Choice(list(METHODS), case_sensitive=False),
    metavar="M",
    help=f"The hand method: {', '.join(METHODS)}. Without it, the file's, or the simplest that fits.",
)
@click.option(
    "--figures",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="FOLDER",
    help="Write the figures there as SVG, and link to them. Without it, they are left out.",
)
def explain(file: Path, seed: int | None, method: str | None, figures: Path | None) -> None:
    """Print a problem's worked solution, as Markdown."""
    with variant_in(file, seed, "solving the problem") as variant:
        for part in variant.parts:  # what has no answer is refused as `solve` refuses it
            variant.answer(part)
        figure = draw_structure(variant)
    try:
        solution = solutions.explain(variant, method)
    except solutions.Unfit as reason:
        others = ", ".join(name for name in solutions.fitting_methods(variant) if name != method)
        raise UnusableInput(f"{reason} These fit: {others}." if method and others else str(reason)) from None
    save = _saver(figures, file.stem) if figures else None
    opening = [f"# {escaped(variant.problem.title)}", variant.statement.strip()]
    opening.append(f"![The problem]({save(Picture(lambda: figure, ''))})" if save else "")
    opening.append(escaped(figure.description))
    opening.append(f"Method: {solution.title}.")
    click.echo("\n\n".join([*filter(None, opening), as_markdown(solution, save)]), nl=False)


def _saver(folder: Path, stem: str) -> Saver:
    numbers = count(1)

    def save(picture: Picture) -> str:
        path = folder / f"{stem}-{next(numbers)}.svg"
        try:
            folder.mkdir(parents=True, exist_ok=True)
            path.write_text(picture.draw().svg + "\n", encoding="utf-8")
        except OSError as error:
            raise UnusableInput(f"{path} cannot be written: {error.strerror}.") from None
        return quote(path.as_posix())

    return save
