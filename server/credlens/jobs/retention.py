"""Forgetting: on request, and when the stated time is up."""

import time

from credlens.jobs.work import Outcome, Work
from credlens.store import forgetting, images, ratings, texts
from credlens.store.database import Connection

DAY = 86_400


def tidy(work: Work) -> Outcome:
    now = time.time()
    with work.store.write() as connection:
        accounts = forget(connection, before=now - work.settings.remember_days * DAY)
        headlines, uploads = texts.expire(connection, now), images.expire(connection, now)
    return Outcome([f"Expired: what was seen of {accounts:,} accounts, {headlines:,} headlines, {uploads:,} uploads."])


def forget(connection: Connection, account: tuple[str, str] | None = None, before: float | None = None) -> int:
    """Says how many accounts it concerned. Each is scored again from what remains; the rest needs a refresh."""
    concerned = forgetting.forget(connection, account, before)
    if concerned:
        from credlens.refresh.live import rescore

        rated = ratings.in_force(connection)
        for platform, accounts in concerned.items():
            rescore(connection, rated, platform, accounts)
    return sum(map(len, concerned.values()))
