"""evaluate: how well each method does."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from credlens.cli.session import opened, run_job
from credlens.cli.terminal import say

commands = typer.Typer()


@commands.command()
def evaluate(
    task: Literal["stories", "accounts", "sources", "bots", "claims", "topics", "images"],
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[PATH...]", help="Labelled folders; by default the store.")
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="The tables as one JSON object.")] = False,
    node2vec: Annotated[bool, typer.Option("--node2vec", help="Run it on over 10,000 accounts too, slowly.")] = False,
) -> None:
    """Measure every method of a task. The figures are cross-validated, with class counts and 95% intervals."""
    from json import dumps

    from credlens.store import state

    run_job("evaluate", quiet=True, task=task, paths=[str(path) for path in paths or []], node2vec=node2vec)
    with opened() as work, work.store.read() as connection:
        tables = state.load(connection, f"evaluation:{task}")["tables"]
    if json:
        print(dumps({"task": task, "tables": tables}))
        return
    for table in tables:
        _show(table)


def _show(table: dict[str, Any]) -> None:
    from credlens.evaluation.cells import cell_text, columns_of

    counts = ", ".join(f"{number:,} {name}" for name, number in table["counts"].items())
    say(table["title"] + (f" ({counts})" if counts else ""))
    columns = columns_of(table["rows"])
    lines = [columns, *([cell_text(row.get(name)) for name in columns] for row in table["rows"])]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines if columns else ():
        say("  " + "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip())
    for note in table["notes"]:
        say(f"  {note}")
    say("")
