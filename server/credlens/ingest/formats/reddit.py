"""Reddit's posts and comments: in the API's listings, or bare as in the dumps of Pushshift and Arctic Shift."""

import html
import re
from collections.abc import Iterator

from credlens.identity import UNKNOWN_AUTHOR
from credlens.ingest.fields import Json, count_at, id_at, joined, maybe_id_at, object_at, objects_at, text_at, time_at
from credlens.ingest.replies import Reply
from credlens.records import Alias, Post, Record

_TARGET = r"(?:\\\S|\([^\s()]*+\)|[^\s()<>\\{}])++"
_ENDS_A_BARE_LINK = r'*`|"“”\[\]\u3000-\u303f\uff00-\uffef'
_LINK = re.compile(
    # [words](target "title"), or an address written out, perhaps inside emphasis.
    rf"""\[(?:\\.|[^\[\]\\]){{0,1000}}+\]\(\s*<?(?P<target>{_TARGET.format("")})>?(?:\s+["'][^\n)]{{0,300}})?\s*\)"""
    rf"""|(?P<emphasis>_?)(?P<bare>(?:https?://|(?<![^\W_])(?<![@./-])www\.){_TARGET.format(_ENDS_A_BARE_LINK)})""",
    re.I,
)
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])")


def records(thing: Json) -> Iterator[Record]:
    bare = objects_at(thing, "data") if "data" in thing else [thing]
    things = [thing] if "kind" in thing and "data" in thing else [{"kind": _kind(data), "data": data} for data in bare]
    while things:
        kind, data = things[-1].get("kind"), object_at(things.pop(), "data")
        things += objects_at(data, "children") + objects_at(data, "replies")
        things += [{"kind": "t3", "data": original} for original in objects_at(data, "crosspost_parent_list")]
        if kind in ("t1", "t3") and data.get("subreddit_type") not in ("private", "employees_only", "gold_only"):
            yield from _post(data, is_comment=kind == "t1")


def _kind(data: Json) -> str:
    if named := re.match(r"t\d(?=_)", _name(data)):
        return named[0]
    if data.get("title") or data.get("domain") or data.get("url"):
        return "t3"
    if "dest" in data:  # A private message.
        return "t4"
    if data.get("parent_id") or data.get("link_id") or data.get("body"):
        return "t1"
    raise ValueError("nothing says whether this is a post or a comment: it needs a title, a body or a full name")


def _name(data: Json) -> str:
    return maybe_id_at(data, "name") or id_at(data, "id")


def _unescaped(words: str) -> str:
    """Only whole entities: the &region=eu of an address is not a registered sign."""
    return re.sub(r"&#?\w{1,30};", lambda entity: html.unescape(entity[0]), words)


def _links(markdown: str) -> Iterator[str]:
    """The addresses that a reader would open."""
    for link in _LINK.finditer(markdown):
        url = link["target"] or re.sub(r"~~.*", "", link["bare"]).rstrip(".,;:!?'’…" + link["emphasis"])
        yield _ESCAPE.sub(r"\1", f"https://{url}" if url.lower().startswith("www.") else url)


def _post(data: Json, is_comment: bool) -> Iterator[Record]:
    author = (maybe_id_at(data, "author") or "[deleted]").lower()
    if author != "[deleted]" and (number := maybe_id_at(data, "author_fullname")):
        yield Alias("reddit", "account", number, author)
    parts = (text_at(data, name) for name in ("title", "selftext", "body"))
    words = _unescaped("\n".join(part for part in parts if part and part not in ("[deleted]", "[removed]")))
    name = re.sub(r"^(t\d_)?", "t1_" if is_comment else "t3_", _name(data), count=1)
    link = "" if is_comment or data.get("is_self") else _unescaped(text_at(data, "url") or "")
    parent = maybe_id_at(data, "parent_id" if is_comment else "crosspost_parent")
    yield Post(
        "reddit",
        name,
        UNKNOWN_AUTHOR if author == "[deleted]" else author,
        time_at(data, "created_utc"),
        "reply" if is_comment else "reshare" if parent else "post",
        parent,
        text=words or None,
        urls=joined([None if f"/comments/{name[3:]}/" in link else link, *_links(words)]),
        reshares=count_at(data, "num_crossposts"),
        likes=count_at(data, "score"),
    )


def _recognises(thing: Json) -> bool:
    first = next(iter(objects_at(thing, "data")), thing)
    is_bare = first.keys() >= {"subreddit", "author", "id"} and "post_id" not in first
    return is_bare or (thing.get("kind") in ("Listing", "t1", "t3") and "data" in thing)


REPLY = Reply(_recognises, records)
