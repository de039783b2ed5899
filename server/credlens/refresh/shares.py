"""Who shared which source, and who only disputed it."""

from collections.abc import Mapping

import polars as pl

from credlens.claims.disputes import HINTS, disputes_link
from credlens.claims.post_stance import link_stance
from credlens.links.ratings import Ratings
from credlens.records import HIGH_FROM

READ_BY_MODEL = 200
"""About three seconds' work. Past so many texts, only plain wording counts as a dispute."""
_SCHEMA = {"urls": pl.String(), "domain": pl.String(), "rating": pl.Float64()}


def with_short_links_expanded(posts: pl.DataFrame, targets: Mapping[str, str]) -> pl.DataFrame:
    if not targets:
        return posts
    expanded = pl.col("urls").str.split(" ").list.eval(pl.element().replace(dict(targets))).list.join(" ")
    return posts.with_columns(urls=expanded)


def sources_in(posts: pl.DataFrame, ratings: Ratings) -> pl.DataFrame:
    """A row (urls, domain, rating) for each source of each distinct list of links. Satire and platforms are none."""
    rows = [
        (urls, source.domain, source.score)
        for urls in posts["urls"].drop_nulls().unique(maintain_order=True)
        for source in ratings.sources_of(urls.split())
        if not source.conduit and source.level != "satire"
    ]
    return pl.DataFrame(rows, schema=_SCHEMA, orient="row")


def disputing(posts: pl.DataFrame, sources: pl.DataFrame, also: pl.Series | None = None) -> pl.Series:
    """Which posts call their link untrue, or reshare one that does.

    Reading a text is slow, so only those are read whose link is doubtful or that `also` marks.
    """
    doubtful = pl.col("urls").is_in(sources.filter(pl.col("rating") < HIGH_FROM)["urls"].implode())
    read = pl.col("urls").is_not_null() & (doubtful if also is None else doubtful | also)
    texts = posts.filter(read)["text"].drop_nulls().unique()
    rejecting = set(filter(disputes_link, texts.filter(texts.str.contains(HINTS))))
    unsettled = posts.filter(read & doubtful & pl.col("text").is_not_null() & ~pl.col("text").is_in(list(rejecting)))
    rejecting.update(text for text in _worth_a_model(unsettled) if link_stance(text) == "rejects")
    disputes = read & pl.col("text").is_in(pl.Series(list(rejecting), dtype=pl.String).implode())
    passed_on = (pl.col("kind") == "reshare") & pl.col("parent_id").is_in(posts.filter(disputes)["post_id"].implode())
    return posts.select(disputes.fill_null(False) | passed_on.fill_null(False)).to_series()


def _worth_a_model(posts: pl.DataFrame) -> pl.Series:
    """First the texts that hint at a dispute, then those that fewest posts repeat: a repeated one is a headline."""
    texts = posts.group_by("text").len().with_columns(plain=~pl.col("text").str.contains(HINTS))
    return texts.sort("plain", "len", "text")["text"].head(READ_BY_MODEL)


def shares_of(posts: pl.DataFrame, sources: pl.DataFrame) -> pl.DataFrame:
    """A row (account_id, domain, rating, reshared) for each source of each post; `rating` is null where there is none.

    A reshare passes on its parent's links. A like says nothing of what an account relies on.
    """
    posts = posts.select("post_id", "account_id", "parent_id", "kind", "urls")
    linked = posts.filter(pl.col("urls").is_not_null())
    passed_on = (
        posts.filter((pl.col("kind") == "reshare") & pl.col("urls").is_null())
        .select("account_id", "parent_id", "kind")
        .join(linked.select("urls", parent_id="post_id"), on="parent_id", maintain_order="left")
    )
    columns = ["account_id", "kind", "urls"]
    sharing = pl.concat([linked.filter(pl.col("kind") != "like").select(columns), passed_on.select(columns)])
    return sharing.join(sources, on="urls", maintain_order="left_right").select(
        "account_id", "domain", "rating", reshared=pl.col("kind") == "reshare"
    )
