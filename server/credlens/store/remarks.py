"""Keeping decisions and reports with their subject when its id changes."""

from collections.abc import Iterable

from sqlalchemy import Connection, Table, or_, select, update

from credlens.identity import account_key, post_key
from credlens.store import aliases, schema, state

_POSTS_STORY = "post:"


def follow_aliases(connection: Connection, platform: str) -> None:
    """Files each one under the id that its account or post now has."""
    _refile(connection, schema.reports, platform)
    if _refile(connection, schema.decisions, platform):
        state.touch(connection, "decisions")


def _refile(connection: Connection, table: Table, platform: str) -> bool:
    movable = or_(table.c.subject.in_(["account", "post"]), table.c.key.startswith(_POSTS_STORY))
    rows = connection.execute(select(table.c.subject, table.c.key).where(table.c.platform == platform, movable)).all()
    moved = False
    for subject in {row.subject for row in rows}:
        keys = {row.key for row in rows if row.subject == subject}
        for old, new in present_keys(connection, platform, subject, keys).items():
            if old != new:
                connection.execute(update(table).filter_by(platform=platform, subject=subject, key=old).values(key=new))
                moved = True
    return moved


def present_keys(connection: Connection, platform: str, subject: str, keys: Iterable[str]) -> dict[str, str]:
    """Of accounts, posts, and the stories that are named after a post. Any other key stays as it is."""
    prefix = _POSTS_STORY if subject == "story" else ""
    if subject == "account":
        ids = {key: account_key(platform, key) for key in keys}
        targets = aliases.targets(connection, platform, "account", ids.values())
    elif subject in ("post", "story"):
        ids = {key: post_key(platform, key.removeprefix(prefix)) for key in keys}
        targets = aliases.post_targets(connection, platform, ids.values())
    else:
        return {key: key for key in keys}
    return {key: prefix + targets.get(given, given) for key, given in ids.items()}
