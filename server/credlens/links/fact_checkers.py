"""Whose fact-checks are believed. Anyone can publish a ClaimReview."""

from collections.abc import Collection

from credlens.links.addresses import parse_address
from credlens.links.known_sites import listed


def is_fact_check(url: str) -> bool:
    """True for a page in a fact-checker's site or section."""
    return _under(url, listed("fact-checkers"))


def is_trusted_publisher(url: str, also: Collection[str] = ()) -> bool:
    return any(_under(url, names) for names in (listed("fact-checkers"), listed("checking-outlets"), also))


def _under(url: str, names: Collection[str]) -> bool:
    if (address := parse_address(url)) is None:
        return False
    labels, segments = address.host.split("."), address.segments[:3]
    hosts = (".".join(labels[start:]) for start in range(len(labels) - 1))
    paths = ("/".join([address.host, *segments[:depth]]) for depth in range(1, len(segments) + 1))
    return any(name in names for name in (*hosts, *paths))
