"""check: a verdict on a text."""

from pathlib import Path
from typing import Annotated

import typer

from credlens.cli.session import judging
from credlens.cli.terminal import say

commands = typer.Typer(no_args_is_help=True, help="Check a text or an image.")


@commands.command()
def text(
    text: Annotated[str | None, typer.Argument(help="A post's words, with any links.")] = None,
    file: Annotated[Path | None, typer.Option(help="A file with one post a line.")] = None,
    json: Annotated[bool, typer.Option("--json", help="One JSON object a line, in input order.")] = False,
) -> None:
    """Judge a post by its words and links."""
    from credlens.verdicts.questions import PostQuestion

    with judging() as judge:
        for answer in judge.posts("other", [PostQuestion(id="1", text=text)]):
            say(answer.model_dump_json())
