"""`freebody grade`."""

import json
from pathlib import Path

import click

from freebody.cli.options import file_argument, json_option, seed_option, variant_in
from grader.answer_files import load_answers
from grader.marking import Result, mark


@click.command()
@file_argument
@seed_option
@click.option(
    "--answers",
    required=True,
    type=click.Path(path_type=Path),
    metavar="FILE.json",
    help='The answers as typed, such as {"Ry(A)": "22.7 kN"}.',
)
@json_option
def grade(file: Path, seed: int | None, answers: Path, as_json: bool) -> None:
    """Mark answers as the site would."""
    with variant_in(file, seed, "marking") as variant:
        result = mark(variant, load_answers(answers, [part.key for part in variant.parts]))
    click.echo(json.dumps(result.to_json()) if as_json else _table(variant.problem.title, result))


def _table(title: str, result: Result) -> str:
    rows = [("part", "verdict", "points", "feedback")]
    for key, part in result.parts.items():
        points = f"{round(part.score * part.weight, 2):g}/{part.weight:g}" if part.weight else "-"
        rows.append((key, part.verdict, points, part.to_json()["feedback"]))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join([title, "", *lines, "", f"Score: {round(100 * result.score, 1):g} %"])
