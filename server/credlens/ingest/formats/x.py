"""X's API, versions 1.1 and 2, and twarc's JSON Lines of either."""

import html
import re
from collections.abc import Iterator

from credlens.identity import UNKNOWN_AUTHOR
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
)
from credlens.ingest.replies import Reply
from credlens.records import Account, Alias, Post, PostKind, Record

_OWN_PAGE = re.compile(r"https?://(?:mobile\.)?(?:twitter|x)\.com/(?:\w+|i/web)/status/")
_PARENTS: dict[str, PostKind] = {"retweeted": "reshare", "replied_to": "reply", "quoted": "post"}
_PROTECTED = (("user", "protected"), ("author", "protected"), ("author_protected",))
_OF_MESSAGES = frozenset({"dm_conversation_id", "event_type", "sender_id", "recipient_id", "sender", "recipient"})


def records(value: Json) -> Iterator[Record]:
    """Without direct messages, and without the posts of protected accounts."""
    protected = {maybe_id_at(user, "id") for user in objects_at(value, "includes", "users") if user.get("protected")}
    return _records(value, protected - {None})


def _records(value: Json, protected: set[str | None]) -> Iterator[Record]:
    for key in ("statuses", "retweets", "users", "tweets", "data", "includes"):
        for item in objects_at(value, key):
            yield from _records(item, protected)
    if "screen_name" in value or "username" in value:
        yield from _user(value)
    elif ("text" in value or "full_text" in value) and _is_public(value, protected):
        yield from _tweet_v1(value) if "id_str" in value else _tweet_v2(value)


def _is_public(tweet: Json, protected: set[str | None]) -> bool:
    is_protected = any(flag_at(tweet, *path) for path in _PROTECTED) or maybe_id_at(tweet, "author_id") in protected
    is_for_circle = "trusted_friends" in str(tweet.get("limited_actions"))
    return not (is_protected or is_for_circle) and _OF_MESSAGES.isdisjoint(tweet)


def _user(user: Json) -> Iterator[Record]:
    handle = id_at(user, "screen_name" if "screen_name" in user else "username")
    counts = object_at(user, "public_metrics") or user

    def count(*names: str) -> int | None:
        return next((count_at(counts, name) for name in names if name in counts), None)

    if number := maybe_id_at(user, "id_str") or maybe_id_at(user, "id"):
        yield Alias("x", "account", number, handle.lower())
    yield Account(
        "x",
        handle.lower(),
        handle,
        text_at(user, "name"),
        time_at(user, "created_at"),
        followers=count("followers_count"),
        following=count("friends_count", "following_count"),
        posts=count("statuses_count", "tweet_count"),
        likes=count("favourites_count", "like_count"),
        verified=flag_at(user, "verified"),
        protected=flag_at(user, "protected"),
        description=text_at(user, "description"),
    )


def _tweet_v1(tweet: Json) -> Iterator[Record]:
    for inner in ("user", "retweeted_status", "quoted_status"):
        yield from records(object_at(tweet, inner))
    parents = {
        "retweeted": maybe_id_at(tweet, "retweeted_status", "id_str"),
        "replied_to": maybe_id_at(tweet, "in_reply_to_status_id_str"),
        "quoted": maybe_id_at(tweet, "quoted_status_id_str"),
    }
    author = maybe_id_at(tweet, "user", "screen_name") or maybe_id_at(tweet, "user", "id_str")
    post = _post(tweet, id_at(tweet, "id_str"), author, parents, object_at(tweet, "extended_tweet") or tweet)
    yield _with_counts(post, count_at(tweet, "retweet_count"), count_at(tweet, "favorite_count"))


def _tweet_v2(tweet: Json) -> Iterator[Record]:
    references = objects_at(tweet, "referenced_tweets")
    # twarc's flattened form holds the author and the referenced tweets in place.
    for inner in (object_at(tweet, "author"), *references):
        yield from records(inner)
    parents = {str(reference.get("type")): maybe_id_at(reference, "id") for reference in references}
    author = maybe_id_at(tweet, "author", "username") or maybe_id_at(tweet, "author_id")
    post = _post(tweet, id_at(tweet, "id"), author, parents, object_at(tweet, "note_tweet") or tweet)
    yield _with_counts(post, *(count_at(tweet, "public_metrics", name) for name in ("retweet_count", "like_count")))


def _post(tweet: Json, post_id: str, author: str | None, parents: dict[str, str | None], body: Json) -> Post:
    kind, parent = next(((kind, parents[name]) for name, kind in _PARENTS.items() if parents.get(name)), ("post", None))
    post = Post("x", post_id, (author or UNKNOWN_AUTHOR).lower(), time_at(tweet, "created_at"), kind, parent)
    if kind == "reshare":
        return post
    targets = (
        text_at(link, "unwound_url") or text_at(link, "unwound", "url") or text_at(link, "expanded_url")
        for link in objects_at(body, "entities", "urls")
    )
    words = html.unescape(text_at(body, "full_text") or text_at(body, "text") or "")
    return post._replace(text=words or None, urls=joined(url for url in targets if url and not _OWN_PAGE.match(url)))


def _with_counts(post: Post, reshares: int | None, likes: int | None) -> Post:
    """A retweet repeats its original's counts."""
    return post if post.kind == "reshare" else post._replace(reshares=reshares, likes=likes)


def _recognises(value: Json) -> bool:
    first = next((item for key in ("statuses", "retweets", "users", "data") for item in objects_at(value, key)), value)
    version_2 = "id" in first and not first.keys().isdisjoint({"author_id", "edit_history_tweet_ids", "public_metrics"})
    plain_page = "data" in value and "id" in first and ("text" in first or "username" in first)
    return "id_str" in first or version_2 or plain_page or at(value, "meta", "result_count") == 0


REPLY = Reply(_recognises, records)
