"""The tables that credlens defines."""

from functools import partial

from credlens.identity import SOCIAL_PLATFORMS, account_key, post_key
from credlens.ingest.fields import joined, written_links
from credlens.ingest.layouts import Columns, Layout
from credlens.ingest.source import Source
from credlens.ingest.times import parse_time
from credlens.ingest.values import between, count, flag, identifier, links, one_of, text
from credlens.links.addresses import source_name, web_address
from credlens.records import OWN_LIST, Account, FactCheck, Follow, Headline, KnownImage, Post, Rating, Story

label = one_of({"fake": "fake", "real": "real", "false": "fake", "true": "real", "unverified": None})
_kind = one_of(
    {"post": "post", "reshare": "reshare", "reply": "reply", "like": "like", "tweet": "post", "quote": "post"}
    | {"retweet": "reshare", "repost": "reshare", "boost": "reshare", "comment": "reply"}
)
_KEYS = dict.fromkeys(["account_id", "follower_id", "followed_id"], account_key) | dict.fromkeys(
    ["post_id", "parent_id"], post_key
)


def _keyed(columns: Columns, source: Source) -> Columns:
    if source.options.platform in SOCIAL_PLATFORMS:
        for name in _KEYS.keys() & columns.keys():
            key = partial(_KEYS[name], source.options.platform)
            columns[name] = [value and key(value) for value in columns[name]]
    return columns


def _posts(columns: Columns, source: Source) -> Columns:
    if "text" in columns and "urls" not in columns:
        columns["urls"] = [joined(written_links(words)) for words in columns["text"]]
    return _keyed(columns, source)


def _own(columns: Columns, source: Source) -> Columns:
    scores = columns["score"]
    if max(scores) <= 1 and any(0 < score < 1 for score in scores):
        source.note("every score is at most 1, which is very low: scores run from 0 to 100")
    return columns | {"list_name": [OWN_LIST] * len(scores), "origin": [source.path.name] * len(scores)}


def category(cell: str) -> str | None:
    return text(cell.lower())


POSTS = Layout(
    "posts",
    Post,
    {"post_id": identifier, "account_id": identifier},
    {
        "created_at": parse_time,
        "kind": _kind,
        "parent_id": identifier,
        "story_id": identifier,
        "text": text,
        "urls": links,
    },
    _posts,
)
ACCOUNTS = Layout(
    "accounts",
    Account,
    {"account_id": identifier},
    {
        "handle": text,
        "name": text,
        "created_at": parse_time,
        "followers": count,
        "following": count,
        "posts": count,
        "likes": count,
        "verified": flag,
        "protected": flag,
        "description": text,
        "bot_score": between(0, 1),
        "observed_at": parse_time,
    },
    _keyed,
)
STORIES = Layout(
    "stories",
    Story,
    {"story_id": identifier},
    {"label": label, "title": text, "url": text, "published_at": parse_time, "event": text},
)
FOLLOWS = Layout("follows", Follow, {"follower_id": identifier, "followed_id": identifier}, {}, _keyed)
RATINGS = Layout("ratings", Rating, {"domain": source_name, "score": between(0, 100)}, {"category": category}, _own)
HEADLINES = Layout(
    "headlines", Headline, {"url": web_address, "title": text}, {"published_at": parse_time, "source": text}
)
FACTCHECKS = Layout(
    "factchecks",
    FactCheck,
    {"url": web_address, "claim": text},
    {"title": text, "rating": text, "publisher": text, "published_at": parse_time},
)
KNOWN_IMAGES = Layout("known images", KnownImage, {"file": text, "label": label}, {"url": text, "note": text})
