"""Learning that two ids are one account or one post, and moving what was stored under the other."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import ColumnElement, Connection, Table, delete, or_, select, update

from credlens.identity import is_lasting_id
from credlens.records import Account, Alias, Follow, Post
from credlens.store import remarks, schema, social
from credlens.store.aliases import canonical, keep, lasting_ids, targets
from credlens.store.bulk import insert_rows, slices
from credlens.store.merge import Tally
from credlens.store.schema import aliases

# Here an account has one lasting id, and its handle can change or pass to someone else.
_RENAMING_PLATFORMS = ("x", "bluesky")


def learn(connection: Connection, given: Sequence[Alias]) -> Tally:
    """All of `given` are of one platform."""
    platform = given[0].platform
    learned = 0
    for subject in ("account", "post"):
        latest = {alias.alias: alias for alias in given if alias.subject == subject and alias.alias != alias.target}
        known = targets(connection, platform, subject, [*latest, *(alias.target for alias in latest.values())])
        news = [alias for alias in latest.values() if known.get(alias.alias) != alias.target]
        if subject == "account" and platform in _RENAMING_PLATFORMS:
            confirmed = [alias for alias in latest.values() if known.get(alias.alias) == alias.target]
            keep(connection, platform, (alias.alias for alias in confirmed if not alias.remembered_at))
            # A client may name an account's lasting id, but not call one handle another.
            news = [alias for alias in news if alias.current or not alias.remembered_at or is_lasting_id(alias.alias)]
            owned = lasting_ids(connection, platform, [alias.target for alias in news])
            for alias in [
                alias for alias in news if alias.alias in known or alias.target in known or alias.target in owned
            ]:
                learned += _rename(connection, alias)
                known[alias.alias] = alias.target
        fresh = [
            alias._replace(target=known.get(alias.target, alias.target)) for alias in news if alias.alias not in known
        ]
        _point(connection, fresh)
        learned += len(fresh)
    return Tally(new=learned, unchanged=len(given) - learned)


def _rename(connection: Connection, alias: Alias) -> bool:
    """A lasting id with a new handle, or a handle that had another owner."""
    platform, lasting, handle = alias.platform, alias.alias, alias.target
    known = targets(connection, platform, "account", [lasting, handle])
    before = known.get(lasting)
    owner = lasting_ids(connection, platform, [handle]).get(handle)
    # An old file repeats a former handle, and a page is only a client's word: neither overrules what is known.
    was_its_own = before is not None and known.get(handle) == before
    if before == handle or (not alias.current and (alias.remembered_at or owner or was_its_own)):
        return False
    if handle in known:
        # Earlier versions left decisions on a former handle.
        remarks.follow_aliases(connection, platform)
    _drop(connection, platform, handle)
    if owner:
        _drop(connection, platform, owner)
        _point(connection, [Alias(platform, "account", handle, owner)])
        _drop(connection, platform, handle)
    _point(connection, [alias._replace(alias=old) for old in (lasting, before) if old])
    return True


def _drop(connection: Connection, platform: str, alias: str) -> None:
    connection.execute(delete(aliases).filter_by(platform=platform, subject="account", alias=alias))


def _point(connection: Connection, fresh: Sequence[Alias]) -> None:
    """Stores aliases of one subject, and stores again under the target whatever named them."""
    if not fresh:
        return
    platform, subject = fresh[0].platform, fresh[0].subject
    moves = {alias.alias: alias.target for alias in fresh}
    insert_rows(connection, aliases, [alias[:-1] for alias in fresh], replace=True)
    posts, accounts, follows = schema.posts.c, schema.accounts.c, schema.follows.c
    for ids in slices(moves):
        _follow(connection, aliases, "target", platform, ids, moves, aliases.c.subject == subject)
        naming: list[ColumnElement[bool]] = [posts.post_id.in_(ids), posts.parent_id.in_(ids)]
        if subject == "account":
            naming = [posts.account_id.in_(ids)]
            naming += [
                (posts.parent_id >= f"{old}/") & (posts.parent_id < f"{old}0") for old in ids if platform == "bluesky"
            ]
            profiles = [
                Account(*row) for row in _take(connection, schema.accounts, platform, accounts.account_id.in_(ids))
            ]
            social.save_accounts(connection, canonical(connection, profiles))
            linked = or_(follows.follower_id.in_(ids), follows.followed_id.in_(ids))
            pairs = [Follow(*row) for row in _take(connection, schema.follows, platform, linked)]
            insert_rows(connection, schema.follows, canonical(connection, pairs))
            _move_scores(connection, platform, ids, moves)
            _move_opt_outs(connection, platform, ids, moves)
        named = [Post(*row) for condition in naming for row in _take(connection, schema.posts, platform, condition)]
        social.save_posts(connection, canonical(connection, named))
    remarks.follow_aliases(connection, platform)


def _take(
    connection: Connection, table: Table, platform: str, condition: ColumnElement[bool]
) -> Sequence[tuple[Any, ...]]:
    taken = connection.execute(delete(table).where(table.c.platform == platform, condition).returning(table))
    return [tuple(row) for row in taken]


def _follow(
    connection: Connection,
    table: Table,
    name: str,
    platform: str,
    ids: list[str],
    moves: dict[str, str],
    *conditions: ColumnElement[bool],
) -> None:
    column = table.c[name]
    scope = (table.c.platform == platform, *conditions)
    for old in connection.scalars(select(column).where(*scope, column.in_(ids)).distinct()).all():
        connection.execute(update(table).where(*scope, column == old).values({name: moves[old]}))


def _move_scores(connection: Connection, platform: str, ids: list[str], moves: dict[str, str]) -> None:
    """A renamed account keeps its badge until the next refresh."""
    table = schema.account_scores
    rows = _take(connection, table, platform, table.c.account_id.in_(ids))
    insert_rows(connection, table, [(platform, moves[row[1]], *row[2:]) for row in rows])


def _move_opt_outs(connection: Connection, platform: str, ids: list[str], moves: dict[str, str]) -> None:
    """A lasting id keeps its own too, since a firehose names accounts by it."""
    table = schema.opt_outs
    taken = [row[1] for row in _take(connection, table, platform, table.c.account_id.in_(ids))]
    names = {moves[old] for old in taken} | set(filter(is_lasting_id, taken))
    insert_rows(connection, table, [(platform, name) for name in names])
