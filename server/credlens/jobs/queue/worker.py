"""Takes jobs from the queue, starts those that the schedule calls for, and reruns those whose worker died."""

import json
import logging
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from pydantic import SecretStr

from credlens.errors import CredlensError
from credlens.jobs.queue.board import MAX_ATTEMPTS, Board, Job
from credlens.jobs.queue.schedule import due
from credlens.jobs.work import Outcome
from credlens.settings import Settings
from credlens.store.database import Store

log = logging.getLogger("credlens.jobs")

BY_COMMAND = "command line"
BEAT_SECONDS = 0.5
THREADS = 2


@contextmanager
def running(board: Board, job: Job) -> Iterator[None]:
    """Shows a job as alive, with its progress, for as long as the block lasts."""
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(BEAT_SECONDS):
            with suppress(CredlensError):
                board.save(job)

    job.state = "running"
    board.save(job)
    heart = threading.Thread(target=beat, daemon=True)
    heart.start()
    try:
        yield
    finally:
        ended.set()
        heart.join()


def finish(board: Board, job: Job, outcome: Outcome) -> None:
    job.state = "failed" if outcome.failed else "done"
    job.lines, job.warnings, job.step, job.done = outcome.lines[:200], outcome.warnings[:200], "", None
    board.save(job)


class Worker:
    def __init__(self, settings: Settings, store: Store, board: Board) -> None:
        self._settings, self._store, self._board = settings, store, board
        self._stopped = threading.Event()
        board.on_delivery = self._run
        self._consumer = board.huey.create_consumer(workers=THREADS, periodic=False, max_delay=0.5)

    def start(self) -> None:
        # The consumer's own start() would take over the process's signals, which belong to the server.
        for _, thread in self._consumer.worker_threads:
            thread.start()
        threading.Thread(target=self._keep_time, name="schedule", daemon=True).start()

    def stop(self) -> None:
        self._stopped.set()
        self._consumer.stop()

    def _keep_time(self) -> None:
        while not self._stopped.is_set():
            try:
                self._revive()
                for kind in due(self._settings, self._store, self._board.jobs()):
                    if self._board.claim(f"{kind}:{int(time.time() // 60)}"):
                        self._board.submit(kind, {}, "schedule")
                self._board.tidy()
            except CredlensError as error:
                log.warning("The schedule waits: %s", error)
            self._stopped.wait(min(self._settings.job_timeout / 2, 10))

    def _revive(self) -> None:
        for job in self._board.jobs():
            if job.finished or time.time() - job.alive_at < self._settings.job_timeout:
                continue
            if job.state == "queued":
                # Nothing waits in the queue, so a worker took this one and died before it could say so.
                if not self._board.huey.pending_count():
                    job.attempt += 1
                    self._board.enqueue(job)
            elif self._board.claim(f"revive:{job.id}:{job.attempt}"):
                self._retry(job, "its process died")

    def _retry(self, job: Job, cause: str) -> None:
        job.attempt += 1
        if job.started_by == BY_COMMAND or job.attempt >= MAX_ATTEMPTS:
            finish(self._board, job, Outcome(warnings=[f"Stopped: {cause}."], failed=True))
        else:
            log.warning("%s: %s; it will run again", job.kind, cause)
            self._board.enqueue(job)

    def _run(self, job_id: str) -> None:
        job = self._board.get(job_id)
        if job is None or job.state != "queued" or not self._board.claim(f"{job.id}:{job.attempt}"):
            return
        with running(self._board, job):
            outcome = self._in_child(job)
        if outcome is None:
            self._retry(job, "its process ended without a result (see the log)")
            return
        finish(self._board, job, outcome)
        log.info("%s %s", job.kind, job.state)
        if job.kind not in ("import", "upload"):  # A bad row is quoted in its warning, and may be somebody's post.
            for warning in outcome.warnings:
                log.warning("%s: %s", job.kind, warning)

    def _in_child(self, job: Job) -> Outcome | None:
        order = {"settings": self._settings.model_dump(), "kind": job.kind, "arguments": job.arguments}
        command = [sys.executable, "-P", "-m", "credlens.jobs.queue.child"]
        outcome = None
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as child:
            assert child.stdin and child.stdout
            print(json.dumps(order, default=_revealed), file=child.stdin, flush=True)
            for line in child.stdout:
                message = json.loads(line) if line.startswith("{") and line.endswith("}\n") else {}
                if "outcome" in message:
                    outcome = Outcome(**message["outcome"])
                elif message:
                    job.step, job.done = message["step"], message["done"]
        return outcome


def _revealed(value: object) -> str:
    return value.get_secret_value() if isinstance(value, SecretStr) else str(value)
