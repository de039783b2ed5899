"""RSS and Atom."""

import io
import re
from collections.abc import Iterator

from credlens.errors import BadInputError, TooLargeError
from credlens.ingest.feed_dates import dates_of
from credlens.ingest.feed_links import address_of, at_outlet, base_of
from credlens.ingest.fields import Json, text_at
from credlens.ingest.markup import one_line
from credlens.ingest.source import MAX_LINE_CHARACTERS, Source
from credlens.ingest.values import shown
from credlens.ingest.verdict_titles import check_in_title
from credlens.links.fact_checkers import is_fact_check
from credlens.links.ratings import is_aggregator
from credlens.records import Batch, Headline, by_type

_FEED = re.compile(r"<(?:rss|feed|rdf:RDF)[\s>]")


def read(source: Source) -> Iterator[Batch] | None:
    if not source.head.lstrip().startswith("<") or not _FEED.search(source.head[:4096]):
        return None
    # A fact-checker's title may be the false claim itself, so it is never a headline. Its rating is on its page.
    records = (check_in_title(item) if is_fact_check(item.url) else item for item in entries(source))
    return iter(by_type(records))


def entries(source: Source, fetched_from: str | None = None) -> list[Headline]:
    """What is left out is told to `source`."""
    channel, items = _parsed(source)
    base, name = base_of(channel, fetched_from), one_line(text_at(channel, "title"))
    kept, untitled = [], 0
    for item in items:
        if not (title := one_line(text_at(item, "title"))):
            untitled += 1
        elif url := address_of(item, base):
            outlet = _credited(item)
            title = re.sub(rf"\s[-–—|]\s{re.escape(outlet)}$", "", title) if outlet else title
            kept.append((item, Headline(at_outlet(url, item), title, source=outlet or name)))
        else:
            source.reject(None, f"{shown(title)} {_link_fault(item, base)}")
    if untitled:
        source.note(f"{untitled:,} {'item was' if untitled == 1 else 'items were'} left out, for lack of a title")
    dates = dates_of([item for item, _ in kept], source)
    return [headline._replace(published_at=date) for (_, headline), date in zip(kept, dates, strict=True)]


def _credited(item: Json) -> str | None:
    """The outlet that an aggregator names. Bing has an element of its own for it."""
    if not is_aggregator(text_at(item, "link") or ""):
        return None
    return one_line(text_at(item, "source", "title") or text_at(item, "news_source"))


def _link_fault(item: Json, base: str) -> str:
    link = text_at(item, "link")
    if not link or not item.get("links"):
        return "has no link"
    hint = "" if base or ":" in link else ", and the feed names no site for it to start from"
    return f"has the link {shown(link)}, which is not a web address{hint}"


def _parsed(source: Source) -> tuple[Json, list[Json]]:
    import feedparser

    with source.text() as text:
        document = text.read(MAX_LINE_CHARACTERS)
    if len(document) == MAX_LINE_CHARACTERS:
        raise TooLargeError("the feed is over the limit of 16 million characters")
    if not (root := _FEED.search(document[:4096])):
        raise BadInputError("this is not an RSS or Atom feed")
    # Starting at the root drops the declared encoding, which no longer applies, and any entity definitions.
    stream = io.BytesIO(document[root.start() :].encode())
    try:
        feed = feedparser.parse(stream, sanitize_html=False, resolve_relative_uris=False)
    except (ValueError, ArithmeticError, LookupError, AssertionError, AttributeError, TypeError) as error:
        # Its lenient parser fails so at, for one, a character reference beyond Unicode.
        raise BadInputError(f"the feed is not well-formed ({error})") from None
    if feed.bozo and not feed.entries:
        raise BadInputError("the feed is not well-formed, and no item could be read")
    return dict(feed.feed), [dict(entry) for entry in feed.entries]
