"""How ordinary English uses words: which are frequent, and which are not names."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

VOCABULARY_FILE = Path(__file__).parent / "weights" / "vocabulary.npz"
# Tables by term have this many rows. Two words that share one only blur each other's weight.
BUCKETS = 1 << 20


@dataclass(frozen=True, eq=False)
class Vocabulary:
    texts: int
    text_counts: NDArray[np.int32]  # By bucket: how many of the texts hold the term.
    is_common: NDArray[np.bool_]  # By bucket.
    common: frozenset[int]  # Terms that are written in lower case.
    known: frozenset[int]  # Those, and familiar names.


@cache
def vocabulary() -> Vocabulary:
    with np.load(VOCABULARY_FILE, allow_pickle=False) as stored:
        texts, terms, counts, common = (stored[name] for name in ("texts", "terms", "text_counts", "common"))
    text_counts, is_common = np.zeros(BUCKETS, np.int32), np.zeros(BUCKETS, np.bool_)
    np.add.at(text_counts, terms % BUCKETS, counts)
    is_common[common % BUCKETS] = True
    lower_case = frozenset(common.tolist())
    return Vocabulary(int(texts), text_counts, is_common, lower_case, lower_case.union(terms.tolist()))
