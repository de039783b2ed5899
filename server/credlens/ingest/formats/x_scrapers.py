"""What scrapers save of X: its web client's objects (Zeeschuimer, 4CAT) and snscrape's (also twscrape).

Each is put into the shape of the API's version 1.1, and read as that.
"""

import re
from collections.abc import Iterator

from credlens.ingest.fields import Json, at, maybe_id_at, object_at, objects_at, text_at
from credlens.ingest.formats import x
from credlens.ingest.json_values import first_value, json_values
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source, UnknownFormatError
from credlens.records import Batch, Record

_SNSCRAPE_USER = {
    "screen_name": "username",
    "name": "displayname",
    "created_at": "created",
    "followers_count": "followersCount",
    "friends_count": "friendsCount",
    "statuses_count": "statusesCount",
    "favourites_count": "favouritesCount",
    "verified": "verified",
    "protected": "protected",
}
_FOR_SOME_ONLY = ("trusted_friends_info_result", "exclusivityInfo", "exclusive_tweet_info")


def read(source: Source) -> Iterator[Batch] | None:
    first = first_value(source)
    if site := _other_site(first):
        raise UnknownFormatError(f"this is a scraper's file of {site}, and only those of X are read without --map")
    if not (_is_web(object_at(first, "data") or first) or _is_snscrape(first) or "source_platform_url" in first):
        return None
    return batches_of(source, json_values(source), records)


def records(value: Json) -> Iterator[Record]:
    if site := _other_site(value):
        raise ValueError(f"this item is from {site}, not X")
    value = object_at(value, "data") or value
    yield from x.records(_from_snscrape(value) if _is_snscrape(value) else _from_web(value))


def _other_site(value: Json) -> str | None:
    zeeschuimer = value if "data" in value else object_at(value, "__import_meta")
    module = re.match(r"snscrape\.modules\.(\w+)", text_at(value, "_type") or "")
    site = module[1] if module else text_at(zeeschuimer, "source_platform")
    return site[:40] if site and not re.search(r"twitter|\bx\b", site.lower()) else None


def _is_web(value: Json) -> bool:
    value = object_at(value, "tweet") or value
    return bool(object_at(value, "legacy")) and ("rest_id" in value or "full_text" in value["legacy"])


def _is_snscrape(value: Json) -> bool:
    is_typed = (text_at(value, "_type") or "").startswith("snscrape.")
    return is_typed or ("date" in value and ("rawContent" in value or "outlinks" in value))


def _from_web(result: Json) -> Json:
    tweet = object_at(result, "tweet") or result
    if not (legacy := object_at(tweet, "legacy")) or any(
        key in part for key in _FOR_SOME_ONLY for part in (result, tweet)
    ):
        return {}
    user = object_at(tweet, "core", "user_results", "result") or object_at(tweet, "user")
    # X has been moving a user's fields out of `legacy`, a few at a time.
    profile = {"id_str": user.get("rest_id") or legacy.get("user_id_str")} | user
    for part in ("legacy", "core", "privacy", "verification", "profile_bio"):
        profile |= object_at(user, part)
    long = object_at(tweet, "note_tweet", "note_tweet_results", "result")
    return legacy | {
        "id_str": legacy.get("id_str") or tweet.get("rest_id"),
        "user": profile,
        "extended_tweet": long and {"full_text": long.get("text"), "entities": long.get("entity_set")},
        "retweeted_status": _from_web(object_at(legacy, "retweeted_status_result", "result")),
        "quoted_status": _from_web(object_at(tweet, "quoted_status_result", "result")),
    }


def _from_snscrape(item: Json) -> Json:
    if "followersCount" in item:
        return _snscrape_user(item)
    if "date" not in item:  # A post that is gone leaves only its id.
        return {"id_str": _id(item)} if item else {}
    quoted, listed = _from_snscrape(object_at(item, "quotedTweet")), item.get("outlinks")
    links = [link.get("url") for link in objects_at(item, "links")] or (listed if isinstance(listed, list) else [])
    return {
        "id_str": _id(item),
        "created_at": item["date"],
        "full_text": item.get("rawContent") or item.get("content"),
        "user": _snscrape_user(object_at(item, "user") or {"username": item.get("username")}),
        "entities": {"urls": [{"expanded_url": link} for link in links]},
        "retweet_count": item.get("retweetCount"),
        "favorite_count": item.get("likeCount"),
        "in_reply_to_status_id_str": item.get("inReplyToTweetIdStr") or item.get("inReplyToTweetId"),
        "retweeted_status": _from_snscrape(object_at(item, "retweetedTweet")),
        "quoted_status": quoted,
        "quoted_status_id_str": at(quoted, "id_str"),
    }


def _snscrape_user(user: Json) -> Json:
    renamed = {ours: user[theirs] for ours, theirs in _SNSCRAPE_USER.items() if user.get(theirs) is not None}
    return renamed | {"id_str": _id(user), "description": user.get("rawDescription") or user.get("description")}


def _id(item: Json) -> str | None:
    """Many JSON tools round a long number, and leave the same id whole where it is text."""
    in_address = re.search(r"/status/(\d+)", text_at(item, "url") or "")
    return maybe_id_at(item, "id_str") or (in_address[1] if in_address else maybe_id_at(item, "id"))
