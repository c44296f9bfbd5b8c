"""The `freebody` command. Each subcommand is the module of its name, imported only when it runs."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

import click

from problems.errors import ProblemError

COMMANDS = (
    "solve",
    "draw",
    "check",
    "grade",
    "explain",
    "roster",
    "schema",
    "serve",
    "migrate",
    "queue",
    "recover",
    "backup",
    "restore",
    "demo",
)


class UnusableInput(click.ClickException):
    exit_code = 2


def _loaded(module: str) -> ModuleType:
    """What a module loads lasts to the end, so the garbage collector is spared from going through it."""
    if module in sys.modules:
        return sys.modules[module]
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it looks in every package for one
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # more take longer to start than they save
    gc.disable()
    try:
        return import_module(module)
    finally:
        gc.freeze()
        gc.enable()


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        return getattr(_loaded(f"{__name__}.{name}"), name) if name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ProblemError as error:
            raise UnusableInput(str(error)) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="freebody")
def main() -> None:
    """Set and mark structural-analysis exercises."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a legacy console lacks some mathematical signs
