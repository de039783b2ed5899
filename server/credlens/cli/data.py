"""import, refresh and export."""

import sys
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from credlens.cli.session import judging, run_job, run_unrecorded
from credlens.errors import BadInputError
from credlens.identity import DEFAULT_PLATFORM, platform_name

commands = typer.Typer()


@commands.command("import")
def import_(
    paths: Annotated[list[Path], typer.Argument(help="Files, folders or zips, compressed or not.", metavar="PATH...")],
    platform: Annotated[
        str, typer.Option(help="x, bluesky, mastodon, reddit, or a data set's name.")
    ] = DEFAULT_PLATFORM,
    encoding: Annotated[str | None, typer.Option(help="For text that is not Unicode, such as cp1251.")] = None,
    day_first: Annotated[
        bool | None, typer.Option("--day-first/--month-first", help="How to read 03/04/2024.", show_default=False)
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Import nothing if any row is bad.")] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Say what each file would be read as, and store nothing.")
    ] = False,
    kind: Annotated[
        str | None, typer.Option("--as", metavar="KIND", help="Read as posts, ratings, headlines, reddit and so on.")
    ] = None,
    columns: Annotated[
        list[str] | None, typer.Option("--map", metavar="FIELD=COLUMN", help="Name a column, such as post_id=id.")
    ] = None,
) -> None:
    """Read files into the store. The kind of each is detected from its content."""
    names = [str(path) for path in paths]
    reading: dict[str, Any] = {
        "platform": platform,
        "encoding": encoding,
        "day_first": day_first,
        "read_as": kind,
        "columns": columns or [],
    }
    (run_unrecorded if dry_run else run_job)("import", paths=names, strict=strict, dry_run=dry_run, **reading)


@commands.command()
def refresh(
    as_of: Annotated[
        str | None, typer.Option(metavar="TIME", help="Trending is relative to this; by default, now.")
    ] = None,
) -> None:
    """Recompute every score."""
    run_job("refresh", as_of=time_given("--as-of", as_of))


@commands.command()
def export(
    what: Literal["accounts", "stories", "sources", "communities", "groups", "trending", "decisions"],
    format: Annotated[
        Literal["csv", "json", "graphml", "jsonld"],
        typer.Option(help="graphml is for communities, and jsonld (ClaimReview) for decisions."),
    ] = "csv",
    platform: Annotated[str | None, typer.Option(help="Only this platform.")] = None,
) -> None:
    """Write scores to standard output."""
    import json

    from credlens.jobs.deciding import claim_reviews
    from credlens.verdicts.exports import EXPORTS
    from credlens.verdicts.graphml import communities_graphml
    from credlens.verdicts.tables import as_csv, as_json

    if (only := {"graphml": "communities", "jsonld": "decisions"}.get(format, what)) != what:
        raise BadInputError(f"only {only} can be exported as {format}")
    platform = platform and platform_name(platform)
    with judging() as (work, judge):
        if what == "trending":
            judge.matcher.index.catch_up()
        if format == "graphml":
            sys.stdout.writelines(communities_graphml(judge, platform))
        elif format == "jsonld":
            print(json.dumps(claim_reviews(judge, f"http://{work.settings.host}:{work.settings.port}"), indent=1))
        else:
            sys.stdout.writelines((as_csv if format == "csv" else as_json)(EXPORTS[what](judge, platform)))


def time_given(flag: str, text: str | None) -> float | None:
    if not text:
        return None
    from credlens.ingest.times import parse_time

    try:
        return parse_time(text)
    except ValueError as error:
        raise BadInputError(f"{flag}: {error}; write it like 2024-03-25T12:00:00Z") from None
