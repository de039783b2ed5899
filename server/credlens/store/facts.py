"""Storing a batch of records of any type."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sqlalchemy import Connection, func, select

from credlens.records import (
    OWN_LIST,
    Account,
    Alias,
    Deletion,
    FactCheck,
    Follow,
    Headline,
    Post,
    Rating,
    Record,
    Story,
    by_type,
)
from credlens.store import forgetting, images, ratings, renames, schema, social, state, texts
from credlens.store.aliases import canonical
from credlens.store.bulk import insert_rows
from credlens.store.merge import Tally, merge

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
    return sizes | texts.counts(connection) | {"known_images": images.count_known(connection)}


def holds_own_work(connection: Connection) -> bool:
    """Whether anything here could not simply be downloaded again."""
    tables = (*TABLES.values(), schema.images, schema.decisions, schema.tokens, schema.reports)
    own_ratings = select(schema.ratings).filter_by(list_name=OWN_LIST)
    return any(connection.execute(query.limit(1)).first() for query in (*map(select, tables), own_ratings))


def save_all(connection: Connection, records: Iterable[Record]) -> Tally:
    """Records of any types. The tally is of the posts, or of the texts, among them."""
    total = Tally()
    for batch, _ in by_type(records):
        tally = save(connection, batch)
        if isinstance(batch[0], Post | Headline | FactCheck):
            total.add(tally)
    return total


def _follows(connection: Connection, follows: Sequence[Follow]) -> Tally:
    new = insert_rows(connection, schema.follows, canonical(connection, follows))
    return Tally(new=new, unchanged=len(follows) - new)


_WRITERS: dict[type[Record], tuple[Callable[[Connection, Any], Tally], tuple[state.Topic, ...]]] = {
    Alias: (renames.learn, ("facts", "aliases")),
    Post: (lambda connection, rows: social.save_posts(connection, canonical(connection, rows)), ("facts",)),
    Account: (lambda connection, rows: social.save_accounts(connection, canonical(connection, rows)), ("facts",)),
    Story: (lambda connection, rows: merge(connection, schema.stories, rows), ("facts",)),
    Follow: (_follows, ("facts",)),
    Deletion: (forgetting.delete_gone, ("facts", "scores")),
    Rating: (ratings.save, ("facts", "ratings")),
    Headline: (texts.save, ()),
    FactCheck: (texts.save, ("facts",)),
}
