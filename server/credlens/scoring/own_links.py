"""An account's score from the rated links that it shared."""

import polars as pl

from credlens.records import HIGH_FROM, LOW_UNDER

NEUTRAL = 50.0
NEUTRAL_WEIGHT = 2.0
LEAST_LINKS = 3


def level_column(score: pl.Expr) -> pl.Expr:
    """`level_of`, for a whole column."""
    above_low = pl.when(score < HIGH_FROM).then(pl.lit("mixed")).when(score >= HIGH_FROM).then(pl.lit("high"))
    return pl.when(score < LOW_UNDER).then(pl.lit("low")).otherwise(above_low)


def link_records(shares: pl.DataFrame) -> pl.DataFrame:
    """Each account's tally, from a row for each (account_id, domain, rating) that it shared."""
    rating = pl.col("rating")
    rated = shares.filter(rating.is_not_null())
    tallies = rated.group_by("account_id").agg(
        links_rated=pl.len(),
        links_low=(rating < LOW_UNDER).sum(),
        links_high=(rating >= HIGH_FROM).sum(),
        links_mean=rating.mean().round(4),
    )
    commonest = (
        rated.group_by("account_id", "domain")
        .agg(pl.len(), rating.first())
        .sort(rating >= LOW_UNDER, -pl.col("len").cast(pl.Int64), "domain")
        .group_by("account_id")
        .agg(links_top=pl.col("domain").head(3))
    )
    return tallies.join(commonest, on="account_id")


def score_links(records: pl.DataFrame) -> pl.DataFrame:
    """Adds the mean rating, drawn toward neutral where links are few, and its level.

    The level waits until the drawing no longer changes it: three good links must not read as a mixed record.
    """
    links, mean = pl.col("links_rated"), pl.col("links_mean")
    score = ((links * mean + NEUTRAL_WEIGHT * NEUTRAL) / (links + NEUTRAL_WEIGHT)).round(2)
    enough = (links >= LEAST_LINKS) & (level_column(score) == level_column(mean))
    return records.with_columns(
        score=score, level=pl.when(enough).then(level_column(score)).otherwise(pl.lit("unknown"))
    )
