"""PolitiFact's pages, which state the claim and its rating in their markup and carry no ClaimReview."""

from contextlib import suppress
from html.parser import HTMLParser

from credlens.ingest.values import text
from credlens.records import FactCheck

_QUOTE, _METER = "pf-statement-quote", "pf-statement-meter"
_LONGEST = 2000


def statement_in_page(html: str, url: str) -> list[FactCheck]:
    """The page's own statement. Those in its lists of other checks are quoted in links, and are left out."""
    page = _Statement()
    with suppress(AssertionError):  # What the parser raises at a malformed declaration.
        page.feed(html)
    claim = text(" ".join("".join(page.words).split())[:_LONGEST])
    return [FactCheck(url, claim, None, page.rating, "PolitiFact")] if claim and page.rating else []


class _Statement(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.words: list[str] = []
        self.rating: str | None = None
        self._inside: str | None = None
        self._depth = 0
        self._own = False
        """Whether the last quote was the page's own. A meter belongs to the quote before it."""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        classes = given.get("class", "").split()
        if self._inside:
            self._depth += tag == "div"
            if self._inside == _METER and tag == "img":
                self.rating = self.rating or text(given.get("alt", "")[:100])
            elif self._inside == _QUOTE and tag in ("p", "br"):
                self.words.append(" ")
        elif _QUOTE in classes:
            self._own = tag == "div" and not self.words
            self._inside, self._depth = _QUOTE if self._own else None, 1
        elif _METER in classes and tag == "div" and self._own:
            self._inside, self._depth = _METER, 1

    def handle_endtag(self, tag: str) -> None:
        self._depth -= tag == "div"
        if self._depth == 0:
            self._inside = None

    def handle_data(self, data: str) -> None:
        if self._inside == _QUOTE:
            self.words.append(data)
