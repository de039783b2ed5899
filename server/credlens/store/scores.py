"""The scores that a refresh published."""

import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from sqlalchemy import Connection, Table, delete, select

from credlens.records import Level
from credlens.store import schema
from credlens.store.bulk import insert_frame, insert_rows, rows_among, stream

if TYPE_CHECKING:
    import polars as pl

Kind = Literal["accounts", "sources", "stories", "communities", "groups", "trending"]
TABLES: dict[Kind, Table] = {
    "accounts": schema.account_scores,
    "sources": schema.source_scores,
    "stories": schema.story_scores,
    "communities": schema.community_scores,
    "groups": schema.group_scores,
    "trending": schema.trending_scores,
}
_ROWS_A_PART = 50_000


class Scored(NamedTuple):
    key: tuple[str, ...]
    score: float | None
    level: Level
    details: dict[str, Any]


def _packed(kind: Kind, frame: "pl.DataFrame") -> "pl.DataFrame":
    """A frame in its table's shape: every column that the table lacks goes into `details`, without the nulls."""
    import polars as pl

    own = [name for name in TABLES[kind].columns.keys() if name != "details"]  # noqa: SIM118
    numbers = [name for name, dtype in frame.schema.items() if dtype.is_float() and name not in own]
    rounded = [name for name in numbers if not name.endswith("_at")]
    frame = frame.with_columns(pl.col(rounded).cast(pl.Float64).round_sig_figs(7))
    details = pl.struct(pl.exclude(own)).struct.json_encode().str.replace_all(r'"\w+":null,?', "")
    return frame.select(*own, details=details.str.replace(r",\}$", "}"))


def clear(connection: Connection) -> None:
    for table in (*TABLES.values(), schema.story_posts, schema.story_links):
        connection.execute(delete(table))


def add(connection: Connection, kind: Kind, frame: "pl.DataFrame") -> None:
    """All of `frame` is of one platform. It goes in key order, so that each page of the table is written once."""
    order = frame[TABLES[kind].primary_key.columns.keys()[-1]].arg_sort()
    for start in range(0, len(order), _ROWS_A_PART):
        insert_frame(connection, TABLES[kind], _packed(kind, frame[order.slice(start, _ROWS_A_PART)]))


def replace(connection: Connection, kind: Kind, rows: Iterable[Scored]) -> None:
    packed = [(*key, score, level, json.dumps(details)) for key, score, level, details in rows]
    insert_rows(connection, TABLES[kind], packed, replace=True)


def find(connection: Connection, kind: Kind, platform: str | None, ids: Iterable[str]) -> dict[str, Scored]:
    table = TABLES[kind]
    query = select(table).where(table.c.platform == platform) if platform else select(table)
    last_key = list(table.primary_key)[-1]
    found = (_scored(table, row) for row in rows_among(connection, query, last_key, ids))
    return {scored.key[-1]: scored for scored in found}


def everything(connection: Connection, kind: Kind, platform: str | None = None) -> Iterator[Scored]:
    table = TABLES[kind]
    query = select(table).where(table.c.platform == platform) if platform else select(table)
    for rows in stream(connection, query.order_by(*table.primary_key)):
        yield from (_scored(table, row) for row in rows)


def foremost(connection: Connection, kind: Kind, platform: str | None, limit: int, **details: str) -> list[Scored]:
    """By falling priority, of those whose details have the given values."""
    table = TABLES[kind]
    query = select(table).where(table.c.platform == platform) if platform else select(table)
    for name, value in details.items():
        query = query.where(table.c.details.contains(f'"{name}":{json.dumps(value)}', autoescape=True))
    return [_scored(table, row) for row in connection.execute(query.order_by(table.c.priority.desc()).limit(limit))]


def platforms(connection: Connection, kind: Kind) -> list[str]:
    return sorted(connection.scalars(select(TABLES[kind].c.platform).distinct()))


def _scored(table: Table, row: Any) -> Scored:
    width = len(table.primary_key)
    extra = dict(zip(row._fields[width + 2 : -1], row[width + 2 : -1], strict=True))
    return Scored(row[:width], row[width], row[width + 1], extra | json.loads(row[-1]))
