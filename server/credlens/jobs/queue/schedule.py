"""Which jobs the server starts by itself, and when."""

import math
import time
from collections.abc import Sequence

from credlens.errors import BadInputError
from credlens.jobs.queue.board import Job
from credlens.settings import Settings
from credlens.store import forgetting, state, texts
from credlens.store.database import Store

ADJUSTABLE = ("refresh", "ratings", "news", "factchecks", "notes", "bluesky", "mastodon", "links")
HOUR = 3600
RETRY_HOURS = 1
TIDY_HOURS = 6
INDEX_HOURS = 1 / 240
TRENDS_LAST_HOURS = 1


def intervals(settings: Settings, store: Store) -> dict[str, float]:
    """Hours between runs, for each kind of job that is on the schedule."""
    watching = settings.watch_every_hours
    outside = {
        "ratings": settings.ratings_every_hours,
        "model": settings.model_every_hours,
        "news": settings.news_every_hours,
        "factchecks": settings.factchecks_every_hours,
        "notes": settings.notes_every_hours,
        "bluesky": watching if settings.bluesky_accounts else 0,
        "mastodon": watching if settings.mastodon_accounts or settings.mastodon_tags else 0,
        "links": watching if settings.expand_links else 0,
    }
    inside = {"index": INDEX_HOURS, "refresh": settings.refresh_every_hours, "tidy": TIDY_HOURS}
    with store.read() as connection:
        hours = outside | inside | state.load(connection, "schedule")
    return {kind: every for kind, every in hours.items() if every and not (settings.offline and kind in outside)}


def adjust(store: Store, kind: str, hours: float) -> None:
    """It holds for every worker, above their settings. 0 is off."""
    if kind not in ADJUSTABLE or not 0 <= hours < math.inf:
        raise BadInputError(f"give a number of hours from 0, for one of these jobs: {', '.join(ADJUSTABLE)}")
    with store.write() as connection:
        state.save(connection, "schedule", state.load(connection, "schedule") | {kind: hours})


def due(settings: Settings, store: Store, jobs: Sequence[Job]) -> list[str]:
    """`jobs` is the history, newest first."""
    kinds = []
    for kind, hours in intervals(settings, store).items():
        last = next((job for job in jobs if job.kind == kind), None)
        if last and last.state == "failed":
            hours = RETRY_HOURS if kind == "index" else min(hours, RETRY_HOURS)
        elif last and last.warnings and kind == "ratings":
            hours = min(hours, RETRY_HOURS)
        if last is None or (last.finished and time.time() - last.alive_at >= hours * HOUR):
            kinds.append(kind)
    return [kind for kind in kinds if _has_work(settings, store, kind)]


def _has_work(settings: Settings, store: Store, kind: str) -> bool:
    with store.read() as connection:
        if kind == "refresh":
            last = state.load(connection, "refresh")
            trends_aged = (
                last.get("trending") and not last["as_of"] and time.time() - last["at"] > TRENDS_LAST_HOURS * HOUR
            )
            return bool(trends_aged) or state.revisions(connection).get("facts", 0) != last.get("facts", 0)
        if kind == "tidy":
            return forgetting.has_expired(connection, time.time(), settings.remember_days * 24 * HOUR)
    if kind not in ("index", "model"):
        return True
    from credlens.claims.encoder import embedding_key, find_model
    from credlens.claims.models import ROLES, is_ready

    has_sentence_model = find_model(settings.sentence_model) is not None
    if kind == "model":
        return not (has_sentence_model and all(map(is_ready, ROLES)))
    with store.read() as connection:
        return has_sentence_model and texts.count_unembedded(connection, embedding_key(settings.sentence_model)) > 0
