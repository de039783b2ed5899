"""Removing what was learned from a feed, and what its authors withdrew."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, Table, delete, exists, func, select

from credlens.records import Deletion, Post
from credlens.store import schema, state, stories
from credlens.store.aliases import post_targets, targets
from credlens.store.bulk import insert_rows, rows_among, slices
from credlens.store.merge import Tally


class Kept(NamedTuple):
    platform: str
    account_id: str
    posts: int
    last_seen: float


def kept(connection: Connection) -> list[Kept]:
    """Every account of which something was remembered, the latest first."""
    found: dict[tuple[str, str], Kept] = {}
    for table in (schema.accounts, schema.posts):
        # Set apart first, or SQLite would walk every post by author.
        only = select(table.c.platform, table.c.account_id, table.c.remembered_at).where(table.c.remembered_at > 0)
        seen = only.cte().prefix_with("MATERIALIZED").c
        key = (seen.platform, seen.account_id)
        query = select(*key, func.count(), func.max(seen.remembered_at))
        for platform, account_id, rows, last_seen in connection.execute(query.group_by(*key)):
            found[platform, account_id] = Kept(platform, account_id, rows if table is schema.posts else 0, last_seen)
    return sorted(found.values(), key=lambda account: -account.last_seen)


def kept_posts(connection: Connection, platform: str, account_id: str) -> list[Post]:
    query = select(schema.posts).filter_by(platform=platform, account_id=account_id)
    return [Post(*row) for row in connection.execute(query.where(schema.posts.c.remembered_at.is_not(None)))]


def forget(
    connection: Connection, account: tuple[str, str] | None = None, before: float | None = None
) -> dict[str, set[str]]:
    """Deletes what was remembered, with the scores that name it, and gives the accounts concerned by platform."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("PRAGMA secure_delete = ON")

    def conditions(table: Table, owner: str) -> list[ColumnElement[bool]]:
        when = table.c.remembered_at
        whose = [table.c.platform == account[0], table.c[owner] == account[1]] if account else []
        return [when.is_not(None) if before is None else when < before, *whose]

    _unpublish_stories(connection, conditions(schema.posts, "account_id"))
    concerned: dict[str, set[str]] = defaultdict(set)
    for table in (schema.posts, schema.accounts):
        gone = delete(table).where(*conditions(table, "account_id")).returning(table.c.platform, table.c.account_id)
        for platform, account_id in connection.execute(gone):
            concerned[platform].add(account_id)
    connection.execute(delete(schema.aliases).where(*conditions(schema.aliases, "target")))
    for platform, ids in concerned.items():
        _unpublish(connection, platform, ids)
    if concerned:
        state.touch(connection, "facts", "scores", "forgettings")
    return concerned


def has_expired(connection: Connection, now: float, remembered_seconds: float) -> bool:
    """Whether any sighting, headline or upload is past its time."""
    old = [
        table.c.remembered_at < now - remembered_seconds for table in (schema.posts, schema.accounts, schema.aliases)
    ]
    old += [table.c.expires_at < now for table in (schema.texts, schema.images)]
    return any(connection.scalar(select(exists().where(condition))) for condition in old)


def delete_gone(connection: Connection, deletions: Sequence[Deletion]) -> Tally:
    """All of `deletions` are of one platform."""
    platform = deletions[0].platform
    posts, accounts = ({gone.id for gone in deletions if gone.subject == subject} for subject in ("post", "account"))
    posts |= set(post_targets(connection, platform, posts).values())
    accounts |= set(targets(connection, platform, "account", accounts).values())
    places = [(schema.posts, "post_id", posts), (schema.posts, "account_id", accounts)]
    places += [(schema.accounts, "account_id", accounts), (schema.follows, "follower_id", accounts)]
    removed = sum(_delete_among(connection, table, name, platform, ids) for table, name, ids in places)
    _unpublish(connection, platform, accounts)
    _delete_among(connection, schema.trending_scores, "post_id", platform, posts)
    insert_rows(connection, schema.opt_outs, [(platform, account_id) for account_id in accounts])
    return Tally(updated=removed)


def opted_out(connection: Connection, platform: str, ids: Iterable[str]) -> set[str]:
    """Which of these accounts once withdrew. A firehose says so only once, and then goes on sending their posts."""
    column = schema.opt_outs.c.account_id
    query = select(column).where(schema.opt_outs.c.platform == platform)
    given = set(ids)
    present = targets(connection, platform, "account", given)
    found = {row.account_id for row in rows_among(connection, query, column, given.union(present.values()))}
    return {name for name in given if name in found or present.get(name) in found}


def _unpublish(connection: Connection, platform: str, accounts: set[str]) -> None:
    _delete_among(connection, schema.account_scores, "account_id", platform, accounts)


def _unpublish_stories(connection: Connection, going: list[ColumnElement[bool]]) -> None:
    """Whatever names the posts that are about to go, or the stories that they formed."""
    ids: dict[str, set[str]] = defaultdict(set)
    for platform, post_id in connection.execute(select(schema.posts.c.platform, schema.posts.c.post_id).where(*going)):
        ids[platform].add(post_id)
    for platform, posts in ids.items():
        formed = set(stories.of_posts(connection, platform, posts).values())
        for table in (schema.story_posts, schema.trending_scores):
            _delete_among(connection, table, "post_id", platform, posts)
        for table in (schema.story_scores, schema.story_links):
            _delete_among(connection, table, "story_id", platform, formed)


def _delete_among(connection: Connection, table: Table, column: str, platform: str, ids: set[str]) -> int:
    scoped = delete(table).where(table.c.platform == platform)
    return sum(connection.execute(scoped.where(table.c[column].in_(part))).rowcount for part in slices(ids))
