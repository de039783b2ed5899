"""Known images, and the images that people had checked."""

import hashlib
import time
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, select, update

from credlens.records import Label
from credlens.store import state
from credlens.store.bulk import insert_rows, rows_among
from credlens.store.merge import Tally
from credlens.store.schema import decisions, images, uploads

THUMBNAIL_SIDE = 240


class StoredImage(NamedTuple):
    image_id: str
    label: Label | None
    url: str | None
    note: str | None
    fingerprint: bytes
    thumbnail: bytes
    first_seen_at: float
    expires_at: float | None = None
    """When the upload goes, if there is one."""


_FIELDS = [images.c[name] for name in StoredImage._fields]


def id_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def find(connection: Connection, ids: Iterable[str]) -> dict[str, StoredImage]:
    return {row.image_id: StoredImage(*row) for row in rows_among(connection, select(*_FIELDS), images.c.image_id, ids)}


def save_known(connection: Connection, given: Sequence[StoredImage]) -> Tally:
    latest = {image.image_id: image for image in given}
    stored = find(connection, latest)
    merged = [
        image._replace(first_seen_at=old.first_seen_at, expires_at=old.expires_at)
        if (old := stored.get(key))
        else image
        for key, image in latest.items()
    ]
    changed = [image for image in merged if image != stored.get(image.image_id)]
    _save(connection, changed)
    new = len(latest.keys() - stored.keys())
    return Tally(new, len(changed) - new, len(given) - len(changed))


def save_upload(connection: Connection, image: StoredImage, content: bytes, analysis: str) -> None:
    """A known image keeps its label, and any image the time when it was first seen."""
    earlier = find(connection, [image.image_id]).get(image.image_id, image)
    _save(connection, [earlier._replace(fingerprint=image.fingerprint, expires_at=image.expires_at)])
    insert_rows(connection, uploads, [(image.image_id, analysis, content)], replace=True)


def analysis_of(connection: Connection, image_id: str) -> str | None:
    analysis: str | None = connection.scalar(select(uploads.c.analysis).filter_by(image_id=image_id))
    return analysis


def content_of(connection: Connection, image_id: str) -> bytes | None:
    content: bytes | None = connection.scalar(select(uploads.c.content).filter_by(image_id=image_id))
    return content


def fingerprints_since(connection: Connection, revision: int) -> list[tuple[str, bytes]]:
    query = select(images.c.image_id, images.c.fingerprint).where(images.c.revision > revision)
    return [(row.image_id, row.fingerprint) for row in connection.execute(query)]


def count_known(connection: Connection) -> int:
    return connection.scalar(select(func.count()).where(images.c.label.is_not(None))) or 0


def expire(connection: Connection, now: float | None = None) -> int:
    """Deletes old uploads, but not one that a fact-checker has labelled."""
    labelled = select(decisions.c.key).where(decisions.c.subject == "image", decisions.c.undone_at.is_(None))
    old = (images.c.expires_at < (now or time.time())) & images.c.image_id.not_in(labelled)
    gone = connection.execute(delete(uploads).where(uploads.c.image_id.in_(select(images.c.image_id).where(old))))
    connection.execute(delete(images).where(old, images.c.label.is_(None)))
    connection.execute(update(images).where(old).values(expires_at=None))
    return gone.rowcount


def _save(connection: Connection, changed: Sequence[StoredImage]) -> None:
    if changed:
        revision = state.next_revision(connection, "images")
        insert_rows(connection, images, [(*image, revision) for image in changed], replace=True)
