"""The tables that researchers' tools write. Each names its columns, and turns a row into records."""

import hashlib
import json
import re
from collections.abc import Iterator
from functools import partial

from credlens.identity import account_key
from credlens.ingest.fields import Json, joined, written_links
from credlens.ingest.formats import reddit, x
from credlens.ingest.layouts import Layout, Parser
from credlens.ingest.times import parse_time
from credlens.ingest.values import count, flag, identifier, links, number, shown, text
from credlens.links.addresses import web_address
from credlens.records import Account, Alias, Post, PostKind, Record

_REDDIT_PAGE = re.compile(r"/(?:r|u|user)/[\w-]+/comments/(\w+)(?:/[^/?#]*/(\w+))?")
_METAS_PAGE = re.compile(r"https?://(?:\w+\.)?(facebook|instagram)\.com/")
_TWARC_PARENTS = ("retweeted", "replied_to", "quoted")


def _reddit_name(permalink: str) -> str:
    if not (page := _REDDIT_PAGE.search(permalink)):
        raise ValueError(f"{shown(permalink)} is not the address of a Reddit post")
    return f"t1_{page[2]}" if page[2] else f"t3_{page[1]}"


def _reddit(row: Json) -> Iterator[Record]:
    named = {"name": row["permalink"]} if "permalink" in row else {}
    return reddit.records(row | named | {"author": account_key("reddit", row["author"])})


def _twarc_links(cell: str) -> list[Json]:
    try:
        listed = json.loads(cell)
    except (ValueError, RecursionError):
        listed = None
    listed = listed if isinstance(listed, list) else (links(cell) or "").split()
    return [link if isinstance(link, dict) else {"expanded_url": link} for link in listed]


def _twarc_text(cell: str) -> str | None:
    return text(cell.replace("\\n", "\n"))


def _twarc(row: Json) -> Iterator[Record]:
    def under(prefix: str) -> Json:
        return {key.removeprefix(prefix): value for key, value in row.items() if key.startswith(prefix)}

    author = under("author_") | {"public_metrics": under("author_public_metrics_")}
    parents = [{"type": kind, "id": row.get(f"referenced_tweets_{kind}_id")} for kind in _TWARC_PARENTS]
    nested = {"public_metrics": under("public_metrics_"), "entities": under("entities_"), "referenced_tweets": parents}
    return x.records({"text": None} | row | nested | ({"author": author} if author.get("username") else {}))


def _hoaxy(row: Json) -> Iterator[Record]:
    """A row is an edge along which a link spread: from a post to its reshare, or from a writer to whom it names."""
    ends = {}
    for end in ("from", "to"):
        number_, handle, bot = (row.get(f"{end}_user_{name}") for name in ("id", "screen_name", "botscore"))
        ends[end] = account_key("x", handle or number_ or "")
        if handle and number_:
            yield Alias("x", "account", number_, ends[end])
        if ends[end]:
            yield Account("x", ends[end], handle, bot_score=bot if bot is not None and 0 <= bot <= 1 else None)
    link, how = joined([row.get("canonical_url")]), row["tweet_type"].lower()
    writer = re.search(r"\.com/(\w+)/status/", row.get("tweet_url") or "")
    is_passed_on = how in ("retweet", "quote") and not row.get("is_mention")
    is_passed_on &= not (writer and writer[1].lower() == ends["from"] != ends["to"])
    if not (author := ends["to" if is_passed_on else "from"]):
        raise ValueError("the row does not name the post's author")
    parent = None
    if is_passed_on and link and ends["from"]:
        # Hoaxy does not say which post was passed on, so that one is named after its author and its link.
        parent = f"link:{ends['from']}:{hashlib.sha256(link.encode()).hexdigest()[:12]}"
        yield Post("x", parent, ends["from"], kind="post", urls=link)
    kind: PostKind = "reshare" if how == "retweet" else "reply" if how == "reply" else "post"
    yield Post("x", row["tweet_id"], author, row.get("tweet_created_at"), kind, parent, urls=link)


def _crowdtangle(row: Json) -> Iterator[Record]:
    site = _METAS_PAGE.match(row["url"])
    post_id = re.search(r"fbid=(\w+)", row["url"]) or re.search(r"\.com/(?:[^?#]*/)?([\w-]+)/?(?:[?#]|$)", row["url"])
    if not (site and post_id):
        raise ValueError(f"url {shown(row['url'])} is not a post on Facebook or Instagram")
    # In a message, a short link is followed by :=: and its target.
    words = re.sub(r"https?://[^\s:]+:=:", "", row.get("message" if site[1] == "facebook" else "description") or "")
    post = {"id": post_id[1], "text": words or None, "link": row.get("final_link") or row.get("link")}
    return _on_meta(site[1], row | post)


