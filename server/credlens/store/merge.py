"""Storing facts so that the same file twice changes nothing, and a later file fills in or corrects an earlier one."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, Table, select

from credlens.store.bulk import Values, insert_rows, rows_among

Combine = Callable[[Values, Values], Values]


class ConflictError(Exception):
    """A row that contradicts the stored one, which stays."""


@dataclass
class Tally:
    new: int = 0
    updated: int = 0
    unchanged: int = 0
    conflicts: list[tuple[int, str]] = field(default_factory=list)
    """Each conflicting row's place in its batch, and what is wrong."""

    def add(self, other: "Tally") -> None:
        self.new, self.updated = self.new + other.new, self.updated + other.updated


def fill_in(stored: Values, given: Values) -> Values:
    """What a row leaves empty stays as it was."""
    return tuple(old if new is None else new for old, new in zip(stored, given, strict=True))


def merge(
    connection: Connection,
    table: Table,
    rows: Sequence[Values],
    combine: Combine = fill_in,
    *,
    names: Sequence[str] = (),
    key_width: int = 0,
) -> Tally:
    """Rows hold the columns `names`, by default all, and begin with their key."""
    names = names or table.columns.keys()
    width = key_width or len(table.primary_key.columns)
    tally = Tally(new=insert_rows(connection, table, rows, names))
    if tally.new == len(rows):
        return tally
    stored = _stored(connection, table, names, {tuple(row[:width]) for row in rows})
    merged = dict(stored)
    for place, row in enumerate(rows):
        key = tuple(row[:width])
        try:
            merged[key] = combine(merged[key], row) if key in merged else row
        except ConflictError as conflict:
            tally.conflicts.append((place, str(conflict)))
    changed = [row for key, row in merged.items() if tuple(row) != stored.get(key)]
    insert_rows(connection, table, changed, names, replace=True, key=names[:width])
    tally.updated = len(changed)
    tally.unchanged = len(rows) - tally.new - tally.updated - len(tally.conflicts)
    return tally


def _stored(
    connection: Connection, table: Table, names: Sequence[str], keys: set[tuple[Any, ...]]
) -> dict[tuple[Any, ...], Values]:
    # SQLite scans the table for a tuple IN, so only one part of the key goes into the list.
    width = len(next(iter(keys)))
    scoped: dict[tuple[Any, ...], set[Any]] = defaultdict(set)
    for key in keys:
        scoped[key[:1] if width > 1 else ()].add(key[min(1, width - 1)])
    columns = [table.columns[name] for name in names]
    found: dict[tuple[Any, ...], Values] = {}
    for scope, ids in scoped.items():
        query = select(*columns).where(*(columns[0] == value for value in scope))
        for row in rows_among(connection, query, columns[len(scope)], ids):
            found[row[:width]] = tuple(row)
    return found
