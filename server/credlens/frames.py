"""One platform's records in bulk, as typed polars frames."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, get_args, get_type_hints

import polars as pl

from credlens.identity import UNKNOWN_AUTHOR
from credlens.links.articles import article_link
from credlens.records import Record

_TYPES: dict[Any, pl.DataType] = {float: pl.Float64(), int: pl.Int64(), bool: pl.Boolean()}


@dataclass(frozen=True)
class Frames:
    posts: pl.DataFrame
    """With `link`, the article that each post points to."""
    accounts: pl.DataFrame
    stories: pl.DataFrame
    follows: pl.DataFrame


def schema_of(record: type[Record]) -> dict[str, pl.DataType]:
    hints = get_type_hints(record)
    return {name: _TYPES.get((*get_args(hint), hint)[0], pl.String()) for name, hint in hints.items()}


def frame_of(record: type[Record], records: Sequence[Sequence[Any]]) -> pl.DataFrame:
    return pl.DataFrame(list(zip(*records, strict=True)) or None, schema=schema_of(record), orient="col")


def with_links(posts: pl.DataFrame) -> pl.DataFrame:
    """Adds `link`, gives a kind to posts that lack one, and keeps unknown authors from counting as one account."""
    lists = posts["urls"].drop_nulls().unique()
    links = pl.Series([article_link(urls.split()) for urls in lists], dtype=pl.String)
    author = pl.col("account_id")
    engagement = pl.when(pl.col("text").is_null()).then(pl.lit("reshare")).otherwise(pl.lit("reply"))
    implied = pl.when(pl.col("parent_id").is_null()).then(pl.lit("post")).otherwise(engagement)
    return posts.with_columns(
        link=pl.col("urls").replace_strict(lists, links, default=None, return_dtype=pl.String),
        kind=pl.col("kind").fill_null(implied),
        account_id=pl.when(author == UNKNOWN_AUTHOR).then(author + pl.col("post_id")).otherwise(author),
    )
