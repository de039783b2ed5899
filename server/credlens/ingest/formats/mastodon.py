"""Mastodon's API: statuses, threads and accounts."""

import re
from collections.abc import Iterator

from credlens.identity import reshare_key
from credlens.ingest.fields import (
    Json,
    at,
    count_at,
    flag_at,
    id_at,
    joined,
    maybe_id_at,
    object_at,
    objects_at,
    text_at,
    time_at,
    written_links,
)
from credlens.ingest.json_values import first_value, is_json, json_items, json_values
from credlens.ingest.markup import Markup
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source
from credlens.links.addresses import parse_address
from credlens.records import Account, Alias, Batch, Deletion, Post, Record

_HOME_ID = re.compile(r"https?://([^/]+)/(?:ap/)?users/[^/]+/statuses/(\d+)")
_UNIQUE_DIGITS = 15
_LISTS = ("ancestors", "descendants", "statuses")
_OPT_OUT_TAG = re.compile(r"#(?:nobots?|noindex)\b", re.I)


def records(value: Json, server: str | None) -> Iterator[Record]:
    """`server` is the one that answered, where that is known."""
    for status in (status for key in _LISTS for status in objects_at(value, key)):
        yield from records(status, server)
    if "acct" in value:
        yield from _account(value, server)
    elif "account" in value and value.get("visibility") in ("public", "unlisted") and not value.get("local_only"):
        yield from _status(value, server)


def account_id(account: Json, server: str | None) -> str:
    acct = id_at(account, "acct").lower()
    return acct if "@" in acct else f"{acct}@{server or _host(account)}"


def home_id(status: Json, server: str | None) -> str:
    """A status has another id on each server. That of its author's server is the one kept."""
    match = _HOME_ID.fullmatch(text_at(status, "uri") or "")
    # An address may name any host, so it is believed only for the author's own.
    if match and match[1].lower() == _host(object_at(status, "account")):
        return f"{match[1].lower()}/{match[2]}"
    return f"{server or _host(object_at(status, 'account'))}/{id_at(status, 'id')}"


def boost(account: Json, parent: str, server: str | None, when: float | None = None) -> Post:
    booster = account_id(account, server)
    return Post("mastodon", reshare_key("mastodon", booster, parent), booster, when, "reshare", parent)


def opted_out(value: Json, server: str) -> Iterator[Deletion]:
    """`indexable` is off until a user turns it on, so only `noindex` and the customary tags say no."""
    for account in (value, object_at(value, "account"), object_at(value, "reblog", "account")):
        if "acct" in account and (account.get("noindex") or _OPT_OUT_TAG.search(_words(account, "note") or "")):
            yield Deletion("mastodon", "account", account_id(account, server))


def words_and_links(warning: str | None, html: str | None, card: str | None = None) -> tuple[str | None, str | None]:
    """A content warning is what readers see first, so it is part of the text."""
    content = Markup(html or "")
    words = "\n".join(filter(None, (warning, content.words)))
    return words or None, joined([*content.links, *written_links(warning), card])


def _status(status: Json, server: str | None) -> Iterator[Record]:
    author, created_at = object_at(status, "account"), time_at(status, "created_at")
    yield from _account(author, server)
    if original := object_at(status, "reblog"):
        yield from records(original, server)
        yield boost(author, home_id(original, server), server, created_at)
        return
    own_id = home_id(status, server)
    if server and own_id != (viewed := f"{server}/{id_at(status, 'id')}"):
        yield Alias("mastodon", "post", viewed, own_id)
    replied = maybe_id_at(status, "in_reply_to_id")
    # Mastodon wraps a quoted status, and Akkoma and Pleroma do not.
    quotes = (object_at(status, *path) for path in (("quote", "quoted_status"), ("quote",), ("pleroma", "quote")))
    quoted = next((quote for quote in quotes if "account" in quote), {})
    yield from records(quoted, server)
    parent = f"{server}/{replied}" if replied and server else home_id(quoted, server) if quoted else None
    words, links = words_and_links(
        *(text_at(status, *path) for path in (["spoiler_text"], ["content"], ["card", "url"]))
    )
    yield Post(
        "mastodon",
        own_id,
        account_id(author, server),
        created_at,
        "reply" if replied else "post",
        parent,
        text=words,
        urls=links,
        reshares=count_at(status, "reblogs_count"),
        likes=count_at(status, "favourites_count"),
    )


def _account(account: Json, server: str | None) -> Iterator[Record]:
    key = account_id(account, server)
    # Old accounts have short ids, which other servers use too.
    if len(number := maybe_id_at(account, "id") or "") >= _UNIQUE_DIGITS:
        yield Alias("mastodon", "account", number, key)
    yield Account(
        "mastodon",
        key,
        text_at(account, "username"),
        text_at(account, "display_name"),
        time_at(account, "created_at"),
        followers=count_at(account, "followers_count"),
        following=count_at(account, "following_count"),
        posts=count_at(account, "statuses_count"),
        protected=flag_at(account, "locked"),
        description=_words(account, "note"),
    )


def _words(value: Json, name: str) -> str | None:
    return Markup(text_at(value, name) or "").words


def _host(account: Json) -> str | None:
    address = parse_address(text_at(account, "url") or "")
    return address.host if address else None


def _answering_server(value: Json) -> str | None:
    statuses = [value, object_at(value, "reblog"), *(status for key in _LISTS for status in objects_at(value, key))]
    accounts = [value, *(object_at(status, "account") for status in statuses)]
    return next((_host(account) for account in accounts if "@" not in str(account.get("acct", "@"))), None)


def read(source: Source) -> Iterator[Batch] | None:
    # mastodon-archive keeps all of an account's statuses in one document, of any size.
    is_archive = is_json(source) and '"acct"' in source.head and re.search(r'"statuses"\s*:\s*\[', source.head)
    first = {} if is_archive else first_value(source)
    if not (is_archive or "acct" in first or "descendants" in first or at(first, "account", "acct")):
        return None

    def values() -> Iterator[tuple[int | None, Json]]:
        items = json_items(source, "statuses") if is_archive else json_values(source)
        return ((line, object_at(value)) for line, value in items)

    # A saved reply does not name the server that answered, but its local accounts do.
    with source.unreported():
        server = next(filter(None, (_answering_server(value) for _, value in values())), None)
    return batches_of(source, values(), lambda value: records(value, _answering_server(value) or server))
