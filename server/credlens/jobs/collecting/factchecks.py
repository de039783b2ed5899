"""Keeping the published fact-checks fresh."""

from functools import partial
from typing import Any

from credlens.collect.feeds import data_feed, fetch_feed, reviews_of
from credlens.collect.http import Client, ServiceError
from credlens.jobs.collecting.news import feed_name
from credlens.jobs.collecting.services import Update, told, update_each
from credlens.jobs.work import Outcome, Work
from credlens.store import facts
from credlens.store.merge import Tally

MAX_PAGES_A_FEED = 50
MAX_FAILED_PAGES = 3


def collect_factchecks(work: Work) -> Outcome:
    with Client(work.settings) as client:
        feeds = work.settings.factcheck_feeds
        updates: dict[str, Update] = {feed_name(url): partial(_feed, work, client, url) for url in feeds}
        if work.settings.claimreview_url != "off":
            updates["Data Commons"] = partial(_data_commons, work, client)
        return update_each(work, updates)


def _feed(work: Work, client: Client, url: str, kept: dict[str, Any]) -> str:
    if (fetched := fetch_feed(client, url, kept.get("validators", {}))) is None:
        return "unchanged"
    items, total, failed = fetched[0][:MAX_PAGES_A_FEED], Tally(), 0
    read = {item.url for item in items}.intersection(kept.get("read", ()))
    for item in [item for item in items if item.url not in read]:
        try:
            reviews = reviews_of(client, url, item)
        except ServiceError:
            if (failed := failed + 1) == MAX_FAILED_PAGES:
                break
            continue
        with work.store.write() as connection:
            total.add(facts.save(connection, reviews))
        read.add(item.url)
    # A page that failed is asked for again next time, though the feed be unchanged.
    kept.update(read=sorted(read), validators={} if failed else fetched[1])
    return told(total) + ("; some pages failed, and will be tried again" if failed else "")


def _data_commons(work: Work, client: Client, validators: dict[str, Any]) -> str:
    total = Tally()
    with data_feed(client, validators) as feed:
        if feed is None:
            return "unchanged"
        for batch in feed[0]:
            with work.store.write() as connection:
                total.add(facts.save(connection, batch.records))
    validators.clear()
    validators.update(feed[1])
    return told(total)
