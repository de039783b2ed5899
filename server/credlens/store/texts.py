"""Headlines and fact-checks, which posts are matched against, and their embeddings."""

import hashlib
from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, Select, delete, func, select, update

from credlens.records import FactCheck, Headline
from credlens.store import state
from credlens.store.bulk import Values, insert_rows, rows_among, slices
from credlens.store.merge import Tally, merge
from credlens.store.schema import embeddings, texts

_COLUMNS = texts.columns.keys()[1:-2]
_ROWS_A_PART = 2000


class StoredText(NamedTuple):
    id: int
    kind: Literal["headline", "factcheck"]
    url: str
    text: str
    """A headline's title, or the claim that was checked."""
    title: str | None
    rating: str | None
    publisher: str | None
    published_at: float | None


_FIELDS = [texts.c[name] for name in StoredText._fields]


def save(connection: Connection, items: Sequence[Headline | FactCheck]) -> Tally:
    """These are kept for good."""
    return _save(connection, [_row(item) for item in items], None)


def save_collected(connection: Connection, headlines: Sequence[Headline], now: float, expires_at: float) -> Tally:
    """New headlines expire, and are dated now where they have no date."""
    known = _by_digest(connection, [_row(headline) for headline in headlines])
    rows = [row if row[0] in known or row[-1] else (*row[:-1], now) for row in map(_row, headlines)]
    return _save(connection, rows, expires_at)


def _save(connection: Connection, rows: Sequence[Values], expires_at: float | None) -> Tally:
    before = _by_digest(connection, rows)
    tally = merge(connection, texts, rows, names=_COLUMNS, key_width=1)
    changed = {digest: row for digest, row in _by_digest(connection, rows).items() if row != before.get(digest)}
    if changed:
        _mark_changed(connection, [row.id for row in changed.values()])
    for ids in slices(before[digest].id for digest in changed.keys() & before.keys()):
        connection.execute(delete(embeddings).where(embeddings.c.text_id.in_(ids)))
    timed = changed.keys() - before.keys() if expires_at else before.keys()
    for digests in slices(timed):
        connection.execute(update(texts).where(texts.c.digest.in_(digests)).values(expires_at=expires_at))
    return tally


def expire(connection: Connection, now: float) -> int:
    old = texts.c.expires_at < now
    connection.execute(delete(embeddings).where(embeddings.c.text_id.in_(select(texts.c.id).where(old))))
    if removed := connection.execute(delete(texts).where(old)).rowcount:
        state.touch(connection, "texts")
    return removed


def counts(connection: Connection) -> dict[str, int]:
    found = dict(connection.execute(select(texts.c.kind, func.count()).group_by(texts.c.kind)).all())
    return {"headlines": found.get("headline", 0), "factchecks": found.get("factcheck", 0)}


def count_changed(connection: Connection, revision: int) -> int:
    return connection.scalar(select(func.count()).select_from(texts).where(texts.c.revision > revision)) or 0


def ids(connection: Connection) -> set[int]:
    return set(connection.scalars(select(texts.c.id)))


def find(connection: Connection, wanted: set[int]) -> dict[int, StoredText]:
    rows = rows_among(connection, select(*_FIELDS), texts.c.id, wanted)
    return {row.id: StoredText(*row) for row in rows}


def changed_since(connection: Connection, revision: int, model: str) -> Iterator[list[tuple[StoredText, bytes | None]]]:
    """A part at a time, each text with its embedding where it has one."""
    query = _with_embeddings(model).add_columns(embeddings.c.vector).where(texts.c.revision > revision)
    with connection.execute(query, execution_options={"yield_per": _ROWS_A_PART}) as result:
        for rows in result.partitions():
            yield [(StoredText(*row[:-1]), row[-1]) for row in rows]


def unembedded(connection: Connection, model: str, after: int, limit: int) -> list[StoredText]:
    query = _with_embeddings(model).where(embeddings.c.text_id.is_(None), texts.c.id > after)
    return [StoredText(*row) for row in connection.execute(query.order_by(texts.c.id).limit(limit))]


def embeddings_of(connection: Connection, model: str, wanted: Sequence[StoredText]) -> dict[StoredText, bytes]:
    by_id = {text.id: text for text in wanted}
    query = select(embeddings.c.text_id, embeddings.c.vector).where(embeddings.c.model == model)
    return {by_id[text_id]: vector for text_id, vector in rows_among(connection, query, embeddings.c.text_id, by_id)}


def count_unembedded(connection: Connection, model: str) -> int:
    embedded = select(func.count()).where(embeddings.c.model == model).scalar_subquery()
    return connection.scalar(select(func.count() - embedded).select_from(texts)) or 0


def save_embeddings(connection: Connection, model: str, vectors: dict[StoredText, bytes]) -> None:
    """Passes over a text that changed or expired while it was being embedded."""
    current = find(connection, {text.id for text in vectors})
    rows = [(text.id, model, vector) for text, vector in vectors.items() if current.get(text.id) == text]
    insert_rows(connection, embeddings, rows, replace=True)
    _mark_changed(connection, [row[0] for row in rows])


def _with_embeddings(model: str) -> Select[*tuple[Any, ...]]:
    return select(*_FIELDS).outerjoin(embeddings, (embeddings.c.text_id == texts.c.id) & (embeddings.c.model == model))


def _mark_changed(connection: Connection, changed: list[int]) -> None:
    revision = state.next_revision(connection, "texts")
    for part in slices(changed):
        connection.execute(update(texts).where(texts.c.id.in_(part)).values(revision=revision))


def _by_digest(connection: Connection, rows: Sequence[Values]) -> dict[str, StoredText]:
    query = select(texts.c.digest, *_FIELDS)
    stored = rows_among(connection, query, texts.c.digest, (row[0] for row in rows))
    return {row[0]: StoredText(*row[1:]) for row in stored}


def _row(item: Headline | FactCheck) -> Values:
    if isinstance(item, Headline):
        url, title, published_at, source = item
        return _digest("headline", url), "headline", url, title, None, None, source, published_at
    # One page can review several claims.
    return _digest("factcheck", item.url, item.claim), "factcheck", *item


def _digest(*parts: str) -> str:
    return hashlib.blake2b("\n".join(parts).encode(), digest_size=16).hexdigest()
