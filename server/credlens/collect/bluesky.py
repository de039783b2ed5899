"""Bluesky's public API, which needs no key."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from credlens.collect.http import Client, ServiceError
from credlens.collect.paced import PacedApi, RefusedError
from credlens.collect.pages import Page, coverage_of, read_each
from credlens.errors import BadInputError
from credlens.ingest.fields import Json, maybe_id_at, objects_at, text_at
from credlens.ingest.formats import bluesky
from credlens.records import Deletion, Post

PAGE_SIZE = 100
_ACTOR = r"did:[a-z]+:[\w.:%-]+|(?:[a-z0-9-]+\.)+[a-z0-9-]+"
_POST = re.compile(rf"(?:at://|https://bsky\.app/profile/)?({_ACTOR})/(?:{bluesky.POSTS}/|post/)?([\w.~:-]+)/?", re.I)
_WITHDRAWN = ("AccountTakedown", "AccountDeactivated")
_LISTS = ("feed", "posts", "repostedBy")


class Bluesky:
    def __init__(self, client: Client, patience: float, known_did: Callable[[str], str | None] | None = None) -> None:
        """`known_did` gives the DID that a handle last had."""
        self._known_did = known_did
        self._api = PacedApi(client, patience)
        self._base = client.settings.bluesky_url.rstrip("/").removesuffix("/xrpc")

    def account(self, name: str, limit: int) -> Iterator[Page]:
        """A profile, and up to `limit` of its latest posts and reposts."""
        actor = name.removeprefix("https://bsky.app/profile/").strip("/@").lower()
        if not re.fullmatch(_ACTOR, actor):
            raise BadInputError(f"{name[:80]!r} is not a Bluesky handle or DID")
        try:
            profile = self._get("actor.getProfile", actor=actor)
        except RefusedError as refusal:
            missing = (refusal.code, refusal.reason) == ("InvalidRequest", "Profile not found")
            # A changed handle gets the same reply as a deleted account, so only a DID tells them apart.
            if missing and not actor.startswith("did:"):
                last = self._known_did(actor) if self._known_did else None
                if not last or not last.startswith("did:"):
                    raise ServiceError("no account has this handle; it may have changed", refusal.status) from None
                yield from self.account(last, limit)
                return
            if not missing and refusal.code not in _WITHDRAWN:
                raise
            yield Page([Deletion("bluesky", "account", actor)], notes=["the account is gone"])
            return
        if (did := maybe_id_at(profile, "did")) is None:
            raise ServiceError("the reply is not a Bluesky profile")
        if any(gone.id == did for gone in bluesky.opted_out(profile)):
            yield Page(_page(profile).records, notes=["the account asks not to be shown to logged-out readers"])
            return
        yield _page(profile)
        seen: list[Post] = []
        unread = 0
        for page in self._pages("feed.getAuthorFeed", limit, actor=did):
            seen, unread = seen + page.listed, unread + page.unread
            yield page
        if not unread:
            yield Page([], coverage=coverage_of(seen, did.lower()))

    def thread(self, link: str, limit: int) -> Iterator[Page]:
        """A post with its replies, and up to `limit` each of its reposts and quotes."""
        if (match := _POST.fullmatch(link)) is None:
            raise BadInputError(f"{link[:80]!r} is not the address of a Bluesky post")
        try:
            reply = self._get("feed.getPostThread", uri=f"at://{match[1]}/{bluesky.POSTS}/{match[2]}", depth=100)
        except RefusedError as refusal:
            if refusal.code != "NotFound":
                raise
            yield Page([Deletion("bluesky", "post", f"{match[1].lower()}/{match[2]}")], notes=["the post is gone"])
            return
        if (uri := text_at(reply, "thread", "post", "uri")) is None:
            raise ServiceError("the reply holds no post")
        yield _page(reply)
        yield from self._pages("feed.getRepostedBy", limit, uri=uri)
        yield from self._pages("feed.getQuotes", limit, uri=uri)

    def _pages(self, method: str, limit: int, **parameters: str) -> Iterator[Page]:
        cursors: list[str | None] = [None]
        while limit > 0:
            reply = self._get(method, **parameters, limit=min(limit, PAGE_SIZE), cursor=cursors[-1])
            if not any(isinstance(reply.get(name), list) for name in _LISTS):
                raise ServiceError(f"the reply to {method} holds no list")
            yield _page({"uri": parameters.get("uri")} | reply)
            limit -= max(sum(len(objects_at(reply, name)) for name in _LISTS), 1)
            if (cursor := text_at(reply, "cursor")) in cursors:
                return
            cursors.append(cursor)

    def _get(self, method: str, **parameters: Any) -> Json:
        reply, _ = self._api.get(f"{self._base}/xrpc/app.bsky.{method}", parameters)
        return reply if isinstance(reply, dict) else {}


def _page(reply: Json) -> Page:
    items = [{"uri": reply.get("uri"), name: [item]} for name in _LISTS for item in objects_at(reply, name)]
    return read_each(items or [reply], lambda item: [*bluesky.records(item), *bluesky.opted_out(item)], _own_post)


def _own_post(item: Json) -> str | None:
    entry = next(iter(objects_at(item, "feed")), {})
    return None if "reason" in entry else bluesky.post_id(text_at(entry, "post", "uri"))
