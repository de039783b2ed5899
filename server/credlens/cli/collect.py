"""collect: fetching from outside services."""

from typing import Annotated

import typer

from credlens.cli.session import run_job

commands = typer.Typer(no_args_is_help=True, help="Fetch from outside services.")


@commands.command()
def ratings(
    lists: Annotated[list[str] | None, typer.Argument(help="lin2023, cred1 or mbfc; by default the first two.")] = None,
) -> None:
    """Download the source rating lists."""
    run_job("ratings", lists=lists or [])
