"""NewsAPI's replies."""

from collections.abc import Iterator

from credlens.ingest.fields import Json, objects_at, text_at, time_at, web_url
from credlens.ingest.json_values import first_value
from credlens.ingest.markup import one_line
from credlens.ingest.replies import Reply
from credlens.ingest.source import Source, UnknownFormatError
from credlens.records import Headline


def headlines(reply: Json, suffixed: bool | None = None) -> Iterator[Headline]:
    """Top headlines end in " - Source". A saved reply does not say which kind it is, but most of its titles do."""
    if reply.get("status") == "error":
        raise ValueError(f"this is NewsAPI's error {text_at(reply, 'code')}, and holds no articles")
    articles = [(one_line(text_at(article, "title")), article) for article in objects_at(reply, "articles")]
    titled = [(title, article) for title, article in articles if title and title != "[Removed]"]
    if suffixed is None:
        suffixed = 2 * sum(" - " in title for title, _ in titled) > len(titled)
    for title, article in titled:
        source = text_at(article, "source", "name")
        if suffixed and " - " in title:
            title, _, suffix = title.rpartition(" - ")
            source = suffix if source in (None, "Google News") else source
        if url := web_url(text_at(article, "url")):
            yield Headline(url, title, time_at(article, "publishedAt"), source)


def pass_over_error(source: Source) -> None:
    """A saved error is no reason to refuse the folder that it lies in."""
    first = first_value(source)
    if first.get("status") == "error" and "code" in first and source.head.count('"status"') == 1:
        raise UnknownFormatError(f"this is NewsAPI's error {text_at(first, 'code')}, and holds no articles")


def _recognises(reply: Json) -> bool:
    return ("articles" in reply and "status" in reply) or (reply.get("status") == "error" and "code" in reply)


REPLY = Reply(_recognises, headlines)
