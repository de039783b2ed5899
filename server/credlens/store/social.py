"""Posts and accounts: how a new sighting meets the stored one, and finding them again."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, select

from credlens.identity import UNKNOWN_AUTHOR
from credlens.records import Account, Post
from credlens.store.bulk import Values, rows_among
from credlens.store.merge import ConflictError, Tally, fill_in, merge
from credlens.store.schema import accounts, posts


def save_posts(connection: Connection, rows: Sequence[Post]) -> Tally:
    return merge(connection, posts, rows, _same_post)


def save_accounts(connection: Connection, rows: Sequence[Account]) -> Tally:
    return merge(connection, accounts, rows, _by_origin)


def find_posts(connection: Connection, platform: str, ids: Iterable[str], by: str = "post_id") -> list[Post]:
    query = select(posts).where(posts.c.platform == platform)
    return [Post(*row) for row in rows_among(connection, query, posts.c[by], ids)]


def find_accounts(connection: Connection, platform: str, ids: Iterable[str]) -> dict[str, Account]:
    query = select(accounts).where(accounts.c.platform == platform)
    rows = rows_among(connection, query, accounts.c.account_id, ids)
    return {row.account_id: Account(*row) for row in rows}


def latest_posts(connection: Connection, platform: str, account_id: str, limit: int) -> list[Post]:
    query = select(posts).filter_by(platform=platform, account_id=account_id)
    latest_first = query.order_by(posts.c.created_at.desc().nulls_last(), posts.c.post_id)
    return [Post(*row) for row in connection.execute(latest_first.limit(limit))]


def remembered_since(connection: Connection, when: float) -> set[tuple[str, str]]:
    """The platform and author of each post that was learned since then."""
    query = select(posts.c.platform, posts.c.account_id).where(posts.c.remembered_at >= when)
    # With DISTINCT, SQLite would walk every post by author and not only these.
    return {(row.platform, row.account_id) for row in connection.execute(query)}


def _same_post(stored: Values, given: Values) -> Values:
    old, new = Post(*stored), Post(*given)
    if new.account_id == UNKNOWN_AUTHOR:
        return _by_origin(new._replace(remembered_at=old.remembered_at), old)
    corrects = old.account_id == UNKNOWN_AUTHOR or (old.remembered_at and not new.remembered_at)
    if old.account_id != new.account_id and not corrects:
        raise ConflictError(f"post {new.post_id!r} is stored with author {old.account_id!r}, not {new.account_id!r}")
    return _by_origin(old, new)


def _by_origin(stored: Values, given: Values) -> Values:
    """What a client saw never mixes with imported or collected facts, so it cannot bend them and is forgotten whole."""
    was_remembered, is_remembered = stored[-1] is not None, given[-1] is not None
    if was_remembered == is_remembered:
        return fill_in(stored, given)
    return given if was_remembered else stored
