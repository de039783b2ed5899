"""Storing a batch of records of any type."""

from collections.abc import Callable, Sequence
from typing import Any

from sqlalchemy import Connection, func, select

from credlens.records import Account, FactCheck, Follow, Headline, Post, Rating, Record, Story
from credlens.store import ratings, schema, state, texts
from credlens.store.bulk import Values, insert_rows
from credlens.store.merge import ConflictError, Tally, fill_in, merge

TABLES = {Post: schema.posts, Account: schema.accounts, Story: schema.stories, Follow: schema.follows}


def save(connection: Connection, records: Sequence[Record]) -> Tally:
    """All of `records` are of one type."""
    if not records:
        return Tally()
    write, topics = _WRITERS[type(records[0])]
    tally = write(connection, records)
    if tally.new or tally.updated:
        state.touch(connection, *topics)
    return tally


def counts(connection: Connection) -> dict[str, int]:
    sizes = {table.name: connection.scalar(select(func.count()).select_from(table)) or 0 for table in TABLES.values()}
    return sizes | texts.counts(connection)


def _same_author(stored: Values, given: Values) -> Values:
    old, new = Post(*stored), Post(*given)
    if old.account_id != new.account_id:
        raise ConflictError(f"post {new.post_id!r} is stored with author {old.account_id!r}, not {new.account_id!r}")
    return fill_in(stored, given)


def _follows(connection: Connection, follows: Sequence[Follow]) -> Tally:
    new = insert_rows(connection, schema.follows, follows)
    return Tally(new=new, unchanged=len(follows) - new)


_WRITERS: dict[type[Record], tuple[Callable[[Connection, Any], Tally], tuple[state.Topic, ...]]] = {
    Post: (lambda connection, rows: merge(connection, schema.posts, rows, _same_author), ("facts",)),
    Account: (lambda connection, rows: merge(connection, schema.accounts, rows), ("facts",)),
    Story: (lambda connection, rows: merge(connection, schema.stories, rows), ("facts",)),
    Follow: (_follows, ("facts",)),
    Rating: (ratings.save, ("facts", "ratings")),
    Headline: (texts.save, ("texts",)),
    FactCheck: (texts.save, ("facts", "texts")),
}
