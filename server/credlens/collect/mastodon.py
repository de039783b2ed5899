"""A Mastodon server's public API, which needs no key."""

import re
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import parse_qsl, quote, urlsplit

from credlens.collect.http import Client, ServiceError
from credlens.collect.paced import PacedApi, RefusedError
from credlens.collect.pages import Page, coverage_of, read_each
from credlens.errors import BadInputError
from credlens.ingest.fields import Json, flag_at, maybe_id_at, objects_at
from credlens.ingest.formats import mastodon
from credlens.records import Deletion, Post

PAGE_SIZE = 40
_ACCOUNT = re.compile(r"@?([\w.-]+)@([\w.:-]+)|https?://([\w.:-]+)/@([\w.-]+)/?")


def server_addresses(listed: Iterable[str], enabled: Iterable[str]) -> dict[str, str]:
    """Where each allowed server is reached. An admin lists a name, an address, or NAME=ADDRESS."""
    addresses = {name: f"https://{name}" for name in enabled}
    for entry in listed:
        name, _, address = entry.rpartition("=")
        address = address.rstrip("/") if "://" in address else f"https://{address}"
        addresses[(name or urlsplit(address).netloc).lower()] = address
    return addresses


def parse_account(name: str) -> tuple[str, str]:
    """The user and the server."""
    if (match := _ACCOUNT.fullmatch(name.lower())) is None:
        raise BadInputError(f"{name[:80]!r} is not a Mastodon account: write it like user@example.social")
    return (match[1], match[2]) if match[1] else (match[4], match[3])


class Mastodon:
    def __init__(self, client: Client, name: str, address: str, patience: float) -> None:
        self._api = PacedApi(client, patience)
        self._name, self._base = name, f"{address}/api/v1"

    def account(self, name: str, limit: int) -> Iterator[Page]:
        """A profile, and up to `limit` of its latest posts and boosts."""
        user, home = parse_account(name)
        at_home, gone = home == self._name, Deletion("mastodon", "account", f"{user}@{home}")
        try:
            profile, _ = self._api.get(
                f"{self._base}/accounts/lookup", {"acct": f"{user}@{home}".removesuffix(f"@{self._name}")}
            )
        except RefusedError as refusal:
            # Another server may never have seen the account, and a 404 in other words is not Mastodon's.
            if refusal.status != 410 and not (at_home and (refusal.status, refusal.code) == (404, "Record not found")):
                raise
            yield Page([gone], notes=["the account is gone" + (", or never existed" if refusal.status == 404 else "")])
            return
        if (number := maybe_id_at(profile, "id")) is None or maybe_id_at(profile, "acct") is None:
            raise ServiceError("the reply is not a Mastodon profile")
        if flag_at(profile, "suspended"):
            if not at_home:
                raise ServiceError(f"the account is suspended on {self._name}, which is not its own server")
            yield Page([gone], notes=["the account is gone"])
            return
        page = self._page([profile])
        if any(isinstance(record, Deletion) for record in page.records):
            yield Page(page.records, notes=["the account asks not to be indexed"])
            return
        yield page
        seen: list[Post] = []
        unread = 0
        for page in self._pages(f"accounts/{quote(number, safe='')}/statuses", limit):
            seen, unread = seen + page.listed, unread + page.unread
            yield page
        # Another server knows only the posts that reached it.
        if at_home and not unread:
            yield Page([], coverage=coverage_of(seen, f"{user}@{home}"))

    def tag(self, tag: str, limit: int) -> Iterator[Page]:
        return self._pages(f"timelines/tag/{quote(tag.removeprefix('#'), safe='')}", limit)

    def link(self, url: str, limit: int) -> Iterator[Page]:
        return self._pages("timelines/link", limit, url=url)

    def public(self, limit: int) -> Iterator[Page]:
        return self._pages("timelines/public", limit)

    def _pages(self, path: str, limit: int, **parameters: Any) -> Iterator[Page]:
        places: list[str | None] = [None]
        while limit > 0:
            asked = parameters | {"limit": min(limit, PAGE_SIZE), "max_id": places[-1]}
            reply, following = self._api.get(f"{self._base}/{path}", asked)
            if not isinstance(reply, list):
                raise ServiceError("the reply is not a list of posts")
            yield self._page(objects_at(reply))
            limit -= len(reply)
            # Only the place is taken from the Link header, which could name any host.
            place = dict(parse_qsl((following or "").partition("?")[2])).get("max_id")
            if not reply or place in places:
                return
            places.append(place)

    def _page(self, items: list[Json]) -> Page:
        return read_each(
            items,
            lambda item: [*mastodon.records(item, self._name), *mastodon.opted_out(item, self._name)],
            lambda item: mastodon.home_id(item, self._name) if "account" in item else None,
        )
