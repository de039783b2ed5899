"""Where short links were found to lead."""

import time
from collections.abc import Iterable, Iterator

from sqlalchemy import Connection, select

from credlens.store import state
from credlens.store.bulk import insert_rows, rows_among, stream
from credlens.store.schema import posts, short_links


def targets(connection: Connection, urls: Iterable[str] | None = None) -> dict[str, str]:
    """Of the given links, or of all."""
    query = select(short_links.c.url, short_links.c.target).where(short_links.c.target.is_not(None))
    rows = connection.execute(query) if urls is None else rows_among(connection, query, short_links.c.url, urls)
    return {row.url: row.target for row in rows}


def untried(connection: Connection) -> Iterator[str]:
    """The links of imported and collected posts. One that a client reported is never requested."""
    tried = set(connection.scalars(select(short_links.c.url)))
    for rows in stream(
        connection, select(posts.c.urls).where(posts.c.urls.is_not(None), posts.c.remembered_at.is_(None))
    ):
        yield from (url for (urls,) in rows for url in urls.split() if url not in tried)


def save(connection: Connection, url: str, target: str | None) -> None:
    insert_rows(connection, short_links, [(url, target, time.time())], replace=True)
    if target:
        state.touch(connection, "facts", "aliases")
