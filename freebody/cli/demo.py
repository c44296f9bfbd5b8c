"""`freebody demo`."""

import click
from django.utils.module_loading import import_string

from freebody.cli.serving import port_option, run_site


@click.command()
@port_option
def demo(port: int) -> None:
    """Serve the site on localhost, with a demo course.

    The data is kept between runs, in the folder that FREEBODY_DATA names if it is set.
    """
    click.echo("Preparing the demo course, which takes a little while the first time ...", err=True)
    run_site(port, _logins)


def _logins(address: str) -> str:
    rows = [("Role", "Username", "Password"), *import_string("courses.demo.ensure_demo")()]
    width = max(len(cell) for row in rows for cell in row) + 3
    return "\n".join("  " + "".join(cell.ljust(width) for cell in row).rstrip() for row in rows)
