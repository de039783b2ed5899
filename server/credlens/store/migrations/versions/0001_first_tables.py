"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

ID = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")
SERIAL = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "account_scores",
        sa.Column("platform", ID, nullable=False),
        sa.Column("account_id", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "account_id"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "accounts",
        sa.Column("platform", ID, nullable=False),
        sa.Column("account_id", ID, nullable=False),
        sa.Column("handle", sa.Text()),
        sa.Column("name", sa.Text()),
        sa.Column("created_at", sa.Double()),
        sa.Column("followers", sa.BigInteger()),
        sa.Column("following", sa.BigInteger()),
        sa.Column("posts", sa.BigInteger()),
        sa.Column("likes", sa.BigInteger()),
        sa.Column("verified", sa.Boolean()),
        sa.Column("protected", sa.Boolean()),
        sa.Column("description", sa.Text()),
        sa.Column("bot_score", sa.Double()),
        sa.Column("observed_at", sa.Double()),
        sa.Column("remembered_at", sa.Double()),
        sa.PrimaryKeyConstraint("platform", "account_id"),
    )
    op.create_index(
        "accounts_remembered",
        "accounts",
        ["remembered_at"],
        unique=False,
        sqlite_where=sa.text("remembered_at IS NOT NULL"),
        postgresql_where=sa.text("remembered_at IS NOT NULL"),
    )
    op.create_table(
        "aliases",
        sa.Column("platform", ID, nullable=False),
        sa.Column("subject", ID, nullable=False),
        sa.Column("alias", ID, nullable=False),
        sa.Column("target", ID, nullable=False),
        sa.Column("remembered_at", sa.Double()),
        sa.PrimaryKeyConstraint("platform", "subject", "alias"),
    )
    op.create_index("aliases_by_target", "aliases", ["platform", "subject", "target"], unique=False)
    op.create_table(
        "community_scores",
        sa.Column("platform", ID, nullable=False),
        sa.Column("community_id", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("priority", sa.Double(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "community_id"),
        sqlite_with_rowid=False,
    )
    op.create_index(op.f("ix_community_scores_priority"), "community_scores", ["priority"], unique=False)
    op.create_table(
        "decisions",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("platform", ID, nullable=False),
        sa.Column("key", ID, nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.Column("note", sa.Text()),
        sa.Column("url", sa.Text()),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.Column("undone_by", sa.Text()),
        sa.Column("undone_at", sa.Double()),
        sa.PrimaryKeyConstraint("id"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "embeddings",
        sa.Column("text_id", sa.BigInteger(), nullable=False),
        sa.Column("model", ID, nullable=False),
        sa.Column("vector", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("text_id", "model"),
    )
    op.create_table(
        "follows",
        sa.Column("platform", ID, nullable=False),
        sa.Column("follower_id", ID, nullable=False),
        sa.Column("followed_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("platform", "follower_id", "followed_id"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "group_scores",
        sa.Column("platform", ID, nullable=False),
        sa.Column("group_id", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("priority", sa.Double(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "group_id"),
        sqlite_with_rowid=False,
    )
    op.create_index(op.f("ix_group_scores_priority"), "group_scores", ["priority"], unique=False)
    op.create_table(
        "images",
        sa.Column("image_id", ID, nullable=False),
        sa.Column("label", sa.Text()),
        sa.Column("url", sa.Text()),
        sa.Column("note", sa.Text()),
        sa.Column("fingerprint", sa.LargeBinary(), nullable=False),
        sa.Column("thumbnail", sa.LargeBinary(), nullable=False),
        sa.Column("first_seen_at", sa.Double(), nullable=False),
        sa.Column("expires_at", sa.Double()),
        sa.Column("revision", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("image_id"),
    )
    op.create_index(op.f("ix_images_revision"), "images", ["revision"], unique=False)
    op.create_table(
        "opt_outs",
        sa.Column("platform", ID, nullable=False),
        sa.Column("account_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("platform", "account_id"),
    )
    op.create_table(
        "posts",
        sa.Column("platform", ID, nullable=False),
        sa.Column("post_id", ID, nullable=False),
        sa.Column("account_id", ID, nullable=False),
        sa.Column("created_at", sa.Double()),
        sa.Column("kind", sa.Text()),
        sa.Column("parent_id", ID),
        sa.Column("story_id", ID),
        sa.Column("text", sa.Text()),
        sa.Column("urls", sa.Text()),
        sa.Column("reshares", sa.BigInteger()),
        sa.Column("likes", sa.BigInteger()),
        sa.Column("note", sa.Text()),
        sa.Column("remembered_at", sa.Double()),
        sa.PrimaryKeyConstraint("platform", "post_id"),
    )
    op.create_index("posts_by_account", "posts", ["platform", "account_id"], unique=False)
    op.create_index("posts_by_parent", "posts", ["platform", "parent_id"], unique=False)
    op.create_index("posts_by_story", "posts", ["platform", "story_id"], unique=False)
    op.create_index(
        "posts_remembered",
        "posts",
        ["remembered_at"],
        unique=False,
        sqlite_where=sa.text("remembered_at IS NOT NULL"),
        postgresql_where=sa.text("remembered_at IS NOT NULL"),
    )
    op.create_table(
        "ratings",
        sa.Column("list_name", ID, nullable=False),
        sa.Column("domain", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("category", sa.Text()),
        sa.Column("origin", sa.Text()),
        sa.Column("dated", sa.Double()),
        sa.PrimaryKeyConstraint("list_name", "domain"),
    )
    op.create_table(
        "reports",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("platform", ID, nullable=False),
        sa.Column("key", ID, nullable=False),
        sa.Column("level", sa.Text()),
        sa.Column("text", sa.Text()),
        sa.Column("note", sa.Text()),
        sa.Column("reporter", sa.Text(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "revisions",
        sa.Column("topic", ID, nullable=False),
        sa.Column("number", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("topic"),
    )
    op.create_table(
        "short_links",
        sa.Column("url", ID, nullable=False),
        sa.Column("target", sa.Text()),
        sa.Column("tried_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("url"),
    )
    op.create_table(
        "source_scores",
        sa.Column("domain", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("domain"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "state",
        sa.Column("name", ID, nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("name"),
    )
    op.create_table(
        "stories",
        sa.Column("platform", ID, nullable=False),
        sa.Column("story_id", ID, nullable=False),
        sa.Column("label", sa.Text()),
        sa.Column("title", sa.Text()),
        sa.Column("url", sa.Text()),
        sa.Column("published_at", sa.Double()),
        sa.Column("event", sa.Text()),
        sa.PrimaryKeyConstraint("platform", "story_id"),
    )
    op.create_table(
        "story_links",
        sa.Column("link", ID, nullable=False),
        sa.Column("platform", ID, nullable=False),
        sa.Column("story_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("link", "platform", "story_id"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "story_posts",
        sa.Column("platform", ID, nullable=False),
        sa.Column("post_id", ID, nullable=False),
        sa.Column("story_id", ID, nullable=False),
        sa.PrimaryKeyConstraint("platform", "post_id"),
        sqlite_with_rowid=False,
    )
    op.create_index("story_posts_by_story", "story_posts", ["platform", "story_id"], unique=False)
    op.create_table(
        "story_scores",
        sa.Column("platform", ID, nullable=False),
        sa.Column("story_id", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("priority", sa.Double(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "story_id"),
        sqlite_with_rowid=False,
    )
    op.create_index(op.f("ix_story_scores_priority"), "story_scores", ["priority"], unique=False)
    op.create_table(
        "texts",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("digest", ID, nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("url", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("title", sa.Text()),
        sa.Column("rating", sa.Text()),
        sa.Column("publisher", sa.Text()),
        sa.Column("published_at", sa.Double()),
        sa.Column("expires_at", sa.Double()),
        sa.Column("revision", sa.BigInteger(), server_default="0", nullable=False),
        sa.PrimaryKeyConstraint("id"),
        sa.UniqueConstraint("digest"),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_texts_revision"), "texts", ["revision"], unique=False)
    op.create_table(
        "tokens",
        sa.Column("name", ID, nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("trusted", sa.Boolean(), nullable=False),
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.Column("revoked_at", sa.Double()),
        sa.Column("digest", ID, nullable=False),
        sa.PrimaryKeyConstraint("name"),
        sa.UniqueConstraint("digest"),
    )
    op.create_table(
        "trending_scores",
        sa.Column("platform", ID, nullable=False),
        sa.Column("post_id", ID, nullable=False),
        sa.Column("score", sa.Double()),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("priority", sa.Double(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("platform", "post_id"),
        sqlite_with_rowid=False,
    )
    op.create_index(op.f("ix_trending_scores_priority"), "trending_scores", ["priority"], unique=False)
    op.create_table(
        "uploads",
        sa.Column("image_id", ID, nullable=False),
        sa.Column("analysis", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("image_id"),
    )
