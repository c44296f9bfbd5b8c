"""`freebody queue`."""

import json

import click
from django.utils.module_loading import import_string

from freebody.cli.serving import prepared


@click.command()
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def queue(as_json: bool) -> None:
    """Show how much waits to be marked, for how long, and how much is set aside.

    Run it with the same environment variables as the site. It changes nothing.
    """
    click.echo(prepared(lambda: _report(as_json), migrate=False))


def _report(as_json: bool) -> str:
    found = import_string("freebody.monitoring.state.queue")()
    if as_json:
        return json.dumps(found._asdict())
    return (
        f"Waiting for a mark  {found.depth}\n"
        f"Longest wait        {found.oldest_seconds:.0f} s\n"
        f"Regrades under way  {found.regrades}\n"
        f"Set aside           {found.set_aside}\n"
        f"Broker              {found.broker}"
    )
