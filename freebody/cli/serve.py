"""`freebody serve`."""

import click

from freebody.cli.serving import first_instructor, port_option, run_site


@click.command()
@port_option
def serve(port: int) -> None:
    """Serve the site on localhost, with no demo data.

    The data is kept in the folder that FREEBODY_DATA names, if it is set. Until there is an instructor, this
    prints a link that makes the first one.
    """
    run_site(port, _way_in)


def _way_in(address: str) -> str:
    return first_instructor(address) or (
        "This data has an instructor, so sign in there. To start afresh, set FREEBODY_DATA to a new folder."
    )
