"""Outlets' and fact-checkers' RSS and Atom feeds, and the Data Commons feed of ClaimReviews."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from urllib.parse import urljoin, urlsplit

from credlens.collect.http import MEGABYTE, Client, ServiceError, expect_ok
from credlens.collect.politifact import statement_in_page
from credlens.ingest.formats import claimreview, feeds
from credlens.ingest.source import Options, Source
from credlens.ingest.verdict_titles import check_in_title
from credlens.links.addresses import site_of
from credlens.records import Batch, FactCheck, Headline

MAX_PAGE_BYTES = 5 * MEGABYTE
MAX_DATA_FEED_BYTES = 1000 * MEGABYTE
MAX_HOPS = 3


def fetch_feed(
    client: Client, url: str, validators: Mapping[str, str], tell: Callable[[str], None] | None = None
) -> tuple[list[Headline], dict[str, str]] | None:
    """A feed's items and its new validators, or None where it has not changed. `tell` hears of what was left out."""
    with client.download(url, validators) as download:
        if download is None:
            return None
        source = Source(download.path)
        items = feeds.entries(source, download.url)
    remarks = [f"items left out: {source.rejected:,} ({source.faults[0]})"] if source.rejected else []
    if tell:
        for remark in remarks + source.notes:
            tell(remark)
    return items, download.validators


def reviews_of(
    client: Client, feed_url: str, item: Headline, wait: Callable[[], None] | None = None
) -> list[FactCheck]:
    """The checks on an item's page, or else what its title tells. `wait` is called before each request."""
    page = _page_on_site(client, item.url, feed_url, wait)
    found = (claimreview.reviews_in_page(page, item.url) or statement_in_page(page, item.url)) if page else []
    titled = check_in_title(item)
    return [
        review._replace(
            title=review.title or item.title,
            rating=review.rating or (titled.rating if len(found) == 1 else None),
            published_at=review.published_at or item.published_at,
        )
        for review in found
    ] or [titled]


@contextmanager
def data_feed(client: Client, validators: Mapping[str, str]) -> Iterator[tuple[Iterator[Batch], dict[str, str]] | None]:
    """The listed publishers' reviews, streamed from disk, or None where the feed has not changed."""
    settings = client.settings
    with client.download(settings.claimreview_url, validators, MAX_DATA_FEED_BYTES) as download:
        if download is None:
            yield None
            return
        batches = claimreview.read_data_feed(
            Source(download.path, Options(publishers=tuple(settings.factcheck_publishers)))
        )
        if batches is None:
            raise ServiceError("the reply is not a feed of ClaimReviews")
        yield batches, download.validators


def _page_on_site(client: Client, url: str, feed_url: str, wait: Callable[[], None] | None) -> str | None:
    """A feed can name any address, so only its own site is asked."""
    for _ in range(MAX_HOPS):
        if _site(url) != _site(feed_url):
            return None
        if wait:
            wait()
        with client.open(url, allow_redirects=False) as reply:
            if reply.is_redirect:
                url = urljoin(url, reply.headers["Location"])
                continue
            if reply.status_code in (401, 403, 404, 410):
                return None
            expect_ok(reply)
            return b"".join(client.chunks(reply, MAX_PAGE_BYTES)).decode("utf-8", "replace")
    return None


def _site(url: str) -> tuple[str, int | None] | None:
    try:
        parts = urlsplit(url)
        return site_of(parts.hostname or ""), parts.port
    except ValueError:
        return None
