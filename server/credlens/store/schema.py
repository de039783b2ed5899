"""Every table. A change here needs a migration in migrations/versions, and a test checks that the two agree."""

from typing import Any

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, MetaData, Table, Text

metadata = MetaData()

# Ids compare byte by byte on both databases, so that order and ranges are the same.
Id = Text().with_variant(Text(collation="C"), "postgresql")
Serial = BigInteger().with_variant(Integer, "sqlite")


def _keys(*names: str) -> list[Column[Any]]:
    return [Column(name, Id, primary_key=True) for name in names]


def _scores(name: str, *keys: str, extra: tuple[Column[Any], ...] = ()) -> Table:
    """What a refresh publishes. `details` is JSON: each method's score, and the facts that the evidence quotes."""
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
ratings = Table(
    "ratings",
    metadata,
    *_keys("list_name", "domain"),
    Column("score", Double),
    Column("category", Text),
    Column("origin", Text),
    Column("dated", Double),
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
    sqlite_autoincrement=True,
)

# Scores.

account_scores = _scores("account_scores", "platform", "account_id")
source_scores = _scores("source_scores", "domain")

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
