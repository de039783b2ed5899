"""A page's own address, and its microdata in the shape of JSON-LD."""

import re
from collections import Counter
from contextlib import suppress
from html.parser import HTMLParser
from typing import NamedTuple

from credlens.ingest.fields import Json, web_url

_VOID = frozenset({"meta", "link", "img", "br", "hr", "input", "source", "area", "base", "col", "embed", "wbr"})
_MAX_DEPTH = 200


class _Open(NamedTuple):
    tag: str
    item: Json
    """The item to which the properties inside the element belong."""
    names: list[str]
    """The properties that its words are the value of."""
    first_word: int


class Microdata(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.items: list[Json] = []
        self._addresses: dict[str, str | None] = {}
        self._open = [_Open("", {}, [], 0)]
        self._unclosed: Counter[str] = Counter()
        self._words: list[str] = []
        with suppress(AssertionError):  # What the parser raises at a malformed declaration.
            self.feed(html)
            self.close()

    @property
    def address(self) -> str | None:
        return next(filter(None, map(self._addresses.get, ("canonical", "og:url", "saved"))), None)

    def handle_comment(self, data: str) -> None:
        if saved := re.match(r"\s*saved from url=\(\d+\)(\S+)", data):
            self._addresses["saved"] = web_url(saved[1])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        value = next((given[name] for name in ("content", "datetime") if name in given), None)
        if tag in ("link", "meta"):
            value = given.get("href", value)
            self._addresses.setdefault(given.get("rel", given.get("property", "")).lower(), web_url(value))
        item, names = self._open[-1].item, given.get("itemprop", "").split()
        if "itemscope" in given:
            inner: Json = {"@type": given.get("itemtype", "").rstrip("/").rpartition("/")[2]}
            self.items.append(inner)
            _give(item, names, inner)
            item, names = inner, []
        elif value is not None or "url" in names:
            _give(item, names, value or given.get("href"))
            names = []
        self._words.append(" " if tag in ("br", "p", "div") else "")
        if tag not in _VOID and (len(self._open) < _MAX_DEPTH or names or "itemscope" in given):
            self._open.append(_Open(tag, item, names, len(self._words)))
            self._unclosed[tag] += 1

    def handle_endtag(self, tag: str) -> None:
        while self._unclosed[tag]:
            closed = self._open.pop()
            self._unclosed[closed.tag] -= 1
            if closed.names:
                _give(closed.item, closed.names, "".join(self._words[closed.first_word : closed.first_word + 200]))
            if closed.tag == tag:
                return

    def handle_data(self, data: str) -> None:
        self._words.append(data[:2000])


def _give(item: Json, names: list[str], value: object) -> None:
    for name in names:
        item.setdefault(name, value)
