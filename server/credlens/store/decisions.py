"""What this server's fact-checkers decided. Nothing is deleted: undoing a decision brings back the one before it."""

import time
from typing import NamedTuple

from sqlalchemy import Connection, insert, select, update

from credlens.errors import BadInputError
from credlens.records import Subject
from credlens.store import aliases, state
from credlens.store.schema import decisions

Target = tuple[Subject, str, str]
"""A subject, its platform (empty for an image or a source), and its id."""


class Decision(NamedTuple):
    id: int
    subject: Subject
    platform: str
    key: str
    value: str
    note: str | None
    url: str | None
    author: str
    created_at: float
    undone_by: str | None
    undone_at: float | None

    @property
    def target(self) -> Target:
        return self.subject, self.platform, self.key


def add(connection: Connection, target: Target, value: str, note: str | None, url: str | None, author: str) -> Decision:
    subject, platform, key = target
    if subject == "account":
        # Without its lasting id, the decision could not follow the account to another handle.
        aliases.keep(connection, platform, aliases.lasting_ids(connection, platform, [key]).values())
    fields = {"subject": subject, "platform": platform, "key": key, "value": value, "note": note, "url": url}
    made = insert(decisions).values(**fields, author=author, created_at=time.time()).returning(decisions)
    return _changed(connection, Decision._make(connection.execute(made).one()))


def undo(connection: Connection, decision_id: int, author: str) -> Decision:
    standing = update(decisions).where(decisions.c.id == decision_id, decisions.c.undone_at.is_(None))
    row = connection.execute(standing.values(undone_by=author, undone_at=time.time()).returning(decisions)).first()
    if row is None:
        raise BadInputError(f"there is no decision {decision_id}, or it is undone already")
    return _changed(connection, Decision._make(row))


def history(connection: Connection, target: Target | None = None) -> list[Decision]:
    """Newest first."""
    query = select(decisions).order_by(decisions.c.id.desc())
    if target:
        query = query.filter_by(subject=target[0], platform=target[1], key=target[2])
    return [Decision(*row) for row in connection.execute(query)]


def in_force(connection: Connection) -> dict[Target, Decision]:
    return {decision.target: decision for decision in reversed(history(connection)) if decision.undone_at is None}


def _changed(connection: Connection, decision: Decision) -> Decision:
    state.touch(connection, "decisions", "facts")
    if decision.subject == "source":
        state.touch(connection, "ratings")
    return decision
