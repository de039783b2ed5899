"""Every table. A change here needs a migration in migrations/versions, and a test checks that the two agree."""

from typing import Any

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, LargeBinary, MetaData, Table, Text, text

metadata = MetaData()

# Ids compare byte by byte on both databases, so that order and ranges are the same.
Id = Text().with_variant(Text(collation="C"), "postgresql")
Serial = BigInteger().with_variant(Integer, "sqlite")


def _keys(*names: str) -> list[Column[Any]]:
    return [Column(name, Id, primary_key=True) for name in names]


def _remembered(table: str) -> Index:
    known = text("remembered_at IS NOT NULL")
    return Index(f"{table}_remembered", "remembered_at", sqlite_where=known, postgresql_where=known)


def _scores(name: str, *keys: str, ranked: bool = False) -> Table:
    """What a refresh publishes. `details` is JSON: each method's score, and the facts that the evidence quotes."""
    extra = [Column("priority", Double, nullable=False, index=True)] if ranked else []
    return Table(
        name,
        metadata,
        *_keys(*keys),
        Column("score", Double),
        Column("level", Text, nullable=False),
        *extra,
        Column("details", Text, nullable=False),
        sqlite_with_rowid=False,
    )


# Facts. Each table's columns are its record's fields, in order.

posts = Table(
    "posts",
    metadata,
    *_keys("platform", "post_id"),
    Column("account_id", Id, nullable=False),
    Column("created_at", Double),
    Column("kind", Text),
    Column("parent_id", Id),
    Column("story_id", Id),
    Column("text", Text),
    Column("urls", Text),
    Column("reshares", BigInteger),
    Column("likes", BigInteger),
    Column("note", Text),
    Column("remembered_at", Double),
    Index("posts_by_account", "platform", "account_id"),
    Index("posts_by_parent", "platform", "parent_id"),
    Index("posts_by_story", "platform", "story_id"),
    _remembered("posts"),
)
accounts = Table(
    "accounts",
    metadata,
    *_keys("platform", "account_id"),
    Column("handle", Text),
    Column("name", Text),
    Column("created_at", Double),
    Column("followers", BigInteger),
    Column("following", BigInteger),
    Column("posts", BigInteger),
    Column("likes", BigInteger),
    Column("verified", Boolean),
    Column("protected", Boolean),
    Column("description", Text),
    Column("bot_score", Double),
    Column("observed_at", Double),
    Column("remembered_at", Double),
    _remembered("accounts"),
)
stories = Table(
    "stories",
    metadata,
    *_keys("platform", "story_id"),
    Column("label", Text),
    Column("title", Text),
    Column("url", Text),
    Column("published_at", Double),
    Column("event", Text),
)
follows = Table("follows", metadata, *_keys("platform", "follower_id", "followed_id"), sqlite_with_rowid=False)
aliases = Table(
    "aliases",
    metadata,
    *_keys("platform", "subject", "alias"),
    Column("target", Id, nullable=False),
    Column("remembered_at", Double),
    Index("aliases_by_target", "platform", "subject", "target"),
)
short_links = Table(
    "short_links", metadata, *_keys("url"), Column("target", Text), Column("tried_at", Double, nullable=False)
)
ratings = Table(
    "ratings",
    metadata,
    *_keys("list_name", "domain"),
    Column("score", Double),
    Column("category", Text),
    Column("origin", Text),
    Column("dated", Double),
)
notes = Table(
    "notes", metadata, *_keys("note_id"), Column("post_id", Id, nullable=False, index=True), Column("text", Text)
)
texts = Table(
    "texts",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("digest", Id, nullable=False, unique=True),
    Column("kind", Text, nullable=False),
    Column("url", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("title", Text),
    Column("rating", Text),
    Column("publisher", Text),
    Column("published_at", Double),
    Column("expires_at", Double),
    Column("revision", BigInteger, nullable=False, server_default="0", index=True),
    sqlite_autoincrement=True,
)
embeddings = Table(
    "embeddings",
    metadata,
    Column("text_id", BigInteger, primary_key=True),
    *_keys("model"),
    Column("vector", LargeBinary, nullable=False),
)

opt_outs = Table("opt_outs", metadata, *_keys("platform", "account_id"))
images = Table(
    "images",
    metadata,
    *_keys("image_id"),
    Column("label", Text),
    Column("url", Text),
    Column("note", Text),
    Column("fingerprint", LargeBinary, nullable=False),
    Column("thumbnail", LargeBinary, nullable=False),
    Column("first_seen_at", Double, nullable=False),
    Column("expires_at", Double),
    Column("revision", BigInteger, nullable=False, index=True),
)
uploads = Table(
    "uploads",
    metadata,
    *_keys("image_id"),
    Column("analysis", Text, nullable=False),
    Column("content", LargeBinary, nullable=False),
)

# What people said.

decisions = Table(
    "decisions",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("subject", Text, nullable=False),
    Column("platform", Id, nullable=False),
    Column("key", Id, nullable=False),
    Column("value", Text, nullable=False),
    Column("note", Text),
    Column("url", Text),
    Column("author", Text, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("undone_by", Text),
    Column("undone_at", Double),
    sqlite_autoincrement=True,
)
reports = Table(
    "reports",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("subject", Text, nullable=False),
    Column("platform", Id, nullable=False),
    Column("key", Id, nullable=False),
    Column("level", Text),
    Column("text", Text),
    Column("note", Text),
    Column("reporter", Text, nullable=False),
    Column("created_at", Double, nullable=False),
    sqlite_autoincrement=True,
)

# Scores.

account_scores = _scores("account_scores", "platform", "account_id")
source_scores = _scores("source_scores", "domain")
story_scores = _scores("story_scores", "platform", "story_id", ranked=True)
community_scores = _scores("community_scores", "platform", "community_id", ranked=True)
group_scores = _scores("group_scores", "platform", "group_id", ranked=True)
trending_scores = _scores("trending_scores", "platform", "post_id", ranked=True)
story_posts = Table(
    "story_posts",
    metadata,
    *_keys("platform", "post_id"),
    Column("story_id", Id, nullable=False),
    Index("story_posts_by_story", "platform", "story_id"),
    sqlite_with_rowid=False,
)
"""The story that a refresh found for each post that names none."""
story_links = Table("story_links", metadata, *_keys("link", "platform", "story_id"), sqlite_with_rowid=False)
"""The article that each story is about, so that a post on any platform finds it."""

# Bookkeeping.

tokens = Table(
    "tokens",
    metadata,
    *_keys("name"),
    Column("role", Text, nullable=False),
    Column("trusted", Boolean, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("revoked_at", Double),
    Column("digest", Id, nullable=False, unique=True),
)
state = Table("state", metadata, *_keys("name"), Column("value", Text, nullable=False))
revisions = Table("revisions", metadata, *_keys("topic"), Column("number", BigInteger, nullable=False))
