"""Any id of an account or a post, to the one that it is stored under."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from sqlalchemy import Connection, select, update

from credlens.identity import RESHARE_MARK, is_lasting_id, reshare_key
from credlens.records import Account, Follow, Post
from credlens.store.bulk import rows_among, slices
from credlens.store.schema import aliases

Fact = TypeVar("Fact", Post, Account, Follow)

_ACCOUNT_FIELDS = ("account_id", "follower_id", "followed_id")
_POST_FIELDS = ("post_id", "parent_id")


def targets(connection: Connection, platform: str, subject: str, ids: Iterable[str]) -> dict[str, str]:
    """Only for the ids that are aliases."""
    query = select(aliases.c.alias, aliases.c.target).where(
        aliases.c.platform == platform, aliases.c.subject == subject
    )
    rows = rows_among(connection, query, aliases.c.alias, set(ids))
    return {row.alias: row.target for row in rows}


def account_target(connection: Connection, platform: str, account_id: str) -> str:
    return targets(connection, platform, "account", [account_id]).get(account_id, account_id)


def lasting_ids(connection: Connection, platform: str, handles: Iterable[str]) -> dict[str, str]:
    """The DID or the numeric id of each handle's owner, where one is known."""
    query = select(aliases.c.target, aliases.c.alias).where(
        aliases.c.platform == platform, aliases.c.subject == "account"
    )
    rows = rows_among(connection, query, aliases.c.target, handles)
    return {row.target: row.alias for row in rows if is_lasting_id(row.alias)}


def newcomers(connection: Connection, platform: str, seen: Iterable[tuple[str, str]]) -> set[tuple[str, str]]:
    """The pairs of a lasting id and a handle in which the store knows the handle as another account's."""
    pairs = {(lasting, handle) for lasting, handle in seen if is_lasting_id(lasting)}
    known = targets(connection, platform, "account", (name for pair in pairs for name in pair))
    holders = {pair: known.get(pair[1], pair[1]) for pair in pairs if known.get(pair[0]) != known.get(pair[1], pair[1])}
    owners = lasting_ids(connection, platform, holders.values())
    return {pair for pair, holder in holders.items() if holder in owners}


def keep(connection: Connection, platform: str, lasting: Iterable[str]) -> None:
    """These ids no longer expire with the feed that they were learned from."""
    learned = update(aliases).filter_by(platform=platform, subject="account").where(aliases.c.remembered_at > 0)
    for part in slices(lasting):
        connection.execute(learned.where(aliases.c.alias.in_(part)).values(remembered_at=None))


def post_targets(connection: Connection, platform: str, ids: Iterable[str]) -> dict[str, str]:
    """A Bluesky post's id begins with its author's, and follows it."""
    ids = set(ids)
    moved = targets(connection, platform, "post", ids)
    if platform == "bluesky":
        parts = {given: moved.get(given, given).partition("/") for given in ids}
        authors = targets(connection, platform, "account", (author for author, _, _ in parts.values()))
        moved |= {
            given: authors[author] + slash + key for given, (author, slash, key) in parts.items() if author in authors
        }
    return moved


def canonical(connection: Connection, records: Sequence[Fact]) -> Sequence[Fact]:
    """The records, all of one platform, with every alias replaced."""
    platform = records[0].platform if records else ""
    if connection.scalar(select(aliases.c.alias).where(aliases.c.platform == platform).limit(1)) is None:
        return records
    moved: dict[str, dict[str, str]] = {}
    for names in (_ACCOUNT_FIELDS, _POST_FIELDS):
        present = [name for name in names if name in records[0]._fields]
        ids = {value for record in records for name in present if (value := getattr(record, name))}
        found = (
            post_targets(connection, platform, ids)
            if names is _POST_FIELDS
            else targets(connection, platform, "account", ids)
        )
        moved |= dict.fromkeys(present, found)
    return [_moved(record, moved) for record in records]


def _moved(record: Fact, moved: dict[str, dict[str, str]]) -> Fact:
    changes: dict[str, Any] = {
        name: ids[value] for name, ids in moved.items() if (value := getattr(record, name)) in ids
    }
    if not changes:
        return record
    record = record._replace(**changes)
    if isinstance(record, Post) and record.parent_id and record.post_id.startswith(RESHARE_MARK):
        return record._replace(post_id=reshare_key(record.platform, record.account_id, record.parent_id))
    return record
