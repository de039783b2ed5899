"""What commands share: an open store, and running a job in the foreground."""

from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from typing import TYPE_CHECKING, Any

import typer

from credlens.cli.terminal import progress_bar, say, warn
from credlens.errors import CredlensError

if TYPE_CHECKING:
    from credlens.jobs.work import Outcome, Work
    from credlens.verdicts.judge import Judge


@contextmanager
def opened() -> Iterator["Work"]:
    from credlens.jobs.work import Work
    from credlens.settings import load_settings
    from credlens.store.database import Store

    settings = load_settings()
    with Store(settings) as store:
        yield Work(settings, store)


@contextmanager
def judging() -> Iterator[tuple["Work", "Judge"]]:
    from credlens.store.watch import Watch
    from credlens.verdicts.judge import Judge

    with opened() as work:
        yield work, Judge(Watch(work.store), work.settings.sentence_model)


def run_job(kind: str, *, quiet: bool = False, **arguments: Any) -> None:
    """Runs a job here and now. The console shows it in the history like any other."""
    from dataclasses import replace

    from credlens.jobs.queue.board import Board, Job
    from credlens.jobs.queue.kinds import perform
    from credlens.jobs.queue.worker import BY_COMMAND, finish, running
    from credlens.jobs.work import Outcome

    job = Job(kind=kind, arguments=arguments, started_by=BY_COMMAND)
    outcome = Outcome(warnings=["Interrupted."], failed=True)
    with opened() as work, closing(Board(work.store)) as board:
        try:
            with progress_bar() as show, running(board, job):

                def progress(step: str, done: float | None) -> None:
                    job.step, job.done = step, done
                    show(step, done)

                outcome = perform(replace(work, progress=progress), kind, arguments)
        finally:
            with suppress(CredlensError):  # On a full disk, the job's own message matters more than its history.
                finish(board, job, outcome)
    _tell(outcome, quiet)


def run_unrecorded(kind: str, **arguments: Any) -> None:
    """For a dry run, which leaves nothing even in the history."""
    from dataclasses import replace

    from credlens.jobs.queue.kinds import perform

    with opened() as work, progress_bar() as show:
        outcome = perform(replace(work, progress=show), kind, arguments)
    _tell(outcome, quiet=False)


def _tell(outcome: "Outcome", quiet: bool) -> None:
    for line in () if quiet else outcome.lines:
        say(line)
    for number, line in enumerate(outcome.warnings):
        warn(f"Error: {line}" if outcome.failed and number == 0 else line)
    if outcome.failed:
        raise typer.Exit(1)
