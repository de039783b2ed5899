"""NewsAPI's quota, counted in the store so that restarts and other processes keep within it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from credlens.collect.http import Client, ServiceError, refuse_offline
from credlens.collect.newsapi import NewsApi, NewsApiError
from credlens.jobs.work import Work
from credlens.store import state

WINDOW_SECONDS = 12 * 3600
"""The service counts a day's requests in two halves."""
SCHEDULED_SHARE = 0.6
"""The rest is kept for the searches that users ask for."""
PAUSE_SECONDS = 3600


class QuotaSpentError(ServiceError):
    """No request was made."""


@contextmanager
def newsapi(work: Work, client: Client, on_demand: bool) -> Iterator[NewsApi]:
    assert work.settings.newsapi_key
    refuse_offline(work.settings)
    try:
        yield NewsApi(client, work.settings.newsapi_key.get_secret_value(), lambda: _spend(work, on_demand))
    except NewsApiError as error:
        if error.is_throttle:
            with work.store.exclusive("newsapi"), work.store.write() as connection:
                paused = {"paused_until": time.time() + PAUSE_SECONDS}
                state.save(connection, "newsapi", state.load(connection, "newsapi") | paused)
        raise


def _spend(work: Work, on_demand: bool) -> None:
    daily, now = work.settings.newsapi_daily_requests, time.time()
    with work.store.exclusive("newsapi"), work.store.write() as connection:
        quota = state.load(connection, "newsapi")
        today = [when for when in quota.get("requests", []) if now - when < 2 * WINDOW_SECONDS]
        lately = sum(now - when < WINDOW_SECONDS for when in today)
        if now < quota.get("paused_until", 0):
            raise QuotaSpentError("NewsAPI asked for a pause, and will be tried again within the hour")
        if len(today) >= daily or lately >= daily / 2 * (1 if on_demand else SCHEDULED_SHARE):
            raise QuotaSpentError(f"the quota of {daily} NewsAPI requests a day has no room for more now")
        state.save(connection, "newsapi", {"requests": [*today, now]})
