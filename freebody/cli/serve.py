"""`freebody serve`."""

import click
from django.utils.module_loading import import_string

from freebody.cli.serving import port_option, run_site


@click.command()
@port_option
def serve(port: int) -> None:
    """Serve the site on localhost, with no demo data.

    The data is kept in the folder that FREEBODY_DATA names, if it is set. Until there is an instructor, this
    prints a link that makes the first one.
    """
    run_site(port, _way_in)


def _way_in(address: str) -> str:
    if path := import_string("courses.services.first_instructor.set_up_path")():
        return f"There is no instructor yet. Open this link to make the first account:\n\n  {address}{path}"
    return (
        "This data has an instructor, so sign in there. To start afresh, set FREEBODY_DATA to a new folder."
    )
