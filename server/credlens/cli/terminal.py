"""Writing to a terminal: results on standard output, and everything else on standard error."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from credlens.progress import Progress, unwatched

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(line: str) -> None:
    """Users' text may hold codes that a terminal would obey."""
    print(_CONTROLS.sub("\ufffd", line), flush=True)


def warn(line: str) -> None:
    print(_CONTROLS.sub("\ufffd", line), file=sys.stderr, flush=True)


@contextmanager
def progress_bar() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield unwatched
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.TextColumn("{task.description}", markup=False), progress.BarColumn())
    timing = (progress.TaskProgressColumn(), progress.TimeElapsedColumn())
    with progress.Progress(
        *columns, *timing, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("Starting", total=None)

        def show(step: str, done: float | None) -> None:
            bar.tasks[0].total = None if done is None else 1
            bar.update(task, description=step, completed=done or 0)

        yield show
