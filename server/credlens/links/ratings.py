"""Which rating speaks for a link, when lists disagree and entries nest."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from credlens.links.addresses import Address, parse_address, site_of
from credlens.links.known_sites import listed
from credlens.links.unwrap import destination
from credlens.records import HIGH_FROM, OWN_LIST, Level, Rating, level_of

DECISIONS = "decision"
SUSPECTS_ONLY = "cred1"
SUSPECT_SCORE = 45.0
FABRICATING = frozenset({"fake", "conspiracy"})
_PRECEDENCE = (DECISIONS, OWN_LIST, "lin2023", "mbfc", SUSPECTS_ONLY)
_DEEPEST_PATH = 4
_SAME_SITE = re.compile(r"^(?:www\d?|m|mobile|web|mbasic|touch|old|new|np|amp|[a-z]{2}-[a-z]{2})\.(?=.*\.)")
_BLOGSPOT = re.compile(r"(?<![^.])blogspot\.(?:com?\.)?[a-z]{2,3}$")


@dataclass(frozen=True)
class Source:
    """What is known of the source behind a link."""

    domain: str
    """The entry that matched, or the link's site where none did."""
    level: Level = "unknown"
    score: float | None = None
    rating: Rating | None = None
    """The rating that decided."""
    others: tuple[Rating, ...] = ()
    """What other lists say of the same entry."""
    conduit: bool = False
    """A platform, an aggregator or a shortener: it carries other people's words, and is no source."""


class Ratings:
    def __init__(self, ratings: Iterable[Rating]) -> None:
        self._entries: dict[str, list[Rating]] = defaultdict(list)
        for rating in sorted(ratings, key=lambda rating: _PRECEDENCE.index(rating.list_name)):
            self._entries[_same_entry(rating.domain)].append(rating)
        self._hosts_with_paths = {name.partition("/")[0] for name in {*self._entries, *listed("satire")} if "/" in name}
        self._site = lru_cache(maxsize=50_000)(self._resolve)

    def domains(self) -> list[str]:
        return sorted(self._entries)

    def source_of(self, url: str) -> Source | None:
        """None where `url` is no web address."""
        address = destination(url)
        return self.source_at(address) if address else None

    def sources_of(self, urls: Iterable[str]) -> list[Source]:
        """The distinct sources behind a post's links."""
        return list({source.domain: source for url in urls if (source := self.source_of(url))}.values())

    def source_at(self, address: Address) -> Source:
        source, path_matters = self._site(address.host, ())
        return self._site(address.host, tuple(address.segments[:_DEEPEST_PATH]))[0] if path_matters else source

    def _resolve(self, written_host: str, segments: tuple[str, ...]) -> tuple[Source, bool]:
        host = _same_entry(written_host)
        hosts = list(_parents(host))
        conduits = _conduits()
        platform = next((name for name in hosts if name in conduits or _aggregates(name)), None)
        if platform and platform not in conduits:
            return Source(platform, conduit=True), False
        if platform:
            hosts = hosts[: hosts.index(platform) + 1]
        # A path belongs to its host alone: blog.example.com/news is not example.com/news.
        bare = _SAME_SITE.sub("", host)
        paths = ["/".join([bare, *segments[:depth]]) for depth in range(len(segments), 0, -1)]
        names = paths + [name for name in hosts if name != platform]
        source = self._decide(names)
        if source is None and platform:
            # One blog of a host is a source of its own, though an unrated one.
            own_site = bare != platform and platform in listed("blog-hosts")
            source = Source(hosts[-2]) if own_site else Source(platform, conduit=True)
        return source or Source(hosts[-1]), bare in self._hosts_with_paths

    def _decide(self, names: list[str]) -> Source | None:
        """`names` runs from the most specific entry to the least."""
        found = [(name, rating) for name in names for rating in self._entries.get(name, ())]
        own = next(((name, rating) for name, rating in found if rating.list_name in (DECISIONS, OWN_LIST)), None)
        for name in names[: names.index(own[0])] if own else names:
            if satire := self._satire(name):
                return satire
        if own:
            return self._source(*own)
        broad = next((self._source(*pair) for pair in found if pair[1].list_name != SUSPECTS_ONLY), None)
        suspect = next((self._source(*pair) for pair in found if pair[1].list_name == SUSPECTS_ONLY), None)
        if broad and suspect and names.index(suspect.domain) < names.index(broad.domain):
            return min(broad, suspect, key=lambda source: source.score or 0)
        return broad or suspect

    def _satire(self, name: str) -> Source | None:
        ratings = self._entries.get(name, [])
        tagged = next((rating for rating in ratings if rating.category == "satire"), None)
        if name not in listed("satire") and (tagged is None or name in listed("not-satire")):
            return None
        score = next((rating.score for rating in ratings if rating.score is not None), None)
        return Source(name, "satire", score, tagged, tuple(rating for rating in ratings if rating is not tagged))

    def _source(self, name: str, rating: Rating) -> Source:
        score = rating.score
        if rating.list_name == SUSPECTS_ONLY and rating.category not in FABRICATING and (score or 0) < HIGH_FROM:
            score = SUSPECT_SCORE  # That list's scale is harsh: it gives mainstream outlets 10.
        satire = rating.category == "satire" and rating.list_name in (DECISIONS, OWN_LIST)
        level: Level = "satire" if satire else "unknown" if score is None else level_of(score)
        return Source(name, level, score, rating, tuple(other for other in self._entries[name] if other is not rating))


def is_aggregator(url: str) -> bool:
    """Whether the address, as written, is at a host that carries other outlets' articles."""
    address = parse_address(url)
    hosts = _parents(address.host) if address else ()
    carrier = next((name for name in hosts if name in _conduits() or _aggregates(name)), None)
    return carrier is not None and carrier not in _conduits()


def _same_entry(name: str) -> str:
    """Blogger serves each blog under many countries' domains, and Twitter's pages are X's."""
    host, slash, path = name.partition("/")
    return _BLOGSPOT.sub("blogspot.com", "x.com" if host == "twitter.com" else host) + slash + path


def _parents(host: str) -> Iterator[str]:
    """A host and its parent domains, down to the name that someone registered."""
    site = site_of(host)
    yield host
    while host != site and "." in host:
        host = host.partition(".")[2]
        yield host


def _aggregates(host: str) -> bool:
    under_any_suffix = f"{host.partition('.')[0]}.*" in listed("aggregators") and site_of(host) == host
    return under_any_suffix or host in listed("aggregators")


@cache
def _conduits() -> frozenset[str]:
    return listed("platforms") | listed("blog-hosts") | listed("shorteners")
