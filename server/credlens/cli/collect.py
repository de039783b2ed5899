"""collect: fetching from outside services."""

from typing import Annotated

import typer

from credlens.cli.session import run_job
from credlens.errors import BadInputError

commands = typer.Typer(no_args_is_help=True, help="Fetch from outside services.")

Limit = Annotated[int, typer.Option(min=1, help="The most posts to take for each thing named.")]


@commands.command()
def ratings(
    lists: Annotated[list[str] | None, typer.Argument(help="lin2023, cred1 or mbfc; by default the first two.")] = None,
) -> None:
    """Download the source rating lists."""
    run_job("ratings", lists=lists or [])


@commands.command()
def news() -> None:
    """Fetch headlines from the listed feeds, and from NewsAPI if NEWSAPI_KEY is set."""
    run_job("news")


@commands.command()
def factchecks() -> None:
    """Fetch fact-checks from the listed publishers' feeds and from Data Commons."""
    run_job("factchecks")


@commands.command()
def notes() -> None:
    """Download X's Community Notes. It is large, so a server does it only if notes_every_hours is set."""
    run_job("notes")


@commands.command()
def model() -> None:
    """Download the models that match claims and read stance, about 1.4 GB, once."""
    run_job("model")


@commands.command()
def bluesky(
    accounts: Annotated[list[str] | None, typer.Argument(help="Handles or DIDs; by default the watch list.")] = None,
    thread: Annotated[
        list[str] | None, typer.Option(help="A post's link, for its replies, reposts and quotes.")
    ] = None,
    limit: Limit = 300,
    firehose: Annotated[
        bool, typer.Option("--firehose", help="Listen to Jetstream, for all or for the DIDs named.")
    ] = False,
    seconds: Annotated[float, typer.Option(min=0, help="How long to listen.")] = 60,
    events: Annotated[int | None, typer.Option(min=1, help="Stop listening after this many events.")] = None,
    word: Annotated[
        list[str] | None, typer.Option(help="Keep only posts with such a word, and their engagements.")
    ] = None,
    links_only: Annotated[bool, typer.Option("--links-only", help="Keep only posts with a link, likewise.")] = False,
    from_now: Annotated[bool, typer.Option("--from-now", help="Do not resume where the last run ended.")] = False,
) -> None:
    """Collect Bluesky accounts, threads or the firehose."""
    if firehose and thread:
        raise BadInputError("--thread and --firehose are separate collections: run one at a time")
    if firehose:
        run_job(
            "firehose",
            dids=accounts or [],
            words=word or [],
            links_only=links_only,
            seconds=seconds,
            events=events,
            from_now=from_now,
        )
    elif word or links_only or events or from_now:
        raise BadInputError("--word, --links-only, --events and --from-now need --firehose")
    else:
        run_job("bluesky", accounts=accounts or [], threads=thread or [], limit=limit)


@commands.command()
def mastodon(
    accounts: Annotated[list[str] | None, typer.Argument(help="As user@host; by default the watch lists.")] = None,
    tag: Annotated[list[str] | None, typer.Option(help="A hashtag's timeline.")] = None,
    link: Annotated[list[str] | None, typer.Option(help="The posts that share a trending link.")] = None,
    public: Annotated[bool, typer.Option("--public", help="The public timeline.")] = False,
    server: Annotated[str | None, typer.Option(help="The server to ask; by default the allowed ones.")] = None,
    limit: Limit = 300,
) -> None:
    """Collect Mastodon accounts, tags, links or public timelines."""
    run_job(
        "mastodon", accounts=accounts or [], tags=tag or [], links=link or [], public=public, server=server, limit=limit
    )


@commands.command()
def links() -> None:
    """Expand the short links in imported and collected posts. It needs the setting expand_links."""
    run_job("links")
