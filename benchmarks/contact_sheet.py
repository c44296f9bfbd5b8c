"""Draw many problems on a few PNG sheets, to look them over.

python benchmarks/contact_sheet.py problems/library --extremes --diagrams -o /tmp/sheets
"""

import shutil
from collections.abc import Iterator
from html import escape
from pathlib import Path

import click
from playwright.sync_api import sync_playwright

from problems.errors import ProblemError
from problems.figures import Figure, draw_diagrams, draw_structure
from problems.figures.extremes import extreme_variants
from problems.problem import Problem, load_problem
from problems.variant import Variant

COLOURS = Path(__file__).parent.parent / "static" / "css" / "figures.css"
STYLE = """
:root { color-scheme: light dark }
body { margin: 0; display: flex; flex-wrap: wrap; background: var(--fb-paper); font: 12px sans-serif }
figure { margin: 0; padding: 6px; outline: 1px solid #8884 }
"""


def variants(problem: Problem, seeds: int, extremes: bool) -> Iterator[tuple[str, Variant]]:
    yield "example", problem.variant()
    for seed in range(seeds):
        yield f"seed {seed}", problem.variant(seed)
    for variant in extreme_variants(problem) if extremes else ():
        drawn = (name for name, parameter in problem.parameters.items() if parameter.drawn)
        yield " ".join(f"{name}={variant.parameter_text(name, bare=True)}" for name in drawn), variant


def figures_of(variant: Variant, diagrams: bool, solutions: bool) -> list[Figure]:
    if solutions:
        # Run as a script, this file finds its neighbour solutions.py first, so this option needs `python -m`.
        from solutions import explain
        from solutions.steps import Picture

        blocks = (block for step in explain(variant).steps for block in step.blocks)
        return [block.draw() for block in blocks if isinstance(block, Picture)]
    return [draw_structure(variant), *(draw_diagrams(variant) if diagrams else ())]


def cells(
    paths: tuple[Path, ...], seeds: int, extremes: bool, diagrams: bool, solutions: bool
) -> Iterator[str]:
    for file in (
        file for path in paths for file in (sorted(path.rglob("*.yaml")) if path.is_dir() else [path])
    ):
        try:
            for name, variant in variants(load_problem(file), seeds, extremes):
                caption = escape(f"{file.stem}: {name}")
                for figure in figures_of(variant, diagrams, solutions):
                    yield f"<figure><figcaption>{caption}</figcaption>{figure.svg}</figure>"
        except ProblemError as error:
            click.echo(f"Skipped {error}", err=True)


@click.command(help=__doc__)
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("-o", "--output", required=True, type=click.Path(file_okay=False, path_type=Path))
@click.option("--seeds", default=0, help="How many variants to draw after the example.")
@click.option(
    "--extremes", is_flag=True, help="Draw variants with parameters at the ends of their ranges too."
)
@click.option("--diagrams", is_flag=True, help="Draw the diagrams too.")
@click.option("--solutions", is_flag=True, help="Draw the figures of the worked solutions (needs python -m).")
@click.option("--phone", is_flag=True, help="Show each figure 350 px wide at most.")
@click.option("--dark", is_flag=True, help="Use the dark colours.")
@click.option("--per-sheet", default=16, help="Figures on a sheet.")
def main(
    paths: tuple[Path, ...],
    output: Path,
    seeds: int,
    extremes: bool,
    diagrams: bool,
    solutions: bool,
    phone: bool,
    dark: bool,
    per_sheet: int,
) -> None:
    figures = list(cells(paths, seeds, extremes, diagrams, solutions))
    width = 350 if phone else 540
    style = f"<style>{COLOURS.read_text()}{STYLE} figure {{ width: {width}px }}</style>"
    output.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(
            viewport={"width": 4 * (width + 12), "height": 200}, color_scheme="dark" if dark else "light"
        )
        for number, start in enumerate(range(0, len(figures), per_sheet), 1):
            page.set_content(style + "".join(figures[start : start + per_sheet]))
            sheet = output / f"sheet-{number:02}.png"
            page.screenshot(path=sheet, full_page=True)
            click.echo(sheet)


if __name__ == "__main__":
    main()
