"""A backup is a SQLite file, whichever database it came from, so it is also the way from one to the other."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import get_args

from sqlalchemy import Connection, delete, func, select

from credlens.errors import BadInputError, CredlensError
from credlens.progress import Progress
from credlens.settings import Settings
from credlens.store import schema, state
from credlens.store.bulk import insert_rows, widen_cache
from credlens.store.database import Store

_ROWS_A_PART = {schema.uploads: 10, schema.images: 1000}


def back_up(store: Store, path: Path, progress: Progress) -> None:
    """One consistent moment of the store. The file appears only when it is whole."""
    with _scratch(path.parent) as folder:
        if store.is_sqlite:
            progress("Copying the store", None)
            with store.read() as connection:
                connection.exec_driver_sql("COMMIT")
                connection.exec_driver_sql("VACUUM INTO ?", (str(folder / "credlens.db"),))
        else:
            with _opened(folder) as copy, store.read() as source, copy.write() as target:
                _copy(source, target, progress)
        (folder / "credlens.db").chmod(0o600)
        (folder / "credlens.db").replace(path)


def restore(store: Store, path: Path, progress: Progress) -> None:
    """Replaces everything in one transaction, so a running server goes from the old data straight to the new."""
    with _scratch(store.home) as folder:
        # An older backup is migrated on opening, which must not change the user's file.
        shutil.copyfile(path, folder / "credlens.db")
        _check(folder / "credlens.db", path)
        with store.exclusive("refresh"), _opened(folder) as backup, backup.read() as source, store.write() as target:
            before, secret = state.revisions(target), state.load(target, "secret")
            _copy(source, target, progress)
            # Every number must be new to the processes that are running.
            after = state.revisions(target)
            topics = get_args(state.Topic)
            numbers = [(topic, max(before.get(topic, 0), after.get(topic, 0)) + 1) for topic in topics]
            insert_rows(target, schema.revisions, numbers, replace=True)
            if secret:
                state.save(target, "secret", secret)


def _copy(source: Connection, target: Connection, progress: Progress) -> None:
    widen_cache(target)
    tables = schema.metadata.sorted_tables
    for number, table in enumerate(tables):
        progress(f"Copying {table.name}", number / len(tables))
        target.execute(delete(table))
        with source.execute(select(table), execution_options={"yield_per": _ROWS_A_PART.get(table, 20_000)}) as rows:
            for part in rows.partitions():
                insert_rows(target, table, part)
        if target.dialect.name == "postgresql" and "id" in table.c:
            following = select(func.coalesce(func.max(table.c.id), 0) + 1).scalar_subquery()
            target.execute(select(func.setval(func.pg_get_serial_sequence(table.name, "id"), following, False)))


def _check(copy: Path, path: Path) -> None:
    try:
        with closing(sqlite3.connect(copy)) as connection:
            connection.execute("SELECT version_num FROM alembic_version UNION ALL SELECT name FROM state LIMIT 1")
            verdict = connection.execute("PRAGMA quick_check(1)").fetchone()[0]
    except sqlite3.DatabaseError as error:
        verdict = str(error)
    if verdict != "ok":
        raise BadInputError(f"{path} is not a whole credlens backup ({verdict}). Nothing was changed.")


def _opened(folder: Path) -> Store:
    return Store(Settings(home=folder, database_url=None))


@contextmanager
def _scratch(parent: Path) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix=".credlens-", dir=parent) as folder:
            yield Path(folder)
    except OSError as error:
        raise CredlensError(f"{error.filename or parent}: {error.strerror}") from None
