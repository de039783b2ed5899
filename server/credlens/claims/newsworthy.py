"""Whether a post makes a claim that could be checked, from linear models over its spelling and its sentence vector."""

from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from credlens.claims.encoder import Vectors
from credlens.claims.grams import GramModel

NEWSWORTHY_FILE = Path(__file__).parent / "weights" / "newsworthy.npz"


def makes_a_claim(text: str, vector: Vectors | None) -> bool:
    """`text` is cleaned, and `vector` is the default sentence model's."""
    by_grams, by_vector = _models()
    odds = by_grams.score(text)
    return bool((odds if vector is None else odds + vector @ by_vector[:-1] + by_vector[-1]) > 0)


@cache
def _models() -> tuple[GramModel, NDArray[np.float32]]:
    with np.load(NEWSWORTHY_FILE, allow_pickle=False) as stored:
        return GramModel(stored["by_grams"]), stored["by_vector"]
