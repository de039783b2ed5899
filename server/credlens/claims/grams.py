"""Text as its runs of four characters, which match words of any language across their endings and misspellings."""

from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from credlens.claims.words import spelling

GRAMS_FILE = Path(__file__).parent / "weights" / "grams.npz"
LENGTH, BITS = 4, 20
_MIX = np.uint32(0x9E3779B1)
# From Japanese kana on, a character says about as much as two letters do.
_DENSE_FROM = 0x3041

Grams = NDArray[np.uint32]


@lru_cache(maxsize=1024)
def grams(text: str) -> Grams:
    """The distinct hashes, each under 2 ** BITS, in order."""
    codes = np.frombuffer(f" {spelling(text)} ".encode("utf-32-le", "replace"), np.uint32)
    if not text.isascii():
        codes = np.repeat(codes, 1 + (codes >= _DENSE_FROM))
    hashes = np.zeros(max(len(codes) - LENGTH + 1, 0), np.uint32)
    for offset in range(LENGTH):
        hashes = ((hashes ^ hashes >> 15) + codes[offset : offset + len(hashes)]) * _MIX
    hashes = np.sort(hashes >> (32 - BITS))
    return np.asarray(hashes[np.diff(hashes, prepend=np.uint32(1 << BITS)) != 0])


@dataclass(frozen=True, eq=False)
class GramModel:
    """A linear model over a text's grams. The last weight is the bias."""

    weights: NDArray[np.float16]

    def score(self, text: str) -> float:
        found = grams(text) % (len(self.weights) - 1)
        return float(self.weights[found].sum(dtype=np.float32) / max(len(found), 1) ** 0.5 + self.weights[-1])


@cache
def gram_frequencies() -> NDArray[np.float16]:
    """By gram: the share of texts that hold it, in the language in which it is commonest."""
    with np.load(GRAMS_FILE, allow_pickle=False) as stored:
        return np.asarray(stored["frequencies"])


@cache
def english_model() -> GramModel:
    """Its score is the log odds that a text is English."""
    with np.load(GRAMS_FILE, allow_pickle=False) as stored:
        return GramModel(stored["english"])
