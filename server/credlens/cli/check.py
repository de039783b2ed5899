"""check: a verdict on a text or an image."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from credlens.cli.session import judging
from credlens.cli.terminal import progress_bar, say, warn
from credlens.errors import BadInputError

if TYPE_CHECKING:
    from credlens.verdicts.answers import Verdict
    from credlens.verdicts.questions import PostQuestion

commands = typer.Typer(no_args_is_help=True, help="Check a text or an image.")

AsJson = Annotated[bool, typer.Option("--json", help="One JSON object a line, in input order.")]
_SIGNS = {"for": "+", "against": "-", "neutral": "·"}


@commands.command()
def text(
    text: Annotated[str | None, typer.Argument(help="A post's words, with any links.")] = None,
    file: Annotated[Path | None, typer.Option(help="A file with one post a line.")] = None,
    json: AsJson = False,
    search: Annotated[bool, typer.Option("--search", help="Also send keywords to NewsAPI and Google.")] = False,
    at: Annotated[str | None, typer.Option(metavar="TIME", help="Match only headlines near this time.")] = None,
) -> None:
    """Judge a post by its words and links."""
    from credlens.cli.data import time_given
    from credlens.jobs.checking.texts import check_texts

    if (text is None) == (file is None):
        raise BadInputError("give a text, or --file with one post a line, but not both")
    posts = _questions(text, file, time_given("--at", at))
    notes: dict[str, None] = {}
    with judging() as (work, judge):
        with progress_bar() as progress:
            judge.matcher.index.embed_missing(progress)
        while part := list(islice(posts, 100)):
            for post, answer in zip(part, check_texts(work, judge, part, search), strict=True):
                notes |= dict.fromkeys(answer.notes)
                if json:
                    _print_json(answer.model_dump(mode="json"))
                    continue
                _tell(f"{post.id}: {(post.text or '')[:70]}" if file else None, answer.verdict)
                if answer.impact and answer.impact.newsworthy:
                    say(f"  Impact if false: {answer.impact.level} ({answer.impact.score:.2f}), on {answer.topic}.")
    for note in notes:
        warn(note)


@commands.command()
def image(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Image files.")], json: AsJson = False
) -> None:
    """Look for signs of editing, provenance, earlier appearances and checked claims."""
    from credlens.jobs.checking.images import ImageChecks
    from credlens.jobs.known_images import read_image

    refused = 0
    with judging() as (work, judge):
        checks = ImageChecks(work.settings, judge)
        with progress_bar() as progress:
            judge.matcher.index.embed_missing(progress)
        for path in paths:
            try:
                answer = checks.check(read_image(path))
            except BadInputError as error:
                refused += 1
                warn(f"Error: {path}: {error}")
                if json:
                    _print_json({"file": str(path), "error": str(error)})
                continue
            if json:
                _print_json({"file": str(path)} | answer.model_dump(mode="json"))
            else:
                _tell(str(path), answer.verdict)
                say(
                    f"  The full report, while `credlens serve` runs: http://127.0.0.1:{work.settings.port}{answer.verdict.page}"
                )
    raise typer.Exit(1 if refused else 0)


def _questions(text: str | None, file: Path | None, at: float | None) -> "Iterator[PostQuestion]":
    from credlens.ingest.source import Source
    from credlens.verdicts.questions import MAX_TEXT, PostQuestion
    from credlens.verdicts.wording import moment

    if file and not file.exists():
        raise BadInputError(f"{file}: no such file")
    try:
        for number, line in enumerate(Source(file).lines() if file else [text or ""], 1):
            words = line.rstrip("\r\n").encode("utf-8", "replace").decode()
            if len(words) > MAX_TEXT:
                raise BadInputError(
                    f"{f'line {number}' if file else 'the text'} is over the limit of {MAX_TEXT:,} characters"
                )
            yield PostQuestion(id=str(number), text=words, created_at=None if at is None else moment(at))
    except BadInputError as error:
        raise BadInputError(f"{file}: {error}" if file else str(error)) from None


def _print_json(value: dict[str, object]) -> None:
    from json import dumps

    print(dumps(value), flush=True)


def _tell(heading: str | None, verdict: "Verdict") -> None:
    score = "" if verdict.score is None else f" ({int(verdict.score)})"
    if heading:
        say(heading)
    say(f"{verdict.level}{score}: {verdict.summary}")
    for evidence in verdict.evidence:
        say(f"  {_SIGNS[evidence.direction]} {evidence.text}" + (f" {evidence.url}" if evidence.url else ""))
