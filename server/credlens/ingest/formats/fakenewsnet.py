"""FakeNewsNet in its three forms: the index, the crawler's folders, and propagation trees.

The set states its labels only in the names of its files and folders.
"""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from credlens.identity import DEFAULT_PLATFORM as PLATFORM
from credlens.identity import UNKNOWN_AUTHOR
from credlens.ingest.fields import Json, at, id_at, maybe_id_at, objects_at, text_at, time_at
from credlens.ingest.formats import x
from credlens.ingest.json_values import first_value, is_json, json_values
from credlens.ingest.replies import batches_of
from credlens.ingest.source import Source
from credlens.ingest.tables import find_table
from credlens.records import Account, Alias, Batch, Follow, Label, Post, PostKind, Record, Story

INDEX_COLUMNS = {"id", "news_url", "title", "tweet_ids"}
RETWEETS_ARE_LATE_BY = 7 * 3600
_FIRST_TIMED_ID = 30_000_000_000_000
_ID_EPOCH_MS = 1_288_834_974_657
_NODE_KINDS: dict[str, PostKind] = {"2": "post", "3": "reshare", "4": "reply"}


def read(source: Source) -> Iterator[Batch] | None:
    path = source.path.absolute()
    if not is_json(source):
        return _index(source, _label(path.name)) if re.search(r"(?i)tweet.?ids", source.head[:4096]) else None
    first, folder = first_value(source), path.parent
    reader: Callable[[Json], Iterator[Record]]
    if first.get("type") == 1 and "tweet_id" in first:
        reader = partial(_tree, _label(folder.name))
    elif path.name.startswith("news content.json"):
        reader = partial(_article, folder)
    elif folder.name in ("tweets", "retweets") and folder.parent.parent.name in ("fake", "real"):
        reader = partial(_crawled, folder.parent)
    elif folder.name == "user_profiles":
        reader = partial(_crawled, None)
    elif "user_id" in first and any(isinstance(first.get(key), list) for key in ("following", "followers")):
        reader = _follows
    else:
        return None
    return batches_of(source, json_values(source), reader)


def _index(source: Source, label: Label | None) -> Iterator[Batch] | None:
    table = find_table(source, lambda columns: len(INDEX_COLUMNS & set(columns)))
    if not set(table.columns) >= INDEX_COLUMNS:
        return None
    if label is None:
        source.note("the stories have no label, since the file is not named like politifact_fake.csv")

    def story(cells: list[str]) -> Iterator[Record]:
        row = dict(zip(table.columns, cells, strict=True))
        story_id = id_at(row, "id")
        yield Story(PLATFORM, story_id, label, text_at(row, "title"), text_at(row, "news_url"))
        for tweet_id in row["tweet_ids"].split():
            if not tweet_id.isdecimal() or len(tweet_id) > 19:
                raise ValueError(f"{tweet_id[:30]!r} is not a tweet id")
            yield Post(PLATFORM, tweet_id, UNKNOWN_AUTHOR, _time_in(tweet_id), "post", None, story_id)

    return batches_of(source, table.rows(), story)


def _tree(label: Label | None, root: Json) -> Iterator[Record]:
    story_id = id_at(root, "tweet_id")
    yield Story(PLATFORM, story_id, label)
    nodes: list[tuple[Json, str | None]] = [(child, None) for child in objects_at(root, "children")]
    while nodes:
        node, parent = nodes.pop()
        # The trees number their accounts on their own, and one tweet can be a node of several.
        post_id, author = f"{story_id}:{id_at(node, 'id')}", f"tree:{id_at(node, 'user')}"
        kind, when = _NODE_KINDS.get(str(node.get("type")), "reply"), time_at(node, "time")
        if kind == "reshare" and when:
            when = _time_in(maybe_id_at(node, "tweet_id") or "") or when - RETWEETS_ARE_LATE_BY
        yield Post(PLATFORM, post_id, author, when, kind, parent, story_id)
        if isinstance(bot_score := node.get("bot_score"), float) and 0 <= bot_score <= 1:
            yield Account(PLATFORM, author, bot_score=bot_score)
        nodes += [(child, post_id) for child in objects_at(node, "children")]


def _article(folder: Path, article: Json) -> Iterator[Record]:
    title, url, published_at = text_at(article, "title"), text_at(article, "url"), time_at(article, "publish_date")
    yield Story(PLATFORM, folder.name, _label(folder.parent.name), title, url, published_at)


def _crawled(story_folder: Path | None, value: Json) -> Iterator[Record]:
    """X's own JSON, with accounts kept under the numbers by which the follow lists name them."""
    found = list(x.records(value))
    numbers = {record.target: record.alias for record in found if isinstance(record, Alias)}
    story_id = story_folder.name if story_folder else None
    if story_folder:
        yield Story(PLATFORM, story_folder.name, _label(story_folder.parent.name))
    about = {maybe_id_at(tweet, "id_str") for tweet in [value, *objects_at(value, "retweets")]}
    for record in found:
        if isinstance(record, Account | Post):
            record = record._replace(platform=PLATFORM, account_id=numbers.get(record.account_id, record.account_id))
        if isinstance(record, Account):
            yield record
        elif isinstance(record, Post) and story_id and record.post_id in about:
            yield record._replace(story_id=story_id)


def _follows(value: Json) -> Iterator[Record]:
    account = id_at(value, "user_id")
    for key in ("following", "followers"):
        for other in map(str, at(value, key) or ()):
            yield Follow(PLATFORM, account, other) if key == "following" else Follow(PLATFORM, other, account)


def _label(name: str) -> Label | None:
    words = re.findall("[a-z]+", name.lower())
    return "fake" if "fake" in words else "real" if "real" in words else None


def _time_in(tweet_id: str) -> float | None:
    """Since November 2010, a tweet's id holds its time."""
    timed = tweet_id.isdecimal() and _FIRST_TIMED_ID < int(tweet_id) < 2**63
    return ((int(tweet_id) >> 22) + _ID_EPOCH_MS) // 1000 if timed else None
