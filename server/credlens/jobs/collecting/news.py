"""Keeping the headlines fresh."""

import time
from collections.abc import Sequence
from functools import partial
from typing import Any
from urllib.parse import urlsplit

from credlens.collect.feeds import fetch_feed
from credlens.collect.http import Client
from credlens.errors import BadInputError
from credlens.jobs.collecting.quota import QuotaSpentError, newsapi
from credlens.jobs.collecting.services import Update, told, update_each
from credlens.jobs.work import Outcome, Work
from credlens.links.fact_checkers import is_fact_check
from credlens.records import Headline
from credlens.settings import Settings
from credlens.store import texts
from credlens.store.merge import Tally

DAY = 86_400


def collect_news(work: Work) -> Outcome:
    with Client(work.settings) as client:
        updates: dict[str, Update] = {
            feed_name(url): partial(_feed, work, client, url) for url in work.settings.news_feeds
        }
        if work.settings.newsapi_key:
            updates["NewsAPI"] = partial(_top_headlines, work, client)
        outcome = update_each(work, updates)
    outcome.warnings += without_feeds(work.settings, "news_feeds")
    return outcome


def without_feeds(settings: Settings, name: str) -> list[str]:
    """A warning, where the chosen languages have left a list of feeds empty."""
    if getattr(settings, name) or "en" in settings.languages:
        return []
    return [f"no default feed is in your languages ({', '.join(settings.languages)}): add another, or set {name}"]


def feed_name(url: str) -> str:
    """Without the query or a password, either of which may be a secret."""
    parts = urlsplit(url)
    return parts.netloc.rpartition("@")[2].removeprefix("www.") + parts.path.rstrip("/")


def keep_headlines(work: Work, headlines: Sequence[Headline]) -> Tally:
    """An item without a date gets the time when it was first seen."""
    now = time.time()
    news = [headline for headline in headlines if not is_fact_check(headline.url)]
    with work.store.write() as connection:
        return texts.save_collected(connection, news, now, now + work.settings.headline_days * DAY)


def _feed(work: Work, client: Client, url: str, validators: dict[str, Any]) -> str:
    remarks: list[str] = []
    if (fetched := fetch_feed(client, url, validators, remarks.append)) is None:
        return "unchanged"
    if remarks and not fetched[0]:
        raise BadInputError("; ".join(["it has nothing to store", *remarks]))
    tally = keep_headlines(work, fetched[0])
    validators.clear()
    validators.update(fetched[1])
    return "; ".join([told(tally), *remarks])


def _top_headlines(work: Work, client: Client, _: dict[str, Any]) -> str:
    total = Tally()
    try:
        with newsapi(work, client, on_demand=False) as api:
            for category in work.settings.newsapi_categories:
                for page in api.top_headlines(category):
                    total.add(keep_headlines(work, page))
    except QuotaSpentError as spent:
        return f"{told(total)}; {spent}"
    if total == Tally() and (country := work.settings.newsapi_country.lower()) != "us":
        return f"no headlines for newsapi_country {country!r}; NewsAPI lists only 'us'"
    return told(total)
