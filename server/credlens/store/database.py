"""Opening the store, on SQLite or PostgreSQL, and its transactions."""

import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event, func, inspect, make_url, select, text
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from credlens.errors import CredlensError
from credlens.settings import Settings

__all__ = ["Connection", "Store", "StoreUnavailableError"]

FORMAT_VERSION = "0002"
"""The newest migration. Naming it here lets a current store open without loading Alembic."""
WRITE_WAIT_SECONDS = 120


class StoreUnavailableError(CredlensError):
    """The database is down, busy, full or damaged. What was committed before is untouched."""


class Store:
    def __init__(self, settings: Settings) -> None:
        try:
            settings.home.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise CredlensError(f"the data folder {settings.home} cannot be made: {error.strerror}") from None
        self.home = settings.home
        self.url = _url(settings)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.writes = 0
        """Counts this process's commits, so that its caches need not wait to notice them."""
        self._engine = _sqlite(self.url) if self.is_sqlite else _postgresql(self.url)
        try:
            self._migrate()
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """One consistent view of the store, whatever is committed meanwhile."""
        with _explained(), self._engine.connect() as connection:
            connection.exec_driver_sql("BEGIN" if self.is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """A transaction: all of it is stored, or none."""
        with _explained(), self._engine.begin() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
        self.writes += 1

    @contextmanager
    def exclusive(self, name: str) -> Iterator[None]:
        """Waits until no other process holds `name`. A holder that dies lets go."""
        if self.is_sqlite:
            with FileLock(self.home / f"{name}.lock"):
                yield
            return
        with _explained(), self._engine.begin() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(zlib.crc32(name.encode()))))
            yield

    def _migrate(self) -> None:
        if self._version() == FORMAT_VERSION:
            return
        from credlens.store.migrations import upgrade

        with self.exclusive("migration"), self.write() as connection:
            upgrade(connection)

    def _version(self) -> str | None:
        with self.read() as connection:
            if not inspect(connection).has_table("alembic_version"):
                return None
            version: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
            return version


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except PoolTimeoutError:
        raise StoreUnavailableError("the database has no free connection") from None
    except DBAPIError as error:
        if isinstance(error, OperationalError | InterfaceError) or type(error.orig) is sqlite3.DatabaseError:
            raise StoreUnavailableError(f"the database failed: {str(error.orig).splitlines()[0]}") from error
        raise


def _url(settings: Settings) -> URL:
    if settings.database_url is None:
        return URL.create("sqlite", database=str(settings.home / "credlens.db"))
    try:
        url = make_url(settings.database_url.get_secret_value())
    except (ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database and url.database != ":memory:":
        return URL.create("sqlite", database=str(Path(url.database).absolute()))
    raise CredlensError("CREDLENS_DATABASE_URL must look like postgresql://user:password@host/name or sqlite:///file")


def _sqlite(url: URL) -> Engine:
    arguments = {"timeout": WRITE_WAIT_SECONDS, "isolation_level": None}
    engine = create_engine(url, connect_args=arguments, max_overflow=-1, hide_parameters=True)

    @event.listens_for(engine, "connect")
    def prepare(connection: sqlite3.Connection, _: Any) -> None:
        # Write-ahead logging lets badges be read while an import or a refresh writes.
        if connection.execute("PRAGMA journal_mode").fetchone()[0] != "wal":
            with FileLock(f"{url.database}.lock"):
                connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA journal_size_limit = 67108864")

    return engine


def _postgresql(url: URL) -> Engine:
    try:
        arguments = {"connect_timeout": 5, "client_encoding": "utf8"}
        return create_engine(url, connect_args=arguments, pool_pre_ping=True, max_overflow=20, hide_parameters=True)
    except ImportError:
        raise CredlensError("PostgreSQL needs its driver: install credlens with the postgres extra") from None
