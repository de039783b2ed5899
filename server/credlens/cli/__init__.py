"""The `credlens` command. Each command loads what it needs only when it runs, so that help appears at once."""

import io
import os
import sys
from typing import Annotated

import typer

from credlens import __version__
from credlens.cli import admin, check, collect, data, decide, doctor, evaluate, serve
from credlens.cli.terminal import warn
from credlens.errors import CredlensError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for module in (serve, data, evaluate, decide, doctor, admin):
    app.add_typer(module.commands)
app.add_typer(check.commands, name="check")
app.add_typer(collect.commands, name="collect")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"credlens {__version__}")
        raise typer.Exit


@app.callback()
def credlens(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """How far to trust the posts, accounts and images in a social feed, and why."""


def main() -> None:
    # Their idle threads spin, which slows a refresh on a busy machine and takes the cores from badges.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")
    try:
        app(prog_name="credlens")
    except CredlensError as error:
        warn(f"Error: {error}")
        sys.exit(1)
