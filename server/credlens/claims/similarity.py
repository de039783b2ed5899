"""A pair's features as one similarity, 0..1, on which 0.6 is the threshold for both kinds, with or without a model."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit, logit

from credlens.claims.candidates import FEATURES
from credlens.claims.encoder import DEFAULT_MODEL, Encoder
from credlens.claims.items import ItemKind
from credlens.errors import BadInputError

THRESHOLD = 0.6
SIMILARITY_FILE = Path(__file__).parent / "weights" / "similarity.json"

_PARAPHRASES = (
    ("The central bank has raised interest rates again", "Borrowing costs go up as policymakers lift the key rate"),
    ("Wildfire forces thousands to leave their homes", "Thousands evacuated as a forest blaze spreads"),
    ("Police arrested a man over the museum robbery", "Suspect held after theft at the museum"),
    ("A new vaccine protects children from malaria", "Malaria shot shown to work in kids"),
    ("The prime minister resigned on losing the vote", "Premier steps down after defeat in parliament"),
    ("The home team won the cup final on penalties", "Hosts lift the trophy after a shoot-out"),
)


@dataclass(frozen=True, eq=False)
class Scorer:
    """A linear score over `FEATURES` that is zero at the threshold."""

    weights: NDArray[np.float64]
    bias: float

    def similarity(self, features: NDArray[np.float64]) -> NDArray[np.float64]:
        score = (np.nan_to_num(features) * self.weights).sum(axis=1) + self.bias
        # Halved, so that strong matches stay apart when they are rounded for show.
        return np.asarray(expit(score / 2 + logit(THRESHOLD)))


class Similarity:
    """The shipped scorers, with another model's cosines mapped onto the range of the default model's."""

    def __init__(self, encoder: Encoder | None) -> None:
        self._gain, self._shift = 1.0, 0.0
        if encoder and encoder.name != DEFAULT_MODEL:
            unrelated, alike = cosine_range(encoder)
            if alike - unrelated < 0.01:
                raise BadInputError(f"The model {encoder.name} does not tell sentences apart; name a sentence model.")
            low, high = _stored()["cosine_range"]
            self._gain = (high - low) / (alike - unrelated)
            self._shift = low - self._gain * unrelated

    def __call__(self, kind: ItemKind, features: NDArray[np.float64]) -> NDArray[np.float64]:
        features = features.copy()
        features[:, 0] = np.minimum(self._gain * features[:, 0] + self._shift, 1)
        by_words, hybrid = (_scorer(kind, mode).similarity(features) for mode in ("words", "hybrid"))
        return np.where(np.isnan(features[:, 0]), by_words, hybrid)


def cosine_range(encoder: Encoder) -> tuple[float, float]:
    """The model's mean cosine between unrelated sentences, and between paraphrases."""
    first, second = (encoder.encode(side) for side in zip(*_PARAPHRASES, strict=True))
    cosines = first @ second.T
    return float(cosines[~np.eye(len(cosines), dtype=bool)].mean()), float(cosines.diagonal().mean())


@cache
def _stored() -> Any:
    return json.loads(SIMILARITY_FILE.read_text(encoding="utf-8"))


@cache
def _scorer(kind: ItemKind, mode: str) -> Scorer:
    stored = _stored()[kind][mode]
    return Scorer(np.array([stored[name] for name in FEATURES]), stored["bias"])
