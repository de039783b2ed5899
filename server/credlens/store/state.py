"""Small named values, and the revision numbers by which every process notices that something changed."""

import json
from typing import Any, Literal

from sqlalchemy import Connection, select

from credlens.store import schema
from credlens.store.bulk import insert_rows, upsert

Topic = Literal[
    "facts",
    "aliases",
    "ratings",
    "scores",
    "texts",
    "notes",
    "model",
    "images",
    "decisions",
    "tokens",
    "forgettings",
    "restores",
]


def load(connection: Connection, name: str) -> dict[str, Any]:
    value = connection.scalar(select(schema.state.c.value).where(schema.state.c.name == name))
    return dict(json.loads(value)) if value else {}


def load_all(connection: Connection, prefix: str) -> dict[str, dict[str, Any]]:
    query = select(schema.state).where(schema.state.c.name.startswith(prefix)).order_by(schema.state.c.name)
    return {name.removeprefix(prefix): json.loads(value) for name, value in connection.execute(query)}


def save(connection: Connection, name: str, value: dict[str, Any]) -> None:
    insert_rows(connection, schema.state, [(name, json.dumps(value))], replace=True)


def touch(connection: Connection, *topics: Topic) -> None:
    for topic in sorted(topics):
        first = upsert(connection, schema.revisions).values(topic=topic, number=1)
        connection.execute(
            first.on_conflict_do_update(index_elements=["topic"], set_={"number": schema.revisions.c.number + 1})
        )


def revisions(connection: Connection) -> dict[str, int]:
    return {row.topic: row.number for row in connection.execute(select(schema.revisions))}


def next_revision(connection: Connection, topic: Topic) -> int:
    """A number for the rows that this transaction changes. It locks the topic, so numbers commit in order."""
    touch(connection, topic)
    return revisions(connection)[topic]
