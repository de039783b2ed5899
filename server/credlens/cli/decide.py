"""decide and undo: a fact-checker's decisions."""

from typing import Annotated, Literal

import typer

from credlens.cli.session import judging, opened
from credlens.cli.terminal import say
from credlens.errors import BadInputError
from credlens.identity import platform_name

commands = typer.Typer()

Author = Annotated[str, typer.Option(help="The name to sign it with.")]


@commands.command()
def decide(
    subject: Literal["story", "image", "source", "account"],
    id: Annotated[str, typer.Argument(help="Its id, or a source's domain.")],
    value: Annotated[str, typer.Argument(help="fake or real for a story or an image; else a level.")],
    platform: Annotated[str | None, typer.Option(help="For a story or an account.")] = None,
    note: Annotated[str | None, typer.Option(help="Why.")] = None,
    url: Annotated[str | None, typer.Option(help="A link to the evidence.")] = None,
    author: Author = "admin",
) -> None:
    """Label a story or an image, or override a source or an account."""
    from pydantic import ValidationError

    from credlens.jobs import deciding

    try:
        asked = deciding.NewDecision(
            subject=subject, platform=platform and platform_name(platform), id=id, value=value, note=note, url=url
        )
    except ValidationError as error:
        raise BadInputError("; ".join(f"{fault['loc'][0]}: {fault['msg']}" for fault in error.errors())) from None
    with judging() as (_, judge):
        say(f"Decision {deciding.decide(judge, asked, author).id} is in force.")


@commands.command()
def undo(
    decision: Annotated[int, typer.Argument(min=1, max=2**53, help="Its number, as `export decisions` lists it.")],
    author: Author = "admin",
) -> None:
    """Undo a decision, which brings back the one before it."""
    from credlens.store import decisions

    with opened() as work, work.store.write() as connection:
        decisions.undo(connection, decision, author)
    say(f"Decision {decision} is undone.")
