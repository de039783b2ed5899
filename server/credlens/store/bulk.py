"""Many rows in or out at the driver's speed, the same on both databases."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from operator import itemgetter
from typing import TYPE_CHECKING, Any, TypeVar

from sqlalchemy import ColumnElement, Connection, Row, Select, Table
from sqlalchemy.dialects import postgresql, sqlite

if TYPE_CHECKING:
    import polars as pl

Item = TypeVar("Item")
Values = Sequence[Any]

_KEYS_A_QUERY = 500
_ROWS_A_FETCH = 50_000


def slices(items: Iterable[Item]) -> Iterator[list[Item]]:
    """Few enough at a time for an IN clause."""
    listed = list(items)
    return (listed[start : start + _KEYS_A_QUERY] for start in range(0, len(listed), _KEYS_A_QUERY))


def rows_among(
    connection: Connection, query: Select[*tuple[Any, ...]], column: ColumnElement[Any], values: Iterable[Any]
) -> Iterator[Row[*tuple[Any, ...]]]:
    """The query's rows whose `column` holds one of `values`, however many those are."""
    for part in slices(values):
        yield from connection.execute(query.where(column.in_(part)))


def upsert(connection: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that takes ON CONFLICT."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


def widen_cache(connection: Connection) -> None:
    """A large write touches index pages at random, and SQLite's default cache holds few of them."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA cache_size = -131072")


@contextmanager
def without_cycle_collection() -> Iterator[None]:
    """Rows form no cycles, and looking for some among millions of tuples would take a fifth of the time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def insert_rows(
    connection: Connection,
    table: Table,
    rows: Sequence[Values],
    names: Sequence[str] = (),
    *,
    replace: bool = False,
    key: Sequence[str] = (),
) -> int:
    """Stores rows whose key is new, or with `replace` all of them, and says how many it stored."""
    if not rows:
        return 0
    names = names or table.columns.keys()
    quoted = [f'"{name}"' for name in names]
    on_conflict = "DO NOTHING"
    if replace:
        keys = ", ".join(key or table.primary_key.columns.keys())
        on_conflict = f"({keys}) DO UPDATE SET " + ", ".join(f"{name} = excluded.{name}" for name in quoted)
    parameters: Any
    if connection.dialect.name == "sqlite":
        # sqlite3 binds None several times slower than a value, so a column that is all None is written as NULL.
        given = [place for place in range(len(names)) if place < 2 or any(row[place] is not None for row in rows)]
        marks = ", ".join("?" if place in given else "NULL" for place in range(len(names)))
        values, parameters = f"VALUES ({marks})", list(map(itemgetter(*given), rows))
    else:
        arrays = ", ".join(f"%s::{_array_type(connection, table, name)}" for name in names)
        values, parameters = f"SELECT * FROM unnest({arrays})", tuple(map(list, zip(*rows, strict=True)))
    statement = f"INSERT INTO {table.name} ({', '.join(quoted)}) {values} ON CONFLICT {on_conflict}"
    return connection.exec_driver_sql(statement, parameters, {"preserve_rowcount": True}).rowcount


def insert_frame(connection: Connection, table: Table, frame: "pl.DataFrame") -> None:
    for part in frame.iter_slices(_ROWS_A_FETCH):
        insert_rows(connection, table, part.rows(), frame.columns)


def stream(connection: Connection, query: Select[*tuple[Any, ...]]) -> Iterator[Sequence[Values]]:
    """A query's rows, a part at a time, in flat memory."""
    with connection.execute(query, execution_options={"yield_per": _ROWS_A_FETCH}) as result:
        yield from result.partitions()


def _array_type(connection: Connection, table: Table, name: str) -> str:
    return table.columns[name].type.compile(connection.dialect).partition(" COLLATE")[0] + "[]"
