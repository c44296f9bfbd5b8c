"""`freebody schema`."""

import click

from problems.schema.for_editors import json_schema


@click.command()
def schema() -> None:
    """Print the JSON Schema of problem files, for editors."""
    click.echo(json_schema(), nl=False)
