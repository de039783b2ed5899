"""The queue of jobs, and their history.

Both live in huey's storage and not in the store's tables, so that a job can report its progress while its own
transaction holds SQLite's one write lock.
"""

import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, Literal

from huey import PostgresHuey, SqliteHuey
from pydantic import BaseModel, Field

from credlens.store.database import Store, StoreUnavailableError

KEPT_JOBS = 200
MAX_ATTEMPTS = 3


class Job(BaseModel):
    id: str = Field(default_factory=lambda: f"{time.time_ns() // 1000:x}{secrets.token_hex(3)}")
    kind: str
    arguments: dict[str, Any] = Field(default_factory=dict)
    started_by: str
    state: Literal["queued", "running", "done", "failed"] = "queued"
    attempt: int = 0
    created_at: float = Field(default_factory=time.time)
    alive_at: float = Field(default_factory=time.time)
    step: str = ""
    done: float | None = None
    lines: list[str] = Field(default_factory=list)
    warnings: list[str] = Field(default_factory=list)

    @property
    def finished(self) -> bool:
        return self.state in ("done", "failed")


class Board:
    def __init__(self, store: Store) -> None:
        with self._explained():
            if store.is_sqlite:
                self.huey = SqliteHuey("credlens", filename=str(store.home / "jobs.db"), fsync=True, timeout=30)
            else:
                address = store.url.set(drivername="postgresql").render_as_string(hide_password=False)
                with store.exclusive("migration"):
                    self.huey = PostgresHuey("credlens", dsn=address, blocking=False)
        self.on_delivery: Callable[[str], None] | None = None
        """What a worker does with a job's id."""
        self._deliver = self.huey.task(name="job")(lambda job_id: self.on_delivery and self.on_delivery(job_id))

    def close(self) -> None:
        self.huey.storage.close()

    def submit(self, kind: str, arguments: dict[str, Any], started_by: str) -> Job:
        """Queues a job, unless its twin is still waiting."""
        for job in self.jobs():
            if (job.kind, job.arguments, job.state) == (kind, arguments, "queued"):
                return job
        return self.enqueue(Job(kind=kind, arguments=arguments, started_by=started_by))

    def enqueue(self, job: Job) -> Job:
        job.state = "queued"
        self.save(job)
        self.deliver(job)
        return job

    def deliver(self, job: Job) -> None:
        with self._explained():
            self._deliver(job.id)

    def claim(self, name: str) -> bool:
        """True for exactly one of the workers that ask with the same name."""
        with self._explained():
            return bool(self.huey.storage.put_if_empty(f"claim:{name}", str(time.time()).encode()))

    def save(self, job: Job) -> None:
        job.alive_at = time.time()
        with self._explained():
            self.huey.storage.put_data(f"job:{job.id}", job.model_dump_json().encode())

    def get(self, job_id: str) -> Job | None:
        with self._explained():
            saved = self.huey.storage.peek_data(f"job:{job_id}") if job_id.isalnum() else None
        return Job.model_validate_json(bytes(saved)) if isinstance(saved, bytes | memoryview) else None

    def jobs(self) -> list[Job]:
        """Newest first."""
        return sorted(map(Job.model_validate_json, self._all("job:").values()), key=lambda job: job.id, reverse=True)

    def tidy(self) -> None:
        """Drops old history, but never a kind's latest job, by which its schedule goes."""
        jobs = self.jobs()
        latest = {job.kind: job.id for job in reversed(jobs)}.values()
        old = [f"job:{job.id}" for job in jobs[KEPT_JOBS:] if job.finished and job.id not in latest]
        old += [key for key, when in self._all("claim:").items() if time.time() - float(when) > 86_400]
        with self._explained():
            for key in old:
                self.huey.storage.delete_data(key)

    def _all(self, prefix: str) -> dict[str, bytes]:
        with self._explained():
            return {
                key: bytes(value) for key, value in self.huey.storage.result_items().items() if key.startswith(prefix)
            }

    @staticmethod
    @contextmanager
    def _explained() -> Iterator[None]:
        try:
            yield
        except Exception as error:
            # Both drivers name their faults alike, and only one of them may be installed.
            if type(error).__name__ == "DatabaseError" or "OperationalError" in str(type(error).__mro__):
                raise StoreUnavailableError(f"the job queue failed: {str(error).splitlines()[0]}") from error
            raise
