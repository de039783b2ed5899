"""import, refresh and export."""

import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from credlens.cli.session import judging, run_job
from credlens.errors import BadInputError
from credlens.identity import DEFAULT_PLATFORM, platform_name

commands = typer.Typer()


@commands.command("import")
def import_(
    paths: Annotated[list[Path], typer.Argument(help="Files or folders, gzipped or not.", metavar="PATH...")],
    platform: Annotated[
        str, typer.Option(help="x, bluesky, mastodon, reddit, or a data set's name.")
    ] = DEFAULT_PLATFORM,
    encoding: Annotated[str | None, typer.Option(help="For text that is not Unicode, such as cp1251.")] = None,
    day_first: Annotated[
        bool | None, typer.Option("--day-first/--month-first", help="How to read 03/04/2024.", show_default=False)
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Import nothing if any row is bad.")] = False,
) -> None:
    """Read files into the store. The kind of each is detected from its content."""
    names = [str(path) for path in paths]
    run_job("import", paths=names, platform=platform, encoding=encoding, day_first=day_first, strict=strict)


@commands.command()
def refresh(
    as_of: Annotated[
        str | None, typer.Option(metavar="TIME", help="Trending is relative to this; by default, now.")
    ] = None,
) -> None:
    """Recompute every score."""
    from credlens.ingest.times import parse_time

    try:
        moment = parse_time(as_of) if as_of else None
    except ValueError as error:
        raise BadInputError(f"--as-of: {error}; write it like 2024-03-25T12:00:00Z") from None
    run_job("refresh", as_of=moment)


@commands.command()
def export(
    what: Literal["accounts", "sources"],
    format: Annotated[Literal["csv", "json"], typer.Option(help="How to write it.")] = "csv",
    platform: Annotated[str | None, typer.Option(help="Only this platform.")] = None,
) -> None:
    """Write scores to standard output."""
    from credlens.verdicts.exports import EXPORTS, as_csv, as_json

    with judging() as judge:
        rows = EXPORTS[what](judge, platform and platform_name(platform))
        sys.stdout.writelines(as_csv(rows) if format == "csv" else as_json(rows))
