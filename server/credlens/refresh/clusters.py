"""Communities and groups as rows that hold all that their pages show."""

import polars as pl

from credlens.scoring.communities.find import Communities

LISTED_MEMBERS = 200


def community_rows(found: Communities, accounts: pl.DataFrame) -> pl.DataFrame:
    """`score` is 100 × (1 − maliciousness). Meeting a false story early is no conduct, so the level stays unknown."""
    key = "community_id"
    return (
        found.communities.join(_members(accounts, key), on=key)
        .join(_nested(found.community_stories, key, "top_stories"), on=key, how="left")
        .join(_nested(found.edges, key, "edges"), on=key, how="left")
        .with_columns(
            pl.col(key).cast(pl.String),
            score=(100 * (1 - pl.col("maliciousness"))).round(2),
            level=pl.lit("unknown"),
            priority=pl.col("members").cast(pl.Float64),
        )
    )


def group_rows(found: Communities, accounts: pl.DataFrame) -> pl.DataFrame:
    key = "group_id"
    return (
        found.groups.join(_members(accounts, key).drop("members"), on=key)
        .join(_nested(found.group_stories.group_by(key).head(LISTED_MEMBERS), key, "top_stories"), on=key, how="left")
        .with_columns(
            pl.col(key).cast(pl.String), score=pl.lit(None, pl.Float64), level=pl.lit("unknown"), priority="surprise"
        )
    )


def _members(accounts: pl.DataFrame, key: str) -> pl.DataFrame:
    members = accounts.select(key, "account_id", "reputation").drop_nulls(key)
    worst_first = members.sort("reputation", descending=True, maintain_order=True)
    return worst_first.group_by(key).agg(members=pl.len(), member_ids=pl.col("account_id").head(LISTED_MEMBERS))


def _nested(frame: pl.DataFrame, key: str, name: str) -> pl.DataFrame:
    return frame.cast({key: pl.Int64}).group_by(key).agg(pl.struct(pl.exclude(key)).alias(name))
