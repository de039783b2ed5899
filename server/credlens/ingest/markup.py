"""The words, links and structured data in a piece of HTML."""

import re
from html.parser import HTMLParser

from credlens.ingest.values import text

_BREAKS = frozenset({"p", "br", "div", "li"})
_TAG_OR_ENTITY = re.compile(r"</?[a-zA-Z][^<>]*>|&#?\w+;")


class Markup(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.links: list[str] = []
        """Without mentions and hashtags."""
        self.json_ld: list[str] = []
        self._words: list[str] = []
        self._into: list[str] | None = self._words
        try:
            self.feed(html)
            self.close()
        except AssertionError:  # What the parser raises at a malformed declaration. The words before it stand.
            return

    @property
    def words(self) -> str | None:
        return text("".join(self._words))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if tag in ("script", "style"):
            self._into = self.json_ld if "ld+json" in given.get("type", "") else None
        elif tag in _BREAKS:
            self._words.append("\n")
        elif tag == "a" and "href" in given and {"mention", "hashtag"}.isdisjoint(given.get("class", "").split()):
            self.links.append(given["href"])

    def handle_endtag(self, tag: str) -> None:
        self._into = self._words

    def handle_data(self, data: str) -> None:
        if self._into is not None:
            self._into.append(data)


def one_line(html: str | None) -> str | None:
    """A title or a claim as plain text."""
    words = Markup(html).words if html and _TAG_OR_ENTITY.search(html) else html
    return text(" ".join((words or "").split())[:2000])
