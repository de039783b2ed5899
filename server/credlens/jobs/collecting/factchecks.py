"""Keeping the published fact-checks fresh."""

from functools import partial
from typing import Any

from credlens.collect.crawl_delay import CrawlDelay, OutOfTimeError
from credlens.collect.feeds import data_feed, fetch_feed, reviews_of
from credlens.collect.http import Client, ServiceError
from credlens.ingest.verdict_titles import check_in_title
from credlens.jobs.collecting.news import feed_name, without_feeds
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
        outcome = update_each(work, updates)
    outcome.warnings += without_feeds(work.settings, "factcheck_feeds")
    return outcome


def _feed(work: Work, client: Client, url: str, kept: dict[str, Any]) -> str:
    remarks: list[str] = []
    if (fetched := fetch_feed(client, url, kept.get("validators", {}), remarks.append)) is None:
        return "unchanged"
    items, total, failed = fetched[0][:MAX_PAGES_A_FEED], Tally(), 0
    read = {item.url for item in items}.intersection(kept.get("read", ()))
    unread, note = [item for item in items if item.url not in read], ""
    delay = CrawlDelay(client, url)
    for item in unread:
        try:
            reviews = reviews_of(client, url, item, delay.wait) if delay.is_bearable else [check_in_title(item)]
        except OutOfTimeError:
            note = "; the site asks for pauses, so its other pages are read next time"
            break
        except ServiceError:
            note = "; some pages failed, and will be tried again"
            if (failed := failed + 1) == MAX_FAILED_PAGES:
                break
            continue
        with work.store.write() as connection:
            total.add(facts.save(connection, reviews))
        read.add(item.url)
    # A page that was not read is asked for next time, though the feed be unchanged.
    kept.update(read=sorted(read), validators={} if note else fetched[1])
    return "; ".join([told(total) + note, *remarks])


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
