"""What an admin does: tokens, backups, the job history, and forgetting."""

from contextlib import closing
from pathlib import Path
from typing import Annotated, Literal

import typer

from credlens.cli.session import judging, opened, run_job
from credlens.cli.terminal import say, warn
from credlens.errors import BadInputError
from credlens.identity import platform_name

commands = typer.Typer()
tokens = typer.Typer(no_args_is_help=True, help="Make, list and revoke access tokens.")
commands.add_typer(tokens, name="token")


@tokens.command()
def create(
    name: Annotated[str, typer.Argument(help="Whose it is. Decisions are signed with it.")],
    role: Annotated[Literal["reader", "factchecker", "admin"], typer.Option(help="What it may do.")] = "reader",
    trusted: Annotated[bool, typer.Option("--trusted", help="Learn from this reader's feed.")] = False,
) -> None:
    """Print a new token. Only its hash is kept, so it cannot be shown again."""
    from credlens.store import tokens

    with opened() as work, work.store.write() as connection:
        secret = tokens.create(connection, name, role, trusted)
    say(secret)


@tokens.command("list")
def list_() -> None:
    """List the tokens' names and roles."""
    from credlens.store import tokens

    with opened() as work, work.store.read() as connection:
        for token in tokens.every(connection):
            standing = "revoked" if token.revoked_at else "trusted" if token.trusted else "untrusted"
            say(f"{token.name}\t{token.role}\t{standing}")


@tokens.command()
def revoke(name: str) -> None:
    """Stop a token from working, at once and on every replica."""
    from credlens.store import tokens

    with opened() as work, work.store.write() as connection:
        tokens.revoke(connection, name)
    say(f"Revoked {name}.")


@commands.command()
def backup(
    path: Annotated[Path, typer.Argument(help="The file to write.")],
    replace: Annotated[bool, typer.Option("--replace", help="Overwrite the file.")] = False,
) -> None:
    """Copy the whole store into one file. The server may be running."""
    run_job("backup", path=str(path), replace=replace)


@commands.command()
def restore(
    path: Annotated[Path, typer.Argument(help="A file from `credlens backup`, of either database.")],
    replace: Annotated[bool, typer.Option("--replace", help="Go on although the store is not empty.")] = False,
) -> None:
    """Replace the whole store with a backup. The server may be running."""
    run_job("restore", path=str(path), replace=replace)


@commands.command()
def jobs(limit: Annotated[int, typer.Option(min=1, help="How many to show.")] = 20) -> None:
    """Show the latest jobs, with their progress, results and errors."""
    from credlens.jobs.queue.board import Board
    from credlens.verdicts.wording import timestamp

    with opened() as work, closing(Board(work.store)) as board:
        for job in board.jobs()[:limit]:
            say(f"{timestamp(job.created_at)}  {job.kind}  {job.state}  by {job.started_by}  {job.step}".rstrip())
            for line in (*job.lines[:5], *job.warnings[:5]):
                say(f"    {line}")


@commands.command()
def schedule(
    job: Annotated[str, typer.Argument(help="refresh, ratings, news, factchecks, bluesky, mastodon or links.")],
    hours: Annotated[float, typer.Argument(help="Between runs; 0 is off.")],
) -> None:
    """Set how often a job runs, for every worker. `credlens status` shows the schedule."""
    from credlens.jobs.queue.schedule import adjust

    with opened() as work:
        adjust(work.store, job, hours)
    say(f"{job} runs every {hours:g} h." if hours else f"{job} is off the schedule.")


@commands.command()
def forget(
    account: Annotated[str | None, typer.Argument(help="An account's id, with --platform.")] = None,
    platform: Annotated[str | None, typer.Option(help="The account's platform.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="Everything observed.")] = False,
) -> None:
    """Forget what was learned from feeds and look-ups. What was derived from it goes too."""
    from credlens.jobs import retention

    if everything == bool(account) or bool(account) != bool(platform):
        raise BadInputError("name an account with its --platform, or pass --all")
    with judging() as (work, judge):
        key = (name := platform_name(platform), judge.account_key(name, account)) if account and platform else None
        with work.store.write() as connection:
            concerned = retention.forget(connection, key)
    if concerned:
        run_job("refresh", quiet=True)
    (say if concerned else warn)(f"Forgot what was observed of {concerned:,} accounts.")
