"""Headlines and fact-checks: the texts that posts are matched against."""

import hashlib
from collections.abc import Sequence

from sqlalchemy import Connection, func, select

from credlens.records import FactCheck, Headline
from credlens.store.bulk import Values
from credlens.store.merge import Tally, merge
from credlens.store.schema import texts

_COLUMNS = texts.columns.keys()[1:]


def save(connection: Connection, items: Sequence[Headline | FactCheck]) -> Tally:
    return merge(connection, texts, [_row(item) for item in items], names=_COLUMNS, key_width=1)


def counts(connection: Connection) -> dict[str, int]:
    found = dict(connection.execute(select(texts.c.kind, func.count()).group_by(texts.c.kind)).all())
    return {"headlines": found.get("headline", 0), "factchecks": found.get("factcheck", 0)}


def _row(item: Headline | FactCheck) -> Values:
    if isinstance(item, Headline):
        return (
            _digest("headline", item.url),
            "headline",
            item.url,
            item.title,
            None,
            None,
            item.source,
            item.published_at,
        )
    # One page can review several claims.
    return _digest("factcheck", item.url, item.claim), "factcheck", *item


def _digest(*parts: str) -> str:
    return hashlib.blake2b("\n".join(parts).encode(), digest_size=16).hexdigest()
