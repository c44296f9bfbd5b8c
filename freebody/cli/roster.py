"""`freebody roster`."""

import json
from pathlib import Path

import click

from freebody.cli import UnusableInput
from freebody.cli.options import file_argument, json_option
from rosters.errors import RosterError
from rosters.reader import load_roster
from rosters.roster import IDENTIFIERS, Field, Roster


@click.command()
@file_argument
@json_option
def roster(file: Path, as_json: bool) -> None:
    """Show how a class list is read."""
    try:
        found = load_roster(file)
    except RosterError as error:
        raise UnusableInput(f"{file}: {error}") from None
    if as_json:
        click.echo(json.dumps([person.to_json() for person in found.people]))
    else:
        click.echo("\n".join([*_summary(found), "", *_table(found), *[""] * bool(found.left_out)]))
    for row in found.left_out:
        click.echo(f"Left out row {row.row} ({row.text}): {row.reason}.", err=as_json)
    for warning in found.warnings:
        click.echo(f"Warning: {warning}", err=True)


def _summary(found: Roster) -> list[str]:
    count = "1 person" if len(found.people) == 1 else f"{len(found.people)} people"
    columns = (
        f"{column.heading or f'column {column.index + 1}'} as {column.field.label}"
        for column in found.columns
    )
    return [f"{count}, from a {found.system} export" if found.system else count, f"Read {'; '.join(columns)}"]


def _table(found: Roster) -> list[str]:
    columns = [
        ["row", *(str(person.row) for person in found.people)],
        *(
            [field.label, *(getattr(person, field) for person in found.people)]
            for field in (Field.NAME, *IDENTIFIERS)
        ),
        ["sections", *("; ".join(person.sections) for person in found.people)],
    ]
    columns = [column for column in columns if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in zip(*columns, strict=True)]
