"""RSS and Atom."""

import calendar
import io
import re
from collections.abc import Iterator

from credlens.errors import BadInputError, TooLargeError
from credlens.ingest.fields import web_url
from credlens.ingest.markup import one_line
from credlens.ingest.source import MAX_LINE_CHARACTERS, Source
from credlens.ingest.times import time_or_none
from credlens.ingest.verdict_titles import check_in_title
from credlens.links.fact_checkers import is_fact_check
from credlens.records import Batch, Headline, by_type

_FEED = re.compile(r"<(?:rss|feed|rdf:RDF)[\s>]")
# Portuguese, Spanish, French, German and Italian months that differ from English.
_MONTHS = {"Jan": "ene|gen", "Feb": "fev|fév", "Mar": "mär|mrz", "Apr": "abr|avr", "May": "mai|mag", "Jun": "giu"} | {
    "Jul": "lug", "Aug": "ago|aoû", "Sep": "set", "Oct": "out|okt|ott", "Dec": "dez|dic|déc",
}  # fmt: skip


def read(source: Source) -> Iterator[Batch] | None:
    if not source.head.lstrip().startswith("<") or not _FEED.search(source.head[:4096]):
        return None
    # A fact-checker's title may be the false claim itself, so it is never a headline. Its rating is on its page.
    records = (check_in_title(item) if is_fact_check(item.url) else item for item in entries(source))
    return iter(by_type(records))


def entries(source: Source) -> list[Headline]:
    import feedparser

    with source.text() as text:
        document = text.read(MAX_LINE_CHARACTERS)
    if len(document) == MAX_LINE_CHARACTERS:
        raise TooLargeError("the feed is over the limit of 16 million characters")
    if not (root := _FEED.search(document[:4096])):
        raise BadInputError("this is not an RSS or Atom feed")
    # Starting at the root drops the declared encoding, which no longer applies, and any entity definitions.
    feed = feedparser.parse(
        io.BytesIO(document[root.start() :].encode()), sanitize_html=False, resolve_relative_uris=False
    )
    if feed.bozo and not feed.entries:
        raise BadInputError("the feed is not well-formed, and no item could be read")
    outlet = one_line(feed.feed.get("title"))
    titled = ((web_url(entry.get("link")), one_line(entry.get("title")), entry) for entry in feed.entries)
    return [Headline(url, title, _published(dict(entry)), outlet) for url, title, entry in titled if url and title]


def _published(entry: dict[str, object]) -> float | None:
    parsed = entry.get("published_parsed") or entry.get("updated_parsed")
    if isinstance(parsed, tuple):
        return time_or_none(calendar.timegm(parsed))
    written = str(entry.get("published") or "").rpartition(",")[2]
    for month, foreign in _MONTHS.items():
        written = re.sub(rf"(?i)\b(?:{foreign})\w*\.?", month, written)
    return time_or_none(written)
