"""Who shared which source."""

import polars as pl

from credlens.links.ratings import Ratings

_SCHEMA = {"urls": pl.String(), "domain": pl.String(), "rating": pl.Float64()}


def shares_of(posts: pl.DataFrame, ratings: Ratings) -> pl.DataFrame:
    """A row (account_id, domain, rating, reshared) for each source of each post; `rating` is null where there is none.

    A reshare passes on its parent's links. Likes, satire and platforms say nothing of what an account relies on.
    """
    linked = posts.filter(pl.col("urls").is_not_null())
    passed_on = (
        posts.filter((pl.col("kind") == "reshare") & pl.col("urls").is_null())
        .select("account_id", "parent_id", "kind")
        .join(linked.select("urls", parent_id="post_id"), on="parent_id", maintain_order="left")
    )
    columns = ["account_id", "kind", "urls"]
    sharing = pl.concat([linked.filter(pl.col("kind") != "like").select(columns), passed_on.select(columns)])
    rows = [
        (urls, source.domain, source.score)
        for urls in sharing["urls"].unique()
        for source in ratings.sources_of(urls.split())
        if not source.conduit and source.level != "satire"
    ]
    sources = pl.DataFrame(rows, schema=_SCHEMA, orient="row")
    return sharing.join(sources, on="urls", maintain_order="left_right").select(
        "account_id", "domain", "rating", reshared=pl.col("kind") == "reshare"
    )
