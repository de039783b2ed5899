"""Reddit's listings of posts and comments."""

import html
import re
from collections.abc import Iterator

from credlens.identity import UNKNOWN_AUTHOR
from credlens.ingest.fields import Json, count_at, id_at, joined, maybe_id_at, object_at, objects_at, text_at, time_at
from credlens.ingest.replies import Reply
from credlens.links.addresses import addresses_in
from credlens.records import Alias, Post, Record

_MARKDOWN_LINK = re.compile(r"\[([^\[\]]*)\]\((https?://[^\s)]+)\)")


def records(thing: Json) -> Iterator[Record]:
    things = [thing]
    while things:
        kind, data = things[-1].get("kind"), object_at(things.pop(), "data")
        things += objects_at(data, "children") + objects_at(data, "replies")
        things += [{"kind": "t3", "data": original} for original in objects_at(data, "crosspost_parent_list")]
        if kind in ("t1", "t3"):
            yield from _post(data, is_comment=kind == "t1")


def _post(data: Json, is_comment: bool) -> Iterator[Record]:
    author = (maybe_id_at(data, "author") or "[deleted]").lower()
    if author != "[deleted]" and (number := maybe_id_at(data, "author_fullname")):
        yield Alias("reddit", "account", number, author)
    parts = (text_at(data, name) for name in ("title", "selftext", "body"))
    words = html.unescape("\n".join(part for part in parts if part and part not in ("[deleted]", "[removed]")))
    link = None if is_comment or data.get("is_self") else html.unescape(text_at(data, "url") or "")
    parent = maybe_id_at(data, "parent_id" if is_comment else "crosspost_parent")
    yield Post(
        "reddit",
        id_at(data, "name"),
        UNKNOWN_AUTHOR if author == "[deleted]" else author,
        time_at(data, "created_utc"),
        "reply" if is_comment else "reshare" if parent else "post",
        parent,
        text=words or None,
        urls=joined([link, *addresses_in(_MARKDOWN_LINK.sub(r" \2 ", words))]),
        reshares=count_at(data, "num_crossposts"),
        likes=count_at(data, "score"),
    )


REPLY = Reply(lambda thing: thing.get("kind") in ("Listing", "t1", "t3") and "data" in thing, records)
