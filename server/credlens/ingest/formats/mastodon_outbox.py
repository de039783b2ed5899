"""The outbox of Mastodon's account export, which is in ActivityPub."""

import re
from collections.abc import Iterator
from functools import partial

from credlens.identity import reshare_key
from credlens.ingest.fields import Json, at, count_at, object_at, text_at, time_at
from credlens.ingest.formats.mastodon import words_and_links
from credlens.ingest.json_values import first_value, is_json, json_items
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source
from credlens.ingest.values import identifier
from credlens.records import Account, Batch, Post, Record

_PUBLIC = ("https://www.w3.org/ns/activitystreams#Public", "as:Public", "Public")
_HOST_AND_LAST = re.compile(r"https?://([^/]+)/(?:.*/)?@?([^/]+)/?")


def read(source: Source) -> Iterator[Batch] | None:
    if not (is_json(source) and re.search(r'"orderedItems"\s*:\s*\[\s*[{\]]', source.head)):
        return None
    return batches_of(source, json_items(source, "orderedItems"), partial(_records, _handles(source)))


def _handles(source: Source) -> dict[str | None, str]:
    """An account made since Mastodon 4.5 has a number in its address. Its profile and its pages have its name."""
    actor = first_value(profile) if (profile := source.beside("actor.json")) else {}
    if name := text_at(actor, "preferredUsername"):
        return {text_at(actor, "id"): name}
    for _, activity in json_items(source, "orderedItems"):
        page = re.search(r"/@([\w.-]+)/", text_at(activity, "object", "url") or "")
        if page and at(activity, "type") == "Create":
            return {text_at(activity, "actor"): page[1]}
    return {}


def _records(handles: dict[str | None, str], activity: Json) -> Iterator[Record]:
    note, kind = object_at(activity, "object"), at(activity, "type")
    if kind not in ("Create", "Announce") or not _is_public(activity) or ("to" in note and not _is_public(note)):
        return
    actor = text_at(activity, "actor")
    host, _, name = _id(actor).partition("/")
    name = handles.get(actor, name)
    author = f"{name}@{host}".lower()
    own_id = _id(text_at(note, "id") or text_at(activity, "object"))
    when = time_at(activity, "published") or time_at(note, "published")
    yield Account("mastodon", author, name)
    if kind == "Announce":
        yield Post("mastodon", reshare_key("mastodon", author, own_id), author, when, "reshare", own_id)
        return
    replied = text_at(note, "inReplyTo")
    parent = replied or text_at(note, "quote") or text_at(note, "quoteUri") or text_at(note, "quoteUrl")
    words, links = words_and_links(text_at(note, "summary"), text_at(note, "content"))
    counts = (count_at(note, name, "totalItems") for name in ("shares", "likes"))
    post = Post("mastodon", own_id, author, when, "reply" if replied else "post", None, None, words, links)
    is_named = parent and _HOST_AND_LAST.fullmatch(parent)
    yield post._replace(parent_id=_id(parent) if is_named else None, reshares=next(counts), likes=next(counts))


def _is_public(value: Json) -> bool:
    """An unlisted post has the public in `cc`."""
    audiences = (at(value, key) for key in ("to", "cc"))
    named = (name for audience in audiences for name in (audience if isinstance(audience, list) else [audience]))
    return any(name in _PUBLIC for name in named) and not at(value, "localOnly")


def _id(address: str | None) -> str:
    match = _HOST_AND_LAST.fullmatch(identifier(address or "") or "")
    if not match:
        raise ValueError("an activity lacks the address of its actor or its post")
    return f"{match[1].lower()}/{match[2]}"
