"""Sentence vectors as one byte a dimension, in memory and as stored."""

from collections.abc import Sequence
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from credlens.claims.cleaning import clean, unquoted
from credlens.claims.encoder import Encoder, Vectors
from credlens.claims.items import Item

Quantised = NDArray[np.int8]
MAPPING_LOSS = 0.1
"""How much lower a cosine comes out when one text is in English and the other is not."""
_TAG_BYTES = 4


def scale(dimensions: int) -> float:
    """The length of a quantised unit vector: a byte spans six standard deviations of a component."""
    return float(127 * max(np.sqrt(dimensions) / 6, 1))


def quantise(vectors: Vectors) -> Quantised:
    return np.asarray(np.clip(np.rint(vectors * scale(vectors.shape[1])), -127, 127), np.int8)


def cosines(left: Quantised, right: Quantised) -> NDArray[np.float64]:
    """Row by row. NaN where either has no vector."""
    a, b = left.astype(np.float32), right.astype(np.float32)
    lengths = np.sqrt(np.vecdot(a, a).astype(np.float64) * np.vecdot(b, b))
    return np.asarray(np.divide(np.vecdot(a, b), lengths, out=np.full(len(a), np.nan), where=lengths > 0))


def searched_text(item: Item) -> str:
    """What a post is compared with: the title, where it adds anything, and the text."""
    text, title = clean(item.text), clean(item.title or "")
    return f"{title} {text}" if title and title != text else text


def embed_items(encoder: Encoder, items: Sequence[Item]) -> list[bytes]:
    """Each item's embedding as it is stored."""
    return stored_form(encoder, encoder.encode([unquoted(searched_text(item)) for item in items]))


def stored_form(encoder: Encoder, vectors: Vectors) -> list[bytes]:
    """A tag of the model's name, then the quantised vector."""
    return [_tag(encoder) + vector.tobytes() for vector in quantise(vectors)]


def read_embeddings(encoder: Encoder | None, stored: Sequence[bytes | None]) -> Quantised:
    """One row each. It is all zero where the embedding is absent, damaged or another model's."""
    if encoder is None:
        return np.zeros((len(stored), 0), np.int8)
    tag, size, blank = _tag(encoder), _TAG_BYTES + encoder.dimensions, bytes(encoder.dimensions)
    rows = (row[_TAG_BYTES:] if row and len(row) == size and row[:_TAG_BYTES] == tag else blank for row in stored)
    return np.frombuffer(b"".join(rows), np.int8).reshape(len(stored), encoder.dimensions)


def _tag(encoder: Encoder) -> bytes:
    return crc32(encoder.name.encode()).to_bytes(_TAG_BYTES, "big")
