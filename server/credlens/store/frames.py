"""The stored facts as frames, a platform at a time."""

from collections.abc import Iterator

import polars as pl
from sqlalchemy import Connection, select, union

from credlens.frames import frame_of
from credlens.records import Account, Follow, Post, Story
from credlens.store.bulk import stream
from credlens.store.facts import TABLES

Fact = type[Post] | type[Account] | type[Story] | type[Follow]


def platforms(connection: Connection) -> list[str]:
    return sorted(connection.scalars(union(*(select(table.c.platform).distinct() for table in TABLES.values()))))


def parts(connection: Connection, record: Fact, platform: str) -> Iterator[pl.DataFrame]:
    """In key order, so that the same facts give the same scores however they arrived. There is always a first part."""
    table = TABLES[record]
    yield frame_of(record, []).drop("platform")
    for rows in stream(connection, select(table).where(table.c.platform == platform).order_by(*table.primary_key)):
        yield frame_of(record, rows).drop("platform")


def whole(connection: Connection, record: Fact, platform: str) -> pl.DataFrame:
    return pl.concat(parts(connection, record, platform), rechunk=True)