def _content_library(row: Json) -> Iterator[Record]:
    return _on_meta("instagram" if "/instagram/" in (row.get("mcl_url") or "") else "facebook", row)


def _on_meta(platform: str, row: Json) -> Iterator[Record]:
    handle, words, parent = row.get("user_name"), row.get("text"), row.get("shared_post_id")
    if not (author := (handle or "").lower() or row.get("facebook_id") or row.get("post_owner_id")):
        raise ValueError("the row does not name the post's author")
    yield Account(platform, author, handle, row.get("name"), row.get("page_created"), row.get("followers_at_posting"))
    urls = joined(url for url in [row.get("link"), *written_links(words)] if url and not _METAS_PAGE.match(url))
    kind: PostKind = "reshare" if parent and not words else "post"
    counts = row.get("shares"), row.get("likes")
    yield Post(platform, row["id"], author, row.get("created"), kind, parent, None, words, urls, *counts)


_REDDIT_COLUMNS: dict[str, Parser] = {
    **dict.fromkeys(["title", "selftext", "body", "url", "domain", "subreddit", "subreddit_type"], text),
    **dict.fromkeys(["name", "parent_id", "link_id", "author_fullname", "crosspost_parent"], identifier),
    "created_utc": parse_time,
    "score": number,
    "num_crossposts": count,
    "is_self": flag,
}
_REDDIT = partial(
    Layout,
    "reddit",
    Post,
    optional=_REDDIT_COLUMNS,
    published=True,
    spellings={"created": "created_utc", "text": "selftext", "link": "permalink", "full_link": "permalink"},
    expand=_reddit,
)

LAYOUTS = [
    _REDDIT({"permalink": _reddit_name, "author": identifier}),
    _REDDIT({"id": identifier, "author": identifier}, marks="subreddit|selftext|created_utc|link_id"),
    _REDDIT({"name": identifier, "author": identifier}, marks="subreddit"),
    Layout(
        "twarc-csv",
        Post,
        {"id": identifier},
        {
            **dict.fromkeys(["text", "author_name", "author_description"], _twarc_text),
            **dict.fromkeys(["created_at", "author_created_at"], parse_time),
            **dict.fromkeys(["author_id", "author_username"], identifier),
            **dict.fromkeys(["author_verified", "author_protected"], flag),
            **{f"referenced_tweets_{kind}_id": identifier for kind in _TWARC_PARENTS},
            **{f"public_metrics_{name}_count": count for name in ("retweet", "like")},
            **{f"author_public_metrics_{name}_count": count for name in ("followers", "following", "tweet")},
            "entities_urls": _twarc_links,
        },
        published=True,
        marks="referenced_tweets_|author_public_metrics_|public_metrics_retweet_count|entities_urls$",
        expand=_twarc,
    ),
    Layout(
        "hoaxy",
        Post,
        {"tweet_id": identifier, "tweet_type": text},
        {
            **dict.fromkeys(["canonical_url", "tweet_url"], text),
            **{f"{end}_user_{name}": identifier for end in ("from", "to") for name in ("id", "screen_name")},
            **{f"{end}_user_botscore": number for end in ("from", "to")},
            "tweet_created_at": parse_time,
            "is_mention": flag,
        },
        published=True,
        marks="to_user_(id|screen_name)",
        expand=_hoaxy,
    ),
    Layout(
        "crowdtangle",
        Post,
        {"url": web_address, "created": parse_time},
        dict.fromkeys(["name", "message", "description", "link", "final_link"], text)
        | dict.fromkeys(["followers_at_posting", "likes", "shares"], count)
        | {"user_name": identifier, "facebook_id": identifier, "page_created": parse_time},
        published=True,
        spellings={"post_created": "created"} | dict.fromkeys(["page_name", "group_name", "account"], "name"),
        marks=r"facebook_id|\w+_at_posting|total_interactions|final_link",
        expand=_crowdtangle,
    ),
    Layout(
        "meta-content-library",
        Post,
        {"id": identifier, "created": parse_time},
        dict.fromkeys(["name", "text", "link", "mcl_url"], text)
        | dict.fromkeys(["post_owner_id", "user_name", "shared_post_id"], identifier)
        | {"likes": count, "shares": count},
        published=True,
        spellings={"creation_time": "created", "link_attachment_link": "link"}
        | {"post_owner_name": "name", "post_owner_username": "user_name"}
        | {"statistics_like_count": "likes", "statistics_share_count": "shares"},
        marks="post_owner_",
        expand=_content_library,
    ),
]
