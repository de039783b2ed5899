"""Which jobs the server starts by itself, and when."""

import time
from collections.abc import Sequence

from credlens.jobs.board import Job
from credlens.settings import Settings
from credlens.store import state
from credlens.store.database import Store

HOUR = 3600
RETRY_HOURS = 1


def intervals(settings: Settings) -> dict[str, float]:
    """Hours between runs, for each kind of job that is on the schedule."""
    outside = {"ratings": settings.ratings_every_hours}
    hours = {**({} if settings.offline else outside), "refresh": settings.refresh_every_hours}
    return {kind: interval for kind, interval in hours.items() if interval}


def due(settings: Settings, store: Store, jobs: Sequence[Job]) -> list[str]:
    """`jobs` is the history, newest first."""
    kinds = []
    for kind, hours in intervals(settings).items():
        last = next((job for job in jobs if job.kind == kind), None)
        if last and (last.state == "failed" or (last.warnings and kind == "ratings")):
            hours = min(hours, RETRY_HOURS)
        if last is None or (last.finished and time.time() - last.alive_at >= hours * HOUR):
            kinds.append(kind)
    return [kind for kind in kinds if kind != "refresh" or _scores_are_stale(store)]


def _scores_are_stale(store: Store) -> bool:
    with store.read() as connection:
        return state.revisions(connection).get("facts", 0) != int(state.load(connection, "refresh").get("facts", 0))
