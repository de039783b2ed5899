"""The stored facts as frames, a platform at a time."""

from collections.abc import Collection

import polars as pl
from sqlalchemy import ColumnElement, Connection, literal_column, select, union

from credlens.frames import schema_of
from credlens.records import Account, Follow, Post, Story
from credlens.store.bulk import stream, without_cycle_collection
from credlens.store.facts import TABLES

Fact = type[Post] | type[Account] | type[Story] | type[Follow]


def platforms(connection: Connection) -> list[str]:
    return sorted(connection.scalars(union(*(select(table.c.platform).distinct() for table in TABLES.values()))))


def whole(connection: Connection, record: Fact, platform: str, without: Collection[str] = ()) -> pl.DataFrame:
    """In key order, so that the same facts give the same scores however they arrived."""
    table = TABLES[record]
    schema = {name: dtype for name, dtype in schema_of(record).items() if name not in ("platform", *without)}
    wanted = table.c.platform == platform
    if connection.dialect.name == "sqlite" and table.dialect_options["sqlite"]["with_rowid"]:
        # Reading rows in the order that they lie on disk is several times faster than in any index's.
        place: ColumnElement[int] = literal_column("rowid")
        wanted = place.in_(select(place).select_from(table).where(wanted).correlate(None))
    with without_cycle_collection():
        parts = [
            pl.DataFrame(list(zip(*rows, strict=True)), schema=schema, orient="col")
            for rows in stream(connection, select(*(table.c[name] for name in schema)).where(wanted))
        ]
    return pl.concat([pl.DataFrame(schema=schema), *parts]).sort(table.primary_key.columns.keys()[1:])
