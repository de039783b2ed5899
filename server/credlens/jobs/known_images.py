"""A table of known images: each file is read, and kept as a fingerprint and a thumbnail."""

import time
from collections.abc import Sequence
from pathlib import Path

from credlens.errors import BadInputError, TooLargeError
from credlens.ingest.source import Source
from credlens.records import KnownImage, Record
from credlens.store import images
from credlens.store.database import Connection
from credlens.store.merge import Tally


def read_image(path: Path) -> bytes:
    """A file past the limit is refused without being read."""
    from credlens.images.decoding import MAX_BYTES

    try:
        if not path.is_file():
            raise BadInputError("no such file")
        if path.stat().st_size > MAX_BYTES:
            raise TooLargeError(f"the file is over the limit of {MAX_BYTES // 2**20} MB")
        return path.read_bytes()
    except OSError as error:
        raise BadInputError(f"it cannot be read: {error.strerror}") from None


def _beside(table: Source, name: str) -> bytes:
    from credlens.images.decoding import MAX_BYTES

    if not table.archive:
        return read_image(table.path.parent / name)
    if (image := table.beside(name)) is None:
        raise BadInputError("no such file")
    with image.binary() as stream:
        return stream.read(MAX_BYTES + 1)


def save_known_images(connection: Connection, source: Source, rows: Sequence[Record], lines: Sequence[int]) -> Tally:
    from credlens.images.decoding import decode, displayable
    from credlens.images.fingerprint import fingerprint_pixels

    known = []
    for row, line in zip(rows, lines, strict=True):
        assert isinstance(row, KnownImage)
        try:
            content = _beside(source, row.file.replace("\\", "/"))
            picture = decode(content)
        except BadInputError as error:
            source.reject(line, f"{row.file}: {error}")
            continue
        kept = fingerprint_pixels(picture.pixels), displayable(picture.legible, images.THUMBNAIL_SIDE)
        known.append(images.StoredImage(images.id_of(content), row.label, row.url, row.note, *kept, time.time()))
    return images.save_known(connection, known)
