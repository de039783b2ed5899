"""Posts in the two forms that matching and the topic classifier read: words and sentence vectors."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.sparse import csr_array

from credlens.claims.cleaning import unquoted
from credlens.claims.embeddings import Quantised, quantise
from credlens.claims.encoder import Encoder, Vectors
from credlens.claims.segment import term_counts


@dataclass(frozen=True, eq=False)
class Posts:
    """Cleaned texts, ready to compare."""

    texts: Sequence[str]
    words: csr_array
    vectors: Vectors  # No columns without a sentence model.
    quantised: Quantised

    @classmethod
    def of(cls, texts: Sequence[str], encoder: Encoder | None) -> Self:
        blank = np.zeros((len(texts), 0), np.float32)
        vectors = encoder.encode([unquoted(text) for text in texts]) if encoder else blank
        return cls(texts, term_counts(texts), vectors, quantise(vectors))
